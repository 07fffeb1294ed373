import { describe, expect, it } from "vitest";
import { decodeCode, findDrive, neighbourBelts, type Drive, type DutyInput } from "@/lib/engine";
import { wedgeDuty, fanDuty } from "@/tests/support/duties";
import { codesOf, duty, size } from "./duties";

const anyFan = { ...fanDuty, family: "any" } as const;
const all = (input: DutyInput) => size({ ...input, limit: 100_000 }).drives;
/** An arbitrary but fixed price for every code. */
const priceOf = (code: string) =>
  [...code].reduce((hash, char) => (hash * 31 + char.charCodeAt(0)) % 997, 7) + 1;
const total = ({ parts }: Drive) =>
  parts.reduce((sum, { code, quantity }) => sum + priceOf(code) * quantity, 0);
const sound = (drive: Drive) => !drive.warnings.some(({ serious }) => serious);

describe("one search across the families", () => {
  it("starts with each family's own catalogue choice", () => {
    const own = (["timing", "wedge", "htd", "classical"] as const).flatMap(
      (family) => size({ ...fanDuty, family, limit: 1 }).drives,
    );
    const { drives, total } = size(anyFan);
    expect(own.length).toBeGreaterThan(2);
    expect(drives.slice(0, own.length)).toEqual(own);
    expect([drives.length, total]).toEqual([20, all(anyFan).length]);
  });

  it("orders toothed drives by pitch, small pulley, ratio and length", () => {
    const order = all({ ...fanDuty, absorbedKw: 0.5, driverShaftMm: 19, drivenShaftMm: 14 }).map(
      (drive) =>
        1e6 * drive.belt.pitchMm! + 100 * drive.driven.teeth! + Math.abs(drive.speedErrorPct!),
    );
    expect(order).toEqual(order.toSorted((a, b) => a - b));
  });

  it("falls back on the fewest V-belts when four will not do", () => {
    const drives = all({ ...wedgeDuty, family: "classical" }).filter(sound);
    expect(drives[0]!.belt.count).toBe(Math.min(...drives.map(({ belt }) => belt.count)));
    expect(drives[0]!.belt.count).toBeGreaterThan(4);
  });

  it("gives each label to the best drive without a serious warning or too small a motor pulley", () => {
    const drives = all(anyFan).filter(
      (drive) => sound(drive) && drive.driver.outsideDiameterMm >= 134,
    );
    const { shortList, recommended } = size(anyFan, { priceOf });
    const measures = {
      "lowest-price": total,
      "closest-speed": (drive: Drive) => Math.abs(drive.speedErrorPct!),
      "lowest-bearing-load": (drive: Drive) => drive.shaftLoadN!,
      "most-compact": ({ envelope }: Drive) =>
        envelope.lengthMm * envelope.heightMm * envelope.widthMm,
    };
    for (const [label, measure] of Object.entries(measures)) {
      const { drive } = shortList.find(({ labels }) => labels.some((won) => won === label))!;
      expect(measure(drive)).toBe(Math.min(...drives.map(measure)));
    }
    expect(shortList[0]!.drive).toBe(recommended);
  });

  it("sorts by price, unpriced drives last", () => {
    const noHtd = (code: string) => (code.includes("M ") ? undefined : priceOf(code));
    const { drives } = size({ ...anyFan, limit: 1000 }, { priceOf: noHtd, sort: "price" });
    const prices = drives.map((drive) => (drive.family === "htd" ? Infinity : total(drive)));
    expect(prices).toEqual(prices.toSorted((a, b) => a - b));
  });

  it("keeps to the price list, going wider if it must", () => {
    const only300 = (code: string) => (decodeCode(code)!.widthMm === 76.2 ? 10 : undefined);
    expect(size(fanDuty, { priceOf: only300, onlyPriced: true }).drives[0]!.belt.code).toBe(
      "480 H 300",
    );
    expect(size(fanDuty, { priceOf: () => undefined, onlyPriced: true })).toMatchObject({
      reasons: [{ code: "not-priced" }],
      relaxations: [{ code: "unpriced-parts", onlyPriced: false }],
    });
  });

  it("builds on a pulley that the customer has, and does not sell it again", () => {
    const [drive] = size({ ...wedgeDuty, profile: "SPA", drivenPulley: 248, belts: 5 }).drives;
    expect(drive!.driven).toMatchObject({ code: "248 SPA 5", owned: true });
    expect(codesOf(drive!.parts)).toEqual(["180 SPA 5", "SPA 2800", "3020-60"]);
  });

  it("holds stated centre limits", () => {
    const centres = all({ ...anyFan, centreMm: undefined, minCentreMm: 500, maxCentreMm: 520 }).map(
      ({ centreMm }) => centreMm,
    );
    expect(centres.length).toBeGreaterThan(5);
    expect(centres.filter((mm) => mm < 500 || mm > 520)).toEqual([]);
  });
});

