import { describe, expect, it } from "vitest";
import { capacityCurve, checkDrive, explainDrive, findDrive, makeShelf } from "@/lib/engine";
import { neighbourBelts, rateAgain, type DutyInput, type ShelfItem } from "@/lib/engine";
import { stockFan } from "@/tests/support/duties";
import { check, codesOf, duty, existing, size, variator } from "./duties";

const fan = { ...stockFan, limit: 10_000 } satisfies DutyInput;
const spa = { ...fan, profile: "SPA" };
const keysWith = (input: DutyInput, ...items: ShelfItem[]) =>
  size(input, { shelf: makeShelf(items) }).drives.map(({ key }) => key);
const found = (key: string, items: ShelfItem[], input: DutyInput = spa) =>
  findDrive(duty(input), key, { shelf: makeShelf(items) });

describe("Optibelt's basis", () => {
  const example = {
    motorKw: 132,
    serviceFactor: 1.3,
    driverRpm: 1485,
    profile: "SPB",
    driverPulley: 280,
    drivenPulley: 500,
    beltLengthMm: 4000,
    belts: 8,
  };

  it("gives the example of its manual within 1 %", () => {
    const drive = check({ ...example, basis: "optibelt" }).drive!;
    const { centreMm, beltSpeedMs, beltsNeeded, strandTensionN, shaftLoadN } = drive;
    const figures = [centreMm, beltSpeedMs, beltsNeeded, strandTensionN, shaftLoadN];
    for (const [i, printed] of [1383.5, 21.76, 7.7, 593, 9452].entries())
      expect(Math.abs(figures[i]! / printed - 1)).toBeLessThan(0.01);
    expect(drive.basis).toBe("optibelt-v");
  });

  it("is the duty's if given, else the brand's, else the lower; with no shelf, VECO's", () => {
    const basisOf = (basis?: "veco", ...items: ShelfItem[]) =>
      checkDrive(existing({ ...example, basis }), { shelf: makeShelf(items) }).drive!.basis;
    expect(check(example).drive!.basis).toBe("veco-10002");
    expect(basisOf()).toBe("optibelt-v");
    expect(basisOf("veco")).toBe("veco-10002");
    expect(basisOf(undefined, { code: "SPB 4000", grade: { brand: "X" } })).toBe("optibelt-v");
    expect(basisOf(undefined, { code: "SPB 4000", grade: { basis: "veco" } })).toBe("veco-10002");
  });
});

describe("a shelf", () => {
  it("adds its own lengths, as neighbours too", () => {
    const shelf = makeShelf([{ code: "SPA 2282" }, { code: "not a part" }]);
    const drive = findDrive(duty(spa), "SPA_160_236_2240_3", { shelf })!;
    expect(neighbourBelts(duty(spa), drive, { shelf }).longer!.belt.code).toBe("SPA 2282");
    expect(neighbourBelts(duty(spa), drive).longer!.belt.code).toBe("SPA 2360");
  });

  it("adds an off-series pulley in the grooves that it holds, for every belt that runs in it", () => {
    const keys = keysWith(fan, { code: "375 SPB 4", bushes: ["3535"] });
    const odd = keys.filter((key) => /^(SPB|B)_250_375_/.test(key));
    expect(new Set(odd.map((key) => key.split("_")[0]))).toEqual(new Set(["SPB", "B"]));
    expect(odd.filter((key) => !key.endsWith("_4"))).toEqual([]);
  });

  it("adds an off-series toothed belt in the width that it holds", () => {
    const keys = keysWith({ ...fan, profile: "8M" }, { code: "2104 8M 85" });
    expect(
      new Set(keys.filter((key) => key.includes("_2104_")).map((key) => key.slice(-3))),
    ).toEqual(new Set(["_85"]));
  });

  it("offers more belts than needed when only those pulleys are held", () => {
    const held = ["200 SPA 5", "300 SPA 5", "SPA 2360"].map((code) => ({ code }));
    const keys = keysWith(spa, ...held).filter((key) => key.startsWith("SPA_200_300_2360"));
    expect(keys.sort()).toEqual(["SPA_200_300_2360_3", "SPA_200_300_2360_5"]);
  });

  it("takes the first stated bush that takes the shaft, and refuses the pulley when none does", () => {
    const key = "SPA_160_236_2240_3";
    const drive = found(key, [{ code: "236 SPA 3", bushes: ["1610", "3020", "2517"] }])!;
    expect(drive.driven).toMatchObject({ bush: "3020", maxBoreMm: 75 });
    expect(drive.parts[1]).toMatchObject({ code: "236 SPA 3", bush: "3020" });
    expect(codesOf(drive.parts)).toContain("3020-50");
    expect(found(key, [{ code: "236 SPA 3", bushes: ["1610"] }])).toBeUndefined();
  });

  it("takes a toothed pulley's taper-bush version when that is the one held", () => {
    const htd = { ...fan, profile: "8M", drivenShaftMm: 40 };
    const key = "8M_48_72_2000_85";
    expect(found(key, [], htd)!.driven.code).toBe("72 8M 85");
    expect(found(key, [{ code: "72 8M 85 TL", bushes: ["2517"] }], htd)!.driven).toMatchObject({
      code: "72 8M 85 TL",
      bush: "2517",
    });
  });

  it.each([
    ["SPA_200_300_2360_4", "SPA 2360"],
    ["8M_48_72_2000_85", "2000 8M 85"],
  ])("derates %s, as a step of the calculation", (key, code) => {
    const full = found(key, [], fan)!;
    const drive = found(key, [{ code, grade: { brand: "Acme", deratingPct: 10 } }], fan)!;
    expect(drive).toMatchObject({ brand: "Acme", deratingPct: 10 });
    expect(drive.capacityKw! / full.capacityKw!).toBeCloseTo(0.9, 3);
    const results = Object.fromEntries(
      explainDrive(duty(fan), drive).map(({ code, result }) => [code, result]),
    );
    expect(results).toMatchObject({ "derating-factor": 0.9, capacity: drive.capacityKw });
    expect(capacityCurve(duty(fan), drive)!.points).toContainEqual({
      driverRpm: 1470,
      capacityKw: drive.capacityKw,
    });
  });
});

describe("rating a drive again", () => {
  it("changes nothing without a grade", () => {
    const shelf = makeShelf([
      { code: "236 SPA 3", bushes: ["3020"] },
      { code: "SPA 2240", grade: { brand: "Acme", basis: "veco", deratingPct: 5 } },
    ]);
    for (const input of [{ ...fan, limit: 60 }, spa, { ...spa, driverPulley: 163 }])
      for (const drive of size(input, { shelf }).drives)
        expect(rateAgain(duty(input), drive)).toStrictEqual(drive);
  });

  it("keeps the parts of a drive that another brand overloads", () => {
    const input = duty({
      ...fan,
      motorKw: 90,
      driverRpm: 1450,
      drivenRpm: 725,
      centreMm: undefined,
      driverShaftMm: 75,
      drivenShaftMm: undefined,
      basis: "veco",
    });
    const drive = findDrive(input, "SPC_280_560_3150_4")!;
    const again = rateAgain(input, drive, { brand: "Optibelt", basis: "optibelt" })!;
    expect(again.parts).toEqual(drive.parts);
    expect(again.capacityKw).toBeCloseTo(111.3, 0);
    expect(again.loadPct).toBeCloseTo(113, 0);
  });

  it("has no meaning for a variable-speed drive", () => {
    expect(rateAgain(duty(variator), size(variator).drives[0]!)).toBeUndefined();
  });
});
