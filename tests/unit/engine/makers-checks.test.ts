import { describe, expect, it } from "vitest";
import { explainDrive, normaliseCode, type Drive, type DutyInput } from "@/lib/engine";
import { verdictText, warningTexts } from "@/lib/formats/i18n/engine-text";
import { translator } from "@/lib/formats/i18n/translator";
import { wedgeDuty } from "@/tests/support/duties";
import { check, codesOf, existing, size } from "./duties";

type Check = Parameters<typeof check>[0];
const sizes = (
  profile: string,
  driverPulley: number,
  drivenPulley: number,
  beltLengthMm: number,
) => ({ profile, driverPulley, drivenPulley, beltLengthMm });
const all = (input: DutyInput) => size({ ...input, limit: 100_000 }).drives;
const serious = ({ warnings }: Drive) => warnings.some((warning) => warning.serious);
const warning = ({ warnings }: Drive, code: string) => warnings.find((one) => one.code === code);
const results = (input: Check) =>
  Object.fromEntries(
    explainDrive(existing(input), check(input).drive!).map(({ code, result }) => [code, result]),
  );
const t = translator("en");

describe("the power to design for", () => {
  it("counts the prime mover of an unlisted machine", () => {
    const { verdict, drive } = check({
      ...sizes("8M", 36, 72, 960),
      widthMm: 85,
      motorKw: 15,
      machine: "other-heavy",
      primeMover: "engine-1-cylinder",
    });
    expect([verdict, drive!.serviceFactor, drive!.capacityKw]).toEqual(["overloaded", 2.5, 25.04]);
  });

  it("is never below the motor's, in any family", () => {
    const drives = all({
      motorKw: 30,
      absorbedKw: 8,
      driverShaftMm: 55,
      machine: "fan-centrifugal",
      driverRpm: 1450,
      drivenRpm: 725,
    });
    expect(drives.map(({ family }) => family)).toEqual(
      expect.arrayContaining(["classical", "htd", "timing"]),
    );
    expect(drives.filter((drive) => !(drive.designKw! >= 30 && drive.capacityKw! >= 30))).toEqual(
      [],
    );
  });
});

describe("rim speed", () => {
  it("puts no drive past it first while a sound one exists", () => {
    const pump = {
      motorKw: 30,
      driverRpm: 2900,
      drivenRpm: 1933,
      machine: "pump-centrifugal",
      driverShaftMm: 55,
    } as const;
    expect(serious(size(pump).recommended!)).toBe(false);
    for (const family of ["any", "wedge", "timing"] as const) {
      const order = all({ ...pump, family }).map((drive) => Number(serious(drive)));
      expect(order).toEqual(order.toSorted());
    }
    expect(
      all(pump).filter((drive) => drive.beltSpeedMs > 36 && !warning(drive, "steel-pulleys")),
    ).toEqual([]);
  });

  it("keeps a drive that carries its load from a plain ok", () => {
    const spa = { ...sizes("SPA", 125, 250, 2000), belts: 2 };
    expect(verdictText(t, check(spa))).toBe("Carries the load");
    expect(verdictText(t, check({ ...spa, driverRpm: 5400 }))).toContain("serious warning");
  });
});

describe("the motor", () => {
  it("gets a pulley of the size that it asks for, and a smaller one is warned of", () => {
    const pump = {
      motorKw: 7.5,
      driverRpm: 1450,
      drivenRpm: 967,
      machine: "pump-centrifugal",
      driverShaftMm: 38,
    } as const;
    expect(size(pump).recommended!.driver.outsideDiameterMm).toBeGreaterThanOrEqual(116);
    const warned = (drive: Drive) => warning(drive, "motor-pulley-small") !== undefined;
    expect(
      all(pump).filter((drive) => warned(drive) !== drive.driver.outsideDiameterMm < 116),
    ).toEqual([]);
    expect(all({ ...pump, primeMover: "hydraulic" }).filter(warned)).toEqual([]);
  });

  it("is warned of a shaft load past its radial figure", () => {
    const fan = {
      motorKw: 90,
      driverShaftMm: 75,
      family: "wedge",
      machine: "fan-centrifugal",
      driverRpm: 1450,
      drivenRpm: 725,
      basis: "optibelt",
    } as const;
    const drive = all(fan).find(({ key }) => key.startsWith("SPC_280_560_3150"))!;
    expect(drive.belt.count).toBe(5);
    expect(warning(drive, "motor-shaft-load")).toMatchObject({ serious: false, radialLoadN: 5150 });
    expect(warning(size(wedgeDuty).drives[0]!, "motor-shaft-load")).toBeUndefined();
  });
});