describe("keys and neighbours", () => {
  const drive = size(fanDuty).drives[0]!;

  it("offers the next shorter and longer belt, within stated limits", () => {
    const { shorter, longer } = neighbourBelts(duty(fanDuty), drive);
    expect([shorter!.belt.code, longer!.belt.code]).toEqual(["450 H 200", "510 H 200"]);
    expect(codesOf(neighbourBelts(duty(fanDuty), longer!).longer!.warnings)).toEqual([
      "centre-outside-range",
    ]);
    expect(neighbourBelts(duty({ ...fanDuty, maxCentreMm: 360 }), drive).longer).toBeUndefined();
  });

  it.each([
    "",
    "H",
    "H_60_21_1219.2_38.1",
    "H_60_21_1220_50.8",
    "H_60_20_1219.2_50.8",
    "H_60_21_2540_50.8",
    "__proto__",
  ])("finds no drive for %j", (key) => {
    expect(findDrive(duty(fanDuty), key)).toBeUndefined();
  });
});

describe("when nothing fits", () => {
  it.each<[string, string, Partial<DutyInput>]>([
    ["no-belt-length", "longer-centres", { centreMm: 100 }],
    ["pulleys-overlap", "longer-centres", { centreMm: 140 }],
    ["no-belt-length", "shorter-centres", { centreMm: 5000 }],
    ["shaft-does-not-fit", "smaller-shaft", { drivenShaftMm: 90 }],
    ["pulley-too-large", "larger-pulley", { maxPulleyMm: 200 }],
    ["too-wide", "wider-drive", { maxWidthMm: 20 }],
    ["no-ratio", "speed-tolerance", { speedTolerancePct: 0, drivenRpm: 4111 }],
    ["pulley-not-stock", "any-pulley", { profile: "H", smallPulley: 31 }],
    ["too-few-teeth", "any-pulley", { profile: "H", smallPulley: 18 }],
    ["not-enough-capacity", "any-profile", { profile: "L" }],
    [
      "shaft-does-not-fit",
      "any-family",
      { drivenShaftMm: 65, centreMm: 600, drivenRpm: 2900, profile: "H" },
    ],
  ])("says %s and offers %s", (reason, relaxation, change) => {
    const { drives, reasons, relaxations } = size({ ...fanDuty, ...change });
    expect(drives).toEqual([]);
    expect(codesOf(reasons)).toContain(reason);
    expect(codesOf(relaxations)).toContain(relaxation);
  });

  it("goes no further than it must", () => {
    const cramped = { ...fanDuty, maxPulleyMm: 200 };
    const maxPulleyMm = size(cramped).relaxations.find(({ code }) => code === "larger-pulley")!
      .patch.maxPulleyMm!;
    expect(size({ ...fanDuty, maxPulleyMm: maxPulleyMm - 1 }).total).toBe(0);

    const centreMm = size({ ...fanDuty, centreMm: 100 }).relaxations[0]!.patch.centreMm!;
    expect(size({ ...fanDuty, centreMm: undefined, maxCentreMm: centreMm - 1 }).total).toBe(0);
  });

  it("names the most power that can be carried when no belt is strong enough", () => {
    const { relaxations } = size({
      ...wedgeDuty,
      motorKw: 3000,
      driverShaftMm: undefined,
      drivenShaftMm: undefined,
    });
    expect(codesOf(relaxations)).toEqual(["less-power"]);
  });
});
