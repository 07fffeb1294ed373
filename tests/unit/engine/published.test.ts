import { describe, expect, it } from "vitest";
import { spanFrequencyHz } from "@/lib/engine/fixed-ratio/installation";
import { centreDistanceMm } from "@/lib/engine/mechanics/geometry";
import { checkableProfiles } from "@/lib/engine";
import cases from "../../fixtures/engine/geometry.json";
import { wedgeDuty, fanDuty } from "@/tests/support/duties";
import { check, codesOf, size } from "./duties";

describe("worked examples", () => {
  it("sizes the fan of VECO technical sheet 12003", () => {
    const { drives, recommended, reasons } = size(fanDuty);
    expect(drives[0]).toMatchObject({
      family: "timing",
      profile: "H",
      driver: { code: "60 H 200", teeth: 60, pitchDiameterMm: 242.55 },
      driven: { code: "21 H 200 F", teeth: 21, pitchDiameterMm: 84.89 },
      belt: { code: "480 H 200", lengthMm: 1219.2, widthMm: 50.8, count: 1 },
      centreMm: 343.34,
      drivenRpm: 4142.9,
      beltSpeedMs: 18.42,
      wrapDeg: 153.45,
      teethInMesh: 8,
      serviceFactor: 2.2,
      designKw: 16.94,
      capacityKw: 22.44,
      parts: ["21 H 200 F", "60 H 200", "480 H 200"].map((code) => ({ code, quantity: 1 })),
      warnings: [],
    });
    expect(recommended).toEqual(drives[0]);
    expect(reasons).toEqual([]);
  });

  it.each(["wedge", "any"] as const)(
    "sizes the fan of VECO technical sheet 10002 in family %s",
    (family) => {
      const drive = size({ ...wedgeDuty, family }).drives[0]!;
      expect(drive.parts.map(({ quantity, code }) => `${quantity} × ${code}`)).toEqual([
        "1 × 180 SPA 4",
        "1 × 250 SPA 4",
        "4 × SPA 2800",
        "1 × 2517-60",
        "1 × 3020-60",
      ]);
      expect(drive).toMatchObject({ serviceFactor: 1.3, designKw: 65, centreMm: 1061.7 });
      expect(Math.abs(drive.strandTensionN! / 493 - 1)).toBeLessThan(0.02);
      expect(Math.abs(drive.shaftLoadN! / 3940 - 1)).toBeLessThan(0.02);
    },
  );

  it("places the 14M drive of sheet 12003", () => {
    const drive = check({
      profile: "14M",
      driverPulley: 48,
      drivenPulley: 32,
      beltLengthMm: 1610,
      widthMm: 85,
    }).drive!;
    expect([Math.round(drive.centreMm), drive.teethInMesh]).toEqual([524, 15]);
    expect(codesOf(drive.parts)).toEqual(["32 14M 85 F", "48 14M 85", "1610 14M 85"]);
  });

  it.each([
    ["XH", 101.6, 2844.8, 35],
    ["XXH", 127, 3048, 76],
  ])("rates 24 teeth of %s at 1,000 rpm", (profile, widthMm, beltLengthMm, kw) => {
    const { drive } = check({
      profile,
      driverPulley: 24,
      drivenPulley: 24,
      beltLengthMm,
      widthMm,
      driverRpm: 1000,
    });
    expect(Math.round(drive!.capacityKw!)).toBe(kw);
  });

  it("rates a Z belt on 63 mm at 1,425 rpm as its table does", () => {
    const { drive } = check({
      profile: "Z",
      driverPulley: 63,
      drivenPulley: 63,
      beltLengthMm: 1420,
      belts: 1,
      driverRpm: 1425,
    });
    expect(drive!.capacityKw).toBeCloseTo(0.62, 2);
  });

  // The table starts at 100 rpm, where it gives 0.19 kW on 140 mm.
  it.each([100, 50, 10])("keeps a Z belt's torque at %s rpm to its table's first row", (rpm) => {
    const { drive } = check({
      profile: "Z",
      driverPulley: 140,
      drivenPulley: 140,
      beltLengthMm: 1420,
      belts: 1,
      driverRpm: rpm,
    });
    expect((drive!.capacityKw! * 100) / rpm).toBeCloseTo(0.19, 2);
  });

  it("gives the span frequency of an SPC belt", () => {
    expect(spanFrequencyHz(1505, 0.377, 2189)).toBeCloseTo(14.4, 1);
  });
});

