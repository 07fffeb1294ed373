import { describe, expect, test } from "vitest";
import { checkSchema, dutySchema } from "@/lib/engine";
import { formatter } from "@/lib/formats/i18n/format";
import { locales } from "@/lib/formats/i18n/locales";
import { typedValues } from "@/lib/desk/sizing/address";
import { exampleDuties } from "@/lib/desk/sizing/examples";
import { readCheck } from "@/lib/desk/sizing/read-check";
import { readDuty, typedDuty } from "@/lib/desk/sizing/read-duty";

const service = { motorKw: "11", driverRpm: "1450", machine: "fan-centrifugal" };
const value = (read) => read.value;
const faults = (read) => read.problems.map(({ field }) => field).sort();

describe.each(locales)("written into an address in %s, it reads back the same", (locale) => {
  const f = formatter(locale, { currency: "EUR", timeZone: "UTC" });

  test.each([
    ...Object.values(exampleDuties),
    {
      ...exampleDuties.any,
      motorKw: 7.457,
      driverShaftMm: 41.275,
      reversing: true,
      serviceFactor: 2,
    },
    { ...exampleDuties.any, profile: "H", drivenPulley: 60, widthMm: 50.8, speedTolerancePct: 0 },
  ])("duty %#", (input) => {
    const duty = dutySchema.parse(input);
    expect(value(readDuty(typedValues(duty, f)))).toEqual(duty);
  });

  test("existing drive", () => {
    const sizes = {
      profile: "L",
      driverPulley: 12,
      drivenPulley: 72,
      beltLengthMm: 476.25,
      widthMm: 12.7,
    };
    const existing = checkSchema.parse({
      motorKw: 1.125,
      driverRpm: 1450,
      serviceFactor: 1.5,
      ...sizes,
    });
    expect(value(readCheck({ ...typedValues(existing, f), from: "measured" }))).toEqual(existing);
  });
});

test("speed fields that the belt type hides are ignored", () => {
  const speeds = { drivenRpm: "4100", minDrivenRpm: "700", maxDrivenRpm: "2100" };
  expect(value(readDuty({ ...service, ...speeds }))).not.toHaveProperty("minDrivenRpm");
  expect(value(readDuty({ ...service, ...speeds, family: "variable-speed" }))).not.toHaveProperty(
    "drivenRpm",
  );
});

test("a spreadsheet's words become the choices of the form, even in a faulty duty", () => {
  const words = { machine: "Pompe centrifuge", profile: "spa", idler: "oui", shocks: "non" };
  expect(typedDuty({ ...words, motorKw: "lots" })).toEqual({
    motorKw: "lots",
    machine: "pump-centrifugal",
    profile: "SPA",
    idler: "on",
  });
});

describe("an existing drive", () => {
  const codes = { driverCode: "60h200", drivenCode: "21 H 200 F", beltCode: "480-h-200" };
  const measured = {
    ...service,
    from: "measured",
    profile: "B",
    driverPulley: "140",
    drivenPulley: "280",
    belts: "3",
  };

  test("is read from codes however they are spelt", () => {
    expect(value(readCheck({ ...service, ...codes }))).toMatchObject({
      profile: "H",
      driverPulley: 60,
      drivenPulley: 21,
      beltLengthMm: 1219.2,
      widthMm: 50.8,
    });
  });

  test.each([
    [{ beltCode: "banana" }, ["beltCode"]],
    [{ driverCode: "180 SPA 4", motorKw: "0" }, ["driverCode", "motorKw"]],
    [{ drivenCode: "" }, ["drivenCode"]],
    [{ beltCount: "many" }, ["beltCount"]],
  ])("with %o is refused beside a field that is on screen", (change, fields) => {
    expect(faults(readCheck({ ...service, ...codes, ...change }))).toEqual(fields);
  });

  // B 60: inside 1,524 mm, pitch 1,567 mm, outside 1,593 mm.
  test.each([
    ["inside", "60 in", 1567],
    ["inside", "1530", 1573],
    ["outside", "1593", 1567],
    ["pitch", "1567", 1567],
  ])("measured %s at %s has a pitch length of %d mm", (lengthKind, beltLengthMm, pitch) => {
    expect(value(readCheck({ ...measured, lengthKind, beltLengthMm })).beltLengthMm).toBeCloseTo(
      pitch,
      1,
    );
  });

  test("with teeth has only a pitch length", () => {
    const toothed = {
      profile: "H",
      driverPulley: "20",
      drivenPulley: "40",
      widthMm: "50.8",
      belts: "",
    };
    const read = readCheck({
      ...measured,
      ...toothed,
      lengthKind: "outside",
      beltLengthMm: "1225",
    });
    expect(faults(read)).toEqual(["lengthKind"]);
  });
});
