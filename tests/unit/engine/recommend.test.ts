import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  dutySchema,
  machineIds,
  makeShelf,
  sizeDrive,
  stockParts,
  usualMotorShaftMm,
  type Drive,
  type Duty,
  type SizeOptions,
} from "@/lib/engine";
import { whyRules, whyText } from "@/lib/formats/i18n/engine-text";
import { translator } from "@/lib/formats/i18n/translator";
import { fanDuty, wedgeDuty } from "@/tests/support/duties";
import { codesOf, duty, size } from "./duties";

/** NEMA MG 1's smallest pulleys at 50 Hz, by kW and rpm. */
// prettier-ignore
const motorPulleyMm: Record<number, Record<number, number>> = {
  0.75: { 960: 73, 1450: 67, 2900: 67 }, 2.2: { 960: 91, 1450: 73, 2900: 73 }, 7.5: { 960: 134, 1450: 116, 2900: 91 },
  15: { 960: 158, 1450: 134, 2900: 134 }, 30: { 960: 207, 1450: 183 }, 90: { 960: 366, 1450: 320 },
};

const hash = (code: string) =>
  [...code].reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 997, 7);
/** An arbitrary price list, which lacks one part in five. */
const priceOf = (code: string) => (hash(code) % 5 === 0 ? undefined : 100 + (hash(code) % 60));
const price = ({ parts }: Drive) =>
  parts.reduce((sum, { code, quantity }) => sum + (priceOf(code) ?? Infinity) * quantity, 0);
const shelf = makeShelf(
  stockParts()
    .filter(({ code }) => priceOf(code))
    .map(({ code }) => ({ code })),
);

const sweep = fc
  .sample(
    fc.record({
      motorKw: fc.constantFrom(0.75, 2.2, 7.5, 15, 30, 90),
      driverRpm: fc.constantFrom(960, 1450, 2900),
      ratio: fc.constantFrom(0.7, 1, 1.3, 1.5, 2, 3, 4.5),
      machine: fc.constantFrom(...machineIds),
      room: fc.integer({ min: 80, max: 200 }),
      noSlip: fc.constantFrom(false, false, false, true),
      reservePct: fc.constantFrom(0, 0, 15),
    }),
    { numRuns: 40, seed: 10, unbiased: true },
  )
  .map(({ ratio, room, reservePct, ...rest }) => ({
    reservePct,
    input: duty({
      ...rest,
      drivenRpm: Math.round(rest.driverRpm / ratio),
      centreMm: Math.round(3 * room * rest.motorKw ** 0.27),
      driverShaftMm: usualMotorShaftMm(rest.motorKw, rest.driverRpm),
      drivenShaftMm: usualMotorShaftMm(rest.motorKw, 1450),
      limit: 100_000,
    }),
  }));

const toothed = (drive: Drive) => drive.belt.teeth !== undefined;
const pulleysOf = ({ key }: Drive) => key.split("_", 3).join();

/** The rules, written a second time from a drive's own figures. */
function sifted(drives: Drive[], input: Duty, { priceOf, reservePct = 0 }: SizeOptions) {
  const offMm = (drive: Drive) => Math.abs(drive.centreMm - input.centreMm!);
  const minMm = motorPulleyMm[input.motorKw]![input.driverRpm] ?? 0;
  const rules: Record<string, (drive: Drive) => boolean> = {
    sound: ({ warnings }) => !warnings.some(({ serious }) => serious),
    priced: (drive) => !priceOf || price(drive) < Infinity,
    [input.noSlip ? "htd" : "wedge"]: ({ profile }) =>
      (input.noSlip ? /\dM$/ : /^[SX]P/).test(profile),
    "motor-pulley": ({ driver }) => driver.outsideDiameterMm >= minMm,
    reserve: ({ designKw, capacityKw }) => designKw! <= capacityKw! * (1 - reservePct / 100),
    centres: (drive) => offMm(drive) <= 0.05 * input.centreMm!,
  };
  const skipped: string[] = [];
  let pool = drives;
  for (const [code, passes] of Object.entries(rules)) {
    if (pool.some(passes)) pool = pool.filter(passes);
    else skipped.push(code);
  }
  const nearestMm = new Map(
    pool.toSorted((a, b) => offMm(b) - offMm(a)).map((drive) => [pulleysOf(drive), offMm(drive)]),
  );
  pool = pool.filter((drive) => offMm(drive) === nearestMm.get(pulleysOf(drive)));
  const lowest = priceOf ? Math.min(...pool.map(price)) : Infinity;
  return { skipped, left: pool.filter((drive) => price(drive) <= 1.05 * lowest) };
}