describe("published centre distances", () => {
  it.each(cases)("$profile, $beltLengthMm mm: $source", (published) => {
    const { profile, pitchMm, smallTeeth, largeTeeth, smallMm, largeMm, beltLengthMm } = published;
    const [d, D] = pitchMm
      ? [(smallTeeth * pitchMm) / Math.PI, (largeTeeth * pitchMm) / Math.PI]
      : [smallMm!, largeMm!];
    expect(
      Math.abs(centreDistanceMm(d, D, beltLengthMm)! - published.centreMm),
    ).toBeLessThanOrEqual(published.toleranceMm);
    if (!checkableProfiles.includes(profile)) return;
    const { drive } = check({
      profile,
      driverPulley: smallTeeth ?? d,
      drivenPulley: largeTeeth ?? D,
      beltLengthMm,
      widthMm: 25.4,
      belts: 1,
    });
    expect(Math.abs(drive!.centreMm - published.centreMm)).toBeLessThanOrEqual(
      published.toleranceMm,
    );
    expect(drive!.teethInMesh).toBe(published.teethInMesh);
  });
});

describe("faults seen in other calculators", () => {
  const xl = { profile: "XL", driverPulley: 10, drivenPulley: 60, widthMm: 9.525 };

  it("derates three teeth in mesh to 0.4", () => {
    const short = check({ ...xl, beltLengthMm: 70 * 5.08 }).drive!;
    const unhindered =
      ((179.5 - 0.0649 * short.beltSpeedMs ** 2) * short.beltSpeedMs * 0.28) / 1000;
    expect(short.teethInMesh).toBe(3);
    expect(short.capacityKw! / unhindered).toBeCloseTo(0.4, 2);
  });

  it("finds 140.9 mm where the closed formula gives 142.4", () => {
    const { drive } = check({
      profile: "L",
      driverPulley: 12,
      drivenPulley: 72,
      beltLengthMm: 78 * 9.525,
      widthMm: 25.4,
    });
    expect(drive!.centreMm).toBeCloseTo(140.9, 1);
  });

  it.each([
    ["belt-too-short", { ...xl, beltLengthMm: 200 }],
    [
      "pulleys-overlap",
      { profile: "H", driverPulley: 18, drivenPulley: 52, beltLengthMm: 54 * 12.7, widthMm: 25.4 },
    ],
  ])("calls a drive impossible: %s", (code, input) => {
    const result = check(input);
    expect(result).toEqual({ verdict: "impossible", reasons: [expect.objectContaining({ code })] });
    expect(
      check({ ...input, beltLengthMm: Number(result.reasons[0]!.minLengthMm) }).verdict,
    ).not.toBe("impossible");
  });

  // SPB 200 at 1,440 rpm and ratio 1 is printed as 15.1 kW, and a 3,550 mm belt has a length factor of 1.
  it.each([
    [5.28, 6],
    [6.5, 8],
    [4, 4],
  ])("meets a need of %s belts with %s", (need, count) => {
    const { drives } = size({
      profile: "SPB",
      smallPulley: 200,
      motorKw: 15.1 * need,
      serviceFactor: 1,
      driverRpm: 1440,
      drivenRpm: 1440,
      centreMm: 1461,
    });
    expect(drives[0]).toMatchObject({ beltsNeeded: need, belt: { code: "SPB 3550", count } });
  });

  it("drives equal pulleys with 180° of wrap, the driver flanged", () => {
    const drive = size({
      family: "timing",
      motorKw: 4,
      serviceFactor: 1.5,
      driverRpm: 1450,
      drivenRpm: 1450,
      centreMm: 300,
    }).drives[0]!;
    expect(drive).toMatchObject({
      wrapDeg: 180,
      driver: { flanged: true },
      driven: { flanged: false },
    });
  });
});
