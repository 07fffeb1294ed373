import { describe, expect, it } from "vitest";
import { machineIds, primeMovers, usualMotorShaftMm, type ExistingDriveInput } from "@/lib/engine";
import { wedgeDuty, fanDuty } from "@/tests/support/duties";
import { check, codesOf, size } from "./duties";

const h = { profile: "H", driverPulley: 24, drivenPulley: 48, beltLengthMm: 1219.2, widthMm: 50.8 };
const spa = { profile: "SPA", driverPulley: 125, drivenPulley: 250, beltLengthMm: 2000, belts: 2 };
const b = { profile: "B", driverPulley: 140, drivenPulley: 280, beltLengthMm: 1567, belts: 2 };
type Change = Partial<ExistingDriveInput>;

describe("service factors", () => {
  it.each<[typeof h | typeof spa, Change, number]>([
    [h, { hoursPerDay: 9.9 }, 1.5],
    [h, { hoursPerDay: 10 }, 1.7],
    [h, { hoursPerDay: 16.5, idler: true }, 2.1],
    [h, { driverPulley: 30, drivenPulley: 24 }, 1.8],
    [h, { driverPulley: 48, drivenPulley: 24 }, 1.9],
    [h, { driverPulley: 84, drivenPulley: 24 }, 2.1],
    [h, { primeMover: "hydraulic" }, 1.9],
    [h, { machine: "other-heavy", hoursPerDay: 24 }, 2.4],
    [h, { machine: "other-smooth", hoursPerDay: 6 }, 1.4],
    [h, { machine: "snow-plough", primeMover: "engine-1-cylinder" }, 2.5],
    [h, { serviceFactor: 1.25, idler: true, shocks: true, driverPulley: 60 }, 1.25],
    [spa, { hoursPerDay: 9 }, 1.3],
    [spa, { machine: "crusher", hoursPerDay: 24 }, 1.9],
    [spa, { primeMover: "engine-4-cylinders", hoursPerDay: 8 }, 1],
    [b, { primeMover: "cage-star-delta", hoursPerDay: 8 }, 1.1],
    [b, { hoursPerDay: 24 }, 1.4],
  ])("%#: case gives its table's factor", (drive, change, factor) => {
    expect(check({ ...drive, machine: "pump-centrifugal", ...change }).drive!.serviceFactor).toBe(
      factor,
    );
  });

  it("corrects the motor's power for wedge belts, and the absorbed power for the others", () => {
    const designKw = [h, spa, b].map(
      (drive) => check({ ...drive, motorKw: 4, absorbedKw: 3, serviceFactor: 2 }).drive!.designKw,
    );
    expect(designKw).toEqual([6, 8, 6]);
  });

  it("has a V-belt factor for every machine and prime mover", () => {
    for (const machine of machineIds) {
      for (const primeMover of primeMovers)
        expect(check({ ...b, machine, primeMover }).drive!.serviceFactor).toBeGreaterThanOrEqual(
          1.1,
        );
    }
  });

  it.each(["shocks", "frequentStarts", "reversing"])(
    "assumes the heaviest row with %s, until a factor is given",
    (field) => {
      const factors = [h, spa, b].map((drive) => {
        const { warnings, serviceFactor } = check({
          ...drive,
          machine: "fan-small",
          [field]: true,
        }).drive!;
        expect(warnings).toContainEqual({ code: "factor-assumed", serious: false, serviceFactor });
        return serviceFactor;
      });
      expect(factors).toEqual([2.2, 1.8, 1.8]);
      expect(size({ ...wedgeDuty, [field]: true }).recommended!.serviceFactor).toBe(1.5);
      const given = size({ ...wedgeDuty, [field]: true, serviceFactor: 1.3 }).recommended!;
      expect(codesOf(given.warnings)).not.toContain("factor-assumed");
    },
  );

  it("assumes the heaviest row only in the table that has a dash", () => {
    const dash = { machine: "wood-lathe", primeMover: "hydraulic" } as const;
    const [toothed, wedge] = [h, spa].map((drive) => check({ ...drive, ...dash }).drive!);
    expect(toothed!.serviceFactor).toBe(2.5);
    expect(codesOf(toothed!.warnings)).toContain("factor-assumed");
    expect(codesOf(wedge!.warnings)).not.toContain("factor-assumed");
  });
});

describe("the edges of the tables", () => {
  it("scales in proportion below the lowest speed", () => {
    expect(check({ ...h, widthMm: 25.4, driverRpm: 50 }).drive!.capacityKw).toBe(0.31 / 2);
  });

  it.each<[typeof h | typeof spa, Change]>([
    [h, { driverRpm: 6001 }],
    [h, { driverPulley: 16, driverRpm: 2100 }],
    [h, { driverPulley: 48, driverRpm: 4700 }],
    [h, { profile: "XH", beltLengthMm: 2844.8, driverRpm: 3400 }],
    [h, { profile: "XXH", beltLengthMm: 3048, driverRpm: 1801 }],
    [h, { profile: "8M", driverRpm: 3001 }],
    [spa, { driverPulley: 250, driverRpm: 2900 }],
    [spa, { driverPulley: 85 }],
    [spa, { beltLengthMm: 750, drivenPulley: 125 }],
    [b, { driverRpm: 4100 }],
  ])("%#: case is unrated, and keeps its geometry", (drive, change) => {
    const result = check({ ...drive, ...change });
    expect(result).toMatchObject({ verdict: "unrated", reasons: [{ code: "outside-ratings" }] });
    expect(result.drive).not.toHaveProperty("capacityKw");
    expect(result.drive!.centreMm).toBeGreaterThan(0);
  });
});

