import { expect, it } from "vitest";
import { findDrive, variableSpeedModels } from "@/lib/engine";
import { models } from "@/lib/engine/families/variable-speed/models";
import { lengthAt } from "./brute-force";
import { codesOf, duty, size, variator } from "./duties";

const { drives } = size({
  ...variator,
  centreMm: undefined,
  minCentreMm: 100,
  maxCentreMm: 900,
  minDrivenRpm: 900,
  maxDrivenRpm: 2000,
  limit: 1000,
});
const modelOf = (code: string) => models.find(({ name }) => name === code.slice(0, -2))!;

it("offers all 21 models", () => {
  expect(variableSpeedModels).toHaveLength(21);
  expect(new Set(drives.map(({ driver }) => modelOf(driver.code).name))).toEqual(
    new Set(variableSpeedModels),
  );
});

it("keeps one belt taut at both ends, within both pulleys' limits and at the limit of one", () => {
  for (const { ends, centreMm, belt, driver, driven } of drives) {
    const [m, e] = [modelOf(driver.code), modelOf(driven.code)];
    for (const { driverPitchDiameterMm: a, drivenPitchDiameterMm: b, drivenRpm } of [
      ends!.slow,
      ends!.fast,
    ]) {
      expect(lengthAt(Math.min(a, b), Math.max(a, b), centreMm)).toBeCloseTo(belt.lengthMm, 1);
      expect(a >= m.minPitchMm && a <= m.maxPitchMm && b >= e.minPitchMm && b <= e.maxPitchMm).toBe(
        true,
      );
      expect(drivenRpm / ((1450 * a) / b)).toBeCloseTo(1, 3);
    }
    expect(
      ends!.fast.driverPitchDiameterMm === m.maxPitchMm ||
        ends!.fast.drivenPitchDiameterMm === e.minPitchMm,
    ).toBe(true);
  }
});

it("gives a narrower range than the diameters suggest for unlike pulleys", () => {
  const drive = drives.find(({ key }) => key.startsWith("28x8_PEF160_PEFAA190"))!;
  expect(drive.maxDrivenRpm).toBeLessThan(0.8 * ((1450 * 156) / 59));
  expect(drive.belt.lengthMm - drive.belt.insideLengthMm!).toBeCloseTo(4.71 * 8);
  expect([drive.driver.weightKg, drive.driven.weightKg]).toEqual([3.8, 2.5]);
});

it("marks the power unverified until both pulleys have a rating", () => {
  const { key } = size({ ...variator, profile: "28x8" }).drives[0]!;
  const rated = (variableSpeedRatings: Record<string, number>) =>
    findDrive(duty(variator), key, { variableSpeedRatings });
  expect(rated({})).not.toHaveProperty("capacityKw");
  expect(rated({})!.warnings).toContainEqual({ code: "power-not-verified", serious: true });
  expect(rated({ "PEF 160": 2.2 })).toMatchObject({
    capacityKw: 2.2,
    designKw: 1.95,
    basis: "maker-rating",
  });
  expect(codesOf(rated({ "PEF 160": 2.2 })!.warnings)).not.toContain("power-not-verified");
  expect(rated({ "PEF 160": 1.5 })).toBeUndefined();
});

it("refuses a shaft above the largest bore, and a range that no pair covers", () => {
  expect(codesOf(size({ ...variator, driverShaftMm: 55 }).reasons)).toEqual(["shaft-does-not-fit"]);
  expect(codesOf(size({ ...variator, minDrivenRpm: 100 }).reasons)).toEqual(["no-speed-range"]);
});

it("takes a section as the pulley catalogue spells it", () => {
  expect(size({ ...variator, profile: "55x15", centreMm: 500 }).drives[0]!.profile).toBe("55x16");
});

it("says where to stop the travel of a drive that could overspeed its machine", () => {
  const { drives } = size({ ...variator, minDrivenRpm: 500, maxDrivenRpm: 1000, centreMm: 400 });
  expect(drives.length).toBeGreaterThan(3);
  for (const { warnings, centreMm, belt, maxDrivenRpm } of drives) {
    const warning = warnings.find(({ code }) => code === "overspeed")!;
    expect(warning).toMatchObject({ serious: true, maxDrivenRpm: Math.round(maxDrivenRpm!) });
    const d = Number(warning.stopDiameterMm);
    expect(Math.abs(lengthAt(d, 1.45 * d, centreMm) - belt.lengthMm)).toBeLessThan(0.5);
  }
});