it("gives a crusher wedge belts, and warns of a toothed one", () => {
  const crusher = {
    motorKw: 30,
    driverRpm: 1450,
    drivenRpm: 480,
    machine: "crusher",
    driverShaftMm: 55,
  } as const;
  const { recommended, drives } = size(crusher);
  expect([recommended!.family, drives[0]!.family]).toEqual(["wedge", "wedge"]);
  expect(
    warning(size({ ...crusher, noSlip: true }).recommended!, "cannot-slip-on-jam"),
  ).toBeDefined();
});

it("derates V-belts for an idler, and sizes it", () => {
  const input: Check = {
    ...sizes("SPZ", 125, 250, 1320),
    belts: 4,
    motorKw: 11,
    machine: "fan-centrifugal",
    idler: true,
  };
  const { verdict, drive } = check(input);
  expect([verdict, Math.round(drive!.loadPct!)]).toEqual(["overloaded", 106]);
  expect(warning(drive!, "idler-derates")).toMatchObject({ insideMm: 125, outsideMm: 169 });
  expect(results(input)).toMatchObject({ "idler-factor": 0.91, capacity: drive!.capacityKw });
});

describe("the makers' tables", () => {
  it("are taken as printed where a whole block is low", () => {
    const { verdict, drive } = check({
      ...sizes("SPC", 560, 560, 5600),
      belts: 6,
      motorKw: 300,
      driverRpm: 1440,
      serviceFactor: 1.3,
    });
    expect([verdict, drive!.capacityKw]).toEqual(["overloaded", 355.11]);
  });

  it("have SPC pulleys of 475 mm", () => {
    const drives = all({
      motorKw: 250,
      driverRpm: 985,
      drivenRpm: 657,
      machine: "fan-centrifugal",
    });
    const drive = drives.find(({ key }) => key === "SPC_475_710_4500_8")!;
    expect([Math.round(drive.drivenRpm), drive.loadPct, serious(drive)]).toEqual([
      659,
      85.7,
      false,
    ]);
  });

  it("spell two L belts as they are sold, and still read the old spelling", () => {
    const belts = all({
      motorKw: 0.37,
      machine: "fan-centrifugal",
      driverRpm: 1450,
      drivenRpm: 725,
    });
    expect(codesOf(belts.map(({ belt }) => belt))).toContain("173 L 100");
    expect(["123 L 050", "172 L 100", "187 L 100"].map(normaliseCode)).toEqual([
      "124 L 050",
      "173 L 100",
      "187 L 100",
    ]);
  });
});

describe("for the fitter", () => {
  it.each([
    ["14M", 1610, 36, 58],
    ["8M", 1600, 22, 33],
  ])("gives %s its maker's fitting travel", (profile, lengthMm, one, both) => {
    const travel = (verticalShafts: boolean) =>
      check({ ...sizes(profile, 32, 48, lengthMm), widthMm: 85, verticalShafts }).drive!
        .installation!.fittingTravelMm;
    expect([travel(false), travel(true)]).toEqual([one, both]);
  });

  it.each(["optibelt", "veco"] as const)(
    "gives the tensions of Optibelt's example on the %s basis",
    (basis) => {
      const input = {
        ...sizes("SPB", 280, 500, 4000),
        belts: 8,
        motorKw: 132,
        serviceFactor: 1.3,
        driverRpm: 1485,
        basis,
      };
      const { newBelts, runIn, testForceN, spanMm } = check(input).drive!.installation!;
      expect(Math.abs(newBelts!.strandTensionN / 771 - 1)).toBeLessThan(0.01);
      expect(Math.abs(runIn!.strandTensionN / 593 - 1)).toBeLessThan(0.01);
      expect([testForceN, Math.round(runIn!.deflectionMm!)]).toEqual([75, 37]);
      expect(newBelts!.spanFrequencyHz).toBeCloseTo(
        Math.sqrt(771 / (4 * 0.195)) / (spanMm / 1000),
        0,
      );
      expect(results(input)["flexing-rate"]).toBeCloseTo(10.88, 1);
    },
  );
});

it("says a warning of both pulleys once, and the serious ones first", () => {
  const { warnings } = check({
    ...sizes("SPA", 125, 250, 2000),
    belts: 2,
    idler: true,
    absorbedKw: 1,
  }).drive!;
  const texts = warningTexts(t, warnings.toReversed());
  expect(texts.map((one) => one.serious)).toEqual([true, false, false]);
  expect(warningTexts(t, warnings).at(-1)!.text).toMatch(
    /^The shafts were not given\..* 42\smm.* 60\smm/,
  );
});