describe("warnings", () => {
  it.each<[string, typeof h | typeof spa, Change]>([
    ["few-teeth", h, { driverPulley: 16 }],
    ["consult-speed", h, { driverRpm: 5200 }],
    ["balance-pulleys", h, { driverPulley: 40, driverRpm: 4000 }],
    ["balance-pulleys", spa, { driverRpm: 4700 }],
    ["balance-precisely", spa, { driverRpm: 5100 }],
    ["belt-wider-than-pulley", h, { driverPulley: 18, widthMm: 76.2 }],
    ["length-not-whole-teeth", h, { beltLengthMm: 1225 }],
    ["shaft-does-not-fit", h, { driverShaftMm: 60 }],
    ["bore-unknown", h, { profile: "XXH", beltLengthMm: 3048, driverRpm: 960 }],
    ["idler-derates", spa, { idler: true }],
    ["idler-not-rated", spa, { profile: "5M", idler: true }],
    ["balance-pulleys", spa, { driverRpm: 3100 }],
    ["steel-pulleys", spa, { driverRpm: 5200 }],
    ["steel-pulleys", h, { driverPulley: 44, driverRpm: 4000 }],
    ["cannot-slip-on-jam", h, { machine: "hammer-mill" }],
    ["flexes-too-often", b, { drivenPulley: 140, beltLengthMm: 900, driverRpm: 3500, idler: true }],
    ["absorbed-above-motor", spa, { absorbedKw: 1 }],
  ])("%s", (code, drive, change) => {
    const shafts = { driverShaftMm: 28, drivenShaftMm: 28 };
    expect(check({ ...drive, ...shafts }).drive!.warnings).toEqual([]);
    expect(codesOf(check({ ...drive, ...shafts, ...change }).drive!.warnings)).toContain(code);
  });
});

describe("pulleys", () => {
  it("flanges both from eight small diameters, or with vertical shafts", () => {
    const flanged = (change: Change) => check({ ...h, ...change }).drive!.driven.flanged;
    expect([
      flanged({ beltLengthMm: 1905 }),
      flanged({ beltLengthMm: 2032 }),
      flanged({ verticalShafts: true }),
    ]).toEqual([false, true, true]);
  });

  it("takes the taper-bush version for a shaft above the plain bore", () => {
    expect(codesOf(size({ ...fanDuty, driverShaftMm: 48 }).drives[0]!.parts)).toEqual([
      "21 H 200 F",
      "60 H 200 TL",
      "480 H 200",
      "2517-48",
    ]);
  });

  it("puts twin parts on one line, and runs a B belt in SPB pulleys", () => {
    const { parts, belt } = check({
      ...b,
      drivenPulley: 140,
      driverShaftMm: 28,
      drivenShaftMm: 28,
    }).drive!;
    expect(parts.map(({ code, quantity }) => [code, quantity])).toEqual([
      ["140 SPB 2", 2],
      ["B 60", 2],
      ["2012-28", 2],
    ]);
    expect(belt).toMatchObject({ insideLengthMm: 1524, lengthMm: 1567, outsideLengthMm: 1593 });
  });

  it("suggests the usual motor shaft", () => {
    const shafts = [
      [11, 1450],
      [2.2, 1450],
      [2.2, 2900],
      [11, 720],
      [250, 1450],
    ].map(([kw, rpm]) => usualMotorShaftMm(kw!, rpm!));
    expect(shafts).toEqual([42, 28, 24, undefined, undefined]);
  });
});

describe("installation", () => {
  it("tensions a toothed belt by the power that it carries", () => {
    const pullN = 7700 / ((60 * 12.7 * 1450) / 60_000);
    const { strandTensionN, testForceN, deflectionMm, spanMm, fittingTravelMm, takeUpTravelMm } =
      size(fanDuty).drives[0]!.installation!;
    expect(strandTensionN).toBeCloseTo(0.55 * pullN, 1);
    expect(testForceN).toBeCloseTo(pullN / 20, 1);
    expect(deflectionMm).toBeCloseTo(spanMm / 50, 1);
    expect([fittingTravelMm, takeUpTravelMm]).toEqual([16.51, 6.096]);
  });

  it("allows 1.5 % to fit a V-belt and 3 % to take it up", () => {
    expect(size(wedgeDuty).drives[0]!.installation).toMatchObject({
      fittingTravelMm: 42,
      takeUpTravelMm: 84,
    });
  });
});

describe("the 5M polyurethane belt", () => {
  // 151° of wrap, where Cy is 0.93.
  const drive = {
    profile: "5M",
    driverPulley: 40,
    drivenPulley: 140,
    beltLengthMm: 694.7,
    belts: 2,
    motorKw: 1.5,
  };

  it("needs the maker's base rating", () => {
    expect(check(drive)).toMatchObject({
      verdict: "unrated",
      reasons: [{ code: "base-rating-needed" }],
    });
  });

  it("counts belts from it", () => {
    const result = check({ ...drive, baseRatingKw: 0.25 });
    expect(result.drive!.capacityKw).toBeCloseTo(2 * 0.25 * 0.93, 3);
    expect(result).toMatchObject({
      verdict: "overloaded",
      cure: { code: "more-belts", figures: { belts: 7 } },
    });
  });
});