describe.each<[string, SizeOptions]>([
  ["without prices", {}],
  ["with prices", { priceOf, shelf }],
])("over a sweep of duties, %s", (_, given) => {
  it("recommends by the rules, and says which it skipped", () => {
    let judged = 0;
    for (const { input, reservePct } of sweep) {
      const options = { ...given, reservePct };
      // Sorted by a price that none has, the drives stay in catalogue order, family after family.
      const result = sizeDrive(input, { ...options, priceOf: undefined, sort: "price" });
      const { recommended, why, nextBest, shortList } = sizeDrive({ ...input, limit: 1 }, options);
      if (!recommended) continue;
      const { skipped, left } = sifted(result.drives, input, options);
      expect(skipped.includes("sound")).toBe(why!.skipped.includes("sound"));
      if (skipped.includes("sound")) continue;
      judged++;
      expect([recommended.key, why!.skipped]).toEqual([left[0]!.key, skipped]);
      expect(recommended.beltSpeedMs).toBeLessThanOrEqual(35);
      if (input.noSlip) expect(result.drives.every(toothed)).toBe(true);

      const others = result.drives.filter((drive) => pulleysOf(drive) !== pulleysOf(recommended));
      const next = sifted(others, input, options);
      if (!next.skipped.includes("sound")) expect(nextBest!.key).toBe(next.left[0]!.key);

      const listed = (label: string) =>
        shortList.find(({ labels }) => labels.some((one) => one === label))?.drive;
      expect(listed("best-toothed") && toothed(listed("best-toothed")!)).toBe(
        result.drives.some(toothed) || undefined,
      );
      if (!input.noSlip) expect(listed("best-v-belt")!.belt.teeth).toBeUndefined();
      expect(listed("catalogue-choice")).toBeUndefined();
    }
    expect(judged).toBeGreaterThan(28);
  });
});

it("gives both sheets' examples", () => {
  expect(codesOf(size(fanDuty).recommended!.parts)).toEqual([
    "21 H 200 F",
    "60 H 200",
    "480 H 200",
  ]);
  expect(size(fanDuty).recommended!.warnings).toEqual([]);
  for (const family of ["wedge", "any"] as const)
    expect(size({ ...wedgeDuty, family }).recommended!.key).toBe("SPA_180_250_2800_4");
});

it("adds a belt to leave the reserve", () => {
  const pinned = { ...wedgeDuty, profile: "SPA", smallPulley: 180 };
  expect(size(pinned, { reservePct: 15 }).recommended!.key).toBe("SPA_180_250_2800_5");
});

it("prefers the fewest serious warnings when every drive has one", () => {
  const { recommended, why } = size({
    motorKw: 30,
    absorbedKw: 31,
    driverRpm: 2900,
    drivenRpm: 1933,
    machine: "pump-centrifugal",
    profile: "SPZ",
    centreMm: 800,
  });
  expect(codesOf(recommended!.warnings.filter(({ serious }) => serious))).toEqual([
    "absorbed-above-motor",
  ]);
  expect(why!.skipped).toEqual(["sound"]);
});

it("refuses no slip with a belt that slips", () => {
  expect(
    dutySchema.safeParse({ ...wedgeDuty, family: "wedge", noSlip: true }).error!.issues,
  ).toMatchObject([{ path: ["noSlip"], message: "can-slip" }]);
});

it("says why in a sentence, and lists the rules apart", () => {
  const { why } = size({ ...fanDuty, family: "any" }, { priceOf: () => undefined });
  expect(whyText(translator("en"), why!)).toBe(
    "This is the catalogue’s first choice among the drives that pass our checks. None is fully priced.",
  );
  expect(whyRules(translator("en"), why!)).toEqual([
    "It has no serious warning.",
    "It uses wedge belts.",
    "The motor’s pulley is at least 134 mm.",
    "The centres are within 5 % of those wanted.",
  ]);
  expect(whyText(translator("fr"), why!)).toMatch(/^C’est le premier choix .* Aucune n’est/);
});
