import { describe, expect, it } from "vitest";
import {
  checkDrive,
  checkSchema,
  driveFromCodes,
  dutySchema,
  explainDrive,
  makeShelf,
  sizesOf,
} from "@/lib/engine";
import { optibeltRating, optibeltRows } from "@/lib/engine/v-belt/optibelt";
import { check, codesOf, existing, size } from "./duties";

type Check = Parameters<typeof check>[0];
const results = (input: Check) =>
  Object.fromEntries(
    explainDrive(existing(input), check(input).drive!).map(({ code, result }) => [code, result]),
  );
const twins = (profile: string, pulley: number, driverRpm: number, beltLengthMm: number) => ({
  profile,
  driverPulley: pulley,
  drivenPulley: pulley,
  driverRpm,
  beltLengthMm,
});

function expectWithin(pct: number, pairs: [figure: number, printed: number][]) {
  expect(
    pairs.filter(([figure, printed]) => !(Math.abs(figure / printed - 1) <= pct / 100)),
  ).toEqual([]);
}

describe("Optibelt's V-belt tables", () => {
  // prettier-ignore
  it.each<[string, number, number, number]>([
    ["SPZ", 63, 950, 0.63], ["SPZ", 100, 1450, 2.49], ["SPZ", 85, 2850, 3.13],
    ["SPA", 90, 950, 1.49], ["SPA", 140, 1450, 5.57], ["SPA", 118, 2850, 6.60],
    ["SPB", 140, 950, 4.42], ["SPB", 212, 1450, 13.76], ["SPB", 180, 2850, 15.71],
    ["SPC", 224, 950, 13.27], ["SPC", 355, 1450, 39.26],
    ["XPZ", 56, 950, 0.80], ["XPZ", 90, 1450, 2.70], ["XPZ", 71, 2850, 3.06],
    ["XPA", 71, 950, 1.25], ["XPA", 118, 1450, 5.52], ["XPA", 90, 2850, 5.71],
    ["XPB", 112, 950, 3.79], ["XPB", 160, 1450, 11.65], ["XPB", 132, 2850, 14.38],
    ["XPC", 180, 950, 12.53], ["XPC", 335, 1450, 45.02], ["XPC", 250, 2850, 50.10],
    ["8V", 335, 950, 32.09], ["8V", 500, 1450, 69.44], ["8V", 630, 700, 65.09],
    ["ZX", 40, 950, 0.27], ["ZX", 80, 1450, 1.02], ["ZX", 56, 2850, 1.01],
    ["AX", 63, 950, 0.82], ["AX", 106, 1450, 2.79], ["AX", 90, 2850, 3.23],
    ["BX", 90, 950, 2.12], ["BX", 132, 1450, 5.11], ["BX", 112, 2850, 6.10],
    ["CX", 140, 950, 6.07], ["CX", 250, 1450, 16.54], ["CX", 180, 2850, 16.45],
  ])("%s, %i mm at %i rpm carries %d kW", (profile, d, rpm, kw) => {
    const base = results({ ...twins(profile, d, rpm, 10 * d), belts: 1, basis: "optibelt" })["base-rating"]!;
    expect(Math.abs(base - kw)).toBeLessThanOrEqual(profile === "8V" ? 0.015 : 0.011);
  });

  it("are met by the model past the 42 m/s at which it is stopped", () => {
    const { baseKw } = optibeltRating({ ...optibeltRows.SPC, maxSpeedMs: 45 });
    expect(baseKw({ small: 300, ratio: 1, smallRpm: 2850, beltSpeedMs: 44.8 })).toBeCloseTo(
      31.27,
      1,
    );
    expect(check({ ...twins("SPC", 300, 2850, 3000), belts: 1, basis: "optibelt" }).verdict).toBe(
      "unrated",
    );
  });

  it("give the deflections that its manual prints for SPC", () => {
    // The power is chosen to give the printed 1,505 N on new belts, over a span of 2,189 mm.
    const v = (Math.PI * 400 * 950) / 60_000;
    const motorKw = ((1505 / 1.3 - 0.377 * v * v) * v) / 510;
    const input = {
      ...twins("SPC", 400, 950, 2 * 2189 + 400 * Math.PI),
      belts: 1,
      motorKw,
      basis: "optibelt",
    } as const;
    const { newBelts, runIn } = check(input).drive!.installation!;
    expect([newBelts!, runIn!].map(({ deflectionMm }) => Math.round(deflectionMm!))).toEqual([
      40, 50,
    ]);
  });

  it("stop at their top speeds, and hold past their largest pulley", () => {
    const base = (profile: string, d: number, rpm: number) =>
      results({ ...twins(profile, d, rpm, 3000), belts: 1 })["base-rating"];
    expect([base("XPA", 280, 2900), base("AX", 180, 3200), base("XPC", 180, 3600)]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(base("XPZ", 250, 950)).toBe(base("XPZ", 200, 950));
  });
});

describe("US belts", () => {
  const codes = { driver: "200 SPB 3", driven: "400 SPB 3", belt: "5VX800" };

  it("run in metric pulleys at their datum length, on the rating of their metric twin", () => {
    const { sizes } = driveFromCodes(codes) as { sizes: Check };
    expect(sizes).toEqual({
      profile: "5VX",
      driverPulley: 200,
      drivenPulley: 400,
      beltLengthMm: 2021,
      belts: 3,
    });
    const [us, metric] = [check(sizes).drive!, check({ ...sizes, profile: "XPB" }).drive!];
    expect(codesOf(us.parts).slice(0, 3)).toEqual(["200 SPB 3", "400 SPB 3", "5VX 800"]);
    expect([us.capacityKw, us.centreMm]).toEqual([metric.capacityKw, metric.centreMm]);
  });

  it("run in US pulleys at their effective length, and on their brand's derating", () => {
    const { sizes } = driveFromCodes({ ...codes, driver: "203.2 5V 3", driven: "406.4 5V 3" }) as {
      sizes: Check;
    };
    expect(sizes).toMatchObject({ beltLengthMm: 2032, usPulleys: true });
    const shelf = makeShelf([{ code: "5VX 800", grade: { deratingPct: 5 } }]);
    const drive = checkDrive(existing(sizes), { shelf }).drive!;
    expect(drive.driver).toMatchObject({
      code: "203.2 5V 3",
      outsideDiameterMm: 203.2,
      faceWidthMm: 61,
    });
    expect([drive.belt.code, drive.deratingPct, sizesOf(drive)]).toEqual(["5VX 800", 5, sizes]);
  });

  it("lend their grooves to no metric belt", () => {
    expect(
      driveFromCodes({ driver: "200 5V 3", driven: "400 5V 3", belt: "SPB 2000" }),
    ).toHaveProperty("problems");
    expect(
      checkSchema.safeParse({
        ...existing({ ...twins("SPB", 200, 950, 2000), belts: 1 }),
        usPulleys: true,
      }).success,
    ).toBe(false);
  });
});

it.each(["8V", "PK"])("checks %s, and does not size it", (profile) => {
  const { error } = dutySchema.safeParse({
    motorKw: 5,
    driverRpm: 950,
    drivenRpm: 500,
    serviceFactor: 1,
    profile,
  });
  expect(error!.issues).toMatchObject([{ message: "check-only" }]);
});

describe("HTD 3M and 5M", () => {
  it("carry what is printed", () => {
    expect(results({ ...twins("HTD3M", 20, 1450, 300), widthMm: 9 })["base-rating"]).toBeCloseTo(
      0.97 * 0.1273,
      4,
    );
    const drive = check({ ...twins("HTD5M", 24, 1450, 800), widthMm: 15 }).drive!;
    expect(drive.capacityKw).toBeCloseTo(0.697, 2);
    expect(codesOf(drive.parts)).toEqual(["24-5M-15", "800 5M 15"]);
    expect(drive.installation).toMatchObject({ fittingTravelMm: 19, takeUpTravelMm: 1.36 });
  });

  it("ask the supplier for flanges that the stock pulley lacks", () => {
    const driven = (verticalShafts: boolean) => {
      const { driven, warnings } = check({
        ...twins("HTD5M", 24, 1450, 700),
        drivenPulley: 60,
        widthMm: 15,
        verticalShafts,
      }).drive!;
      return [driven.code, codesOf(warnings).includes("bore-unknown")];
    };
    expect([driven(false), driven(true)]).toEqual([
      ["60-5M-15", false],
      ["60-5M-15 F", true],
    ]);
  });
});

describe("polyurethane timing belts", () => {
  it.each<[string, number, number[]]>([
    ["T2.5", 6, [9.03, 5.25, 4.43]],
    ["T5", 10, [24, 14.61, 12.37]],
    ["T10", 16, [50.5, 27.6, 22.2]],
    ["AT5", 10, [35.3, 23.5, 19.42]],
    ["AT10", 16, [73.5, 44.3, 34.5]],
  ])("%s carries the printed force on a tooth", (profile, widthMm, printed) => {
    const force = (rpm: number) =>
      results({ ...twins(profile, 20, rpm, 800), widthMm })["tooth-force"]!;
    // One rpm is the nearest to rest that a check takes.
    expectWithin(
      0.4,
      [1, 1500, 3000].map((rpm, i) => [force(rpm), printed[i]!]),
    );
  });

  it("give Mulco's example, which the start decides", () => {
    const duty = {
      profile: "AT10",
      motorKw: 10,
      serviceFactor: 1,
      driverRpm: 800,
      drivenRpm: 800,
      centreMm: 625,
      smallPulley: 25,
    };
    const running = size(duty).recommended!;
    const drive = size({ ...duty, startingTorqueNm: 300 }).recommended!;
    expect([running.belt.code, drive.belt.code, drive.centreMm]).toEqual([
      "50 AT10/1500",
      "100 AT10/1500",
      625,
    ]);
    expect(drive.driver.code).toBe("AT10/25-2 B100");
    const steps = results({
      ...twins("AT10", 25, 800, 1500),
      motorKw: 10,
      widthMm: 100,
      startingTorqueNm: 300,
    });
    expectWithin(0.5, [
      [(0.99 * 50 * running.loadPct!) / 100, 47.9],
      [0.99 * drive.loadPct!, 85.4],
      [steps["starting-force"]!, 7539],
      [steps["cord-limit"]!, 16_000],
    ]);
  });

  it("stop at the pull that the cords allow", () => {
    const { capacityKw, beltSpeedMs } = check({ ...twins("T2.5", 40, 10, 300), widthMm: 4 }).drive!;
    expectWithin(0.1, [[(1000 * capacityKw!) / beltSpeedMs, 39]]);
  });

  it("ask for more teeth with an idler", () => {
    const warned = (idler: boolean) =>
      codesOf(
        check({ ...twins("T10", 16, 950, 800), widthMm: 16, idler }).drive!.warnings,
      ).includes("few-teeth");
    expect([warned(false), warned(true)]).toEqual([false, true]);
  });
});

describe("ribbed belts", () => {
  it.each([
    ["PJ", 50, 2850, 0.26, 0.95],
    ["PJ", 100, 1425, 0.36, 0.95],
    ["PL", 100, 1000, 0.84, 0.95],
    ["PL", 200, 1500, 2.98, 0.95],
    ["PM", 200, 1000, 4.77, 0.93],
    ["PM", 400, 700, 9.55, 0.93],
  ])("%s, %i mm at %i rpm carries %d kW a rib", (profile, d, rpm, kw, take) => {
    expectWithin(3, [
      [results({ ...twins(profile, d, rpm, 2400), belts: 6 })["base-rating"]! / take, kw],
    ]);
  });

  it("give the published example", () => {
    const input = {
      ...twins("PL", 125, 720, 2360),
      drivenPulley: 200,
      belts: 10,
      motorKw: 7.5,
      serviceFactor: 1.1,
    };
    const { verdict, drive } = check(input);
    const steps = results(input);
    expect([verdict, drive!.belt.code, drive!.belt.count, drive!.beltsNeeded]).toEqual([
      "ok",
      "10 PL 2360",
      1,
      9.99,
    ]);
    expectWithin(2, [
      [drive!.centreMm, 924],
      [drive!.wrapDeg, 175.3],
      [steps["base-rating"]! / 0.95, 0.892 + 0.042],
      [steps["arc-factor"]!, 0.985],
      [steps["length-factor"]!, 0.96],
      [drive!.beltSpeedMs, 4.94],
      [steps["tight-side"]!, 2109],
      [steps["slack-side"]!, 439],
      [drive!.shaftLoadN!, 2546],
    ]);
    expect(drive!.drivenRpm).toBeCloseTo((720 * 131) / 206, 1);
  });

  it("warn of a short wrap, and allow for an idler", () => {
    const input = {
      ...twins("PJ", 50, 1450, 800),
      drivenPulley: 220,
      belts: 8,
      machine: "fan-small",
    } as const;
    expect(codesOf(check(input).drive!.warnings)).toContain("short-wrap");
    expect([false, true].map((idler) => check({ ...input, idler }).drive!.serviceFactor)).toEqual([
      1.3, 1.4,
    ]);
  });

  it("leave the power of PK unverified", () => {
    const { verdict, drive, reasons } = check({ ...twins("PK", 100, 1450, 1200), belts: 6 });
    expect([verdict, codesOf(reasons), drive!.warnings[0]!.code]).toEqual([
      "unrated",
      ["no-rating"],
      "power-not-verified",
    ]);
    expect(drive!.centreMm).toBeCloseTo(600 - 50 * Math.PI, 1);
  });
});
