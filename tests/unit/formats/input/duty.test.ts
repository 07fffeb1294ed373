import { expect, test } from "vitest";
import { machineIds, primeMovers } from "@/lib/engine";
import { locales } from "@/lib/formats/i18n/locales";
import { translator } from "@/lib/formats/i18n/translator";
import { readCheckJson, readDutyJson } from "@/lib/formats/input/duty-json";
import { readCheckText, readDutyText } from "@/lib/formats/input/duty-text";
import { readMachine, readPrimeMover } from "@/lib/formats/input/duty-words";

const duty = { motorKw: 11, driverRpm: 1450, drivenRpm: 4100, machine: "fan-centrifugal" };
const faults = (result) => result.problems.map(({ field, problem }) => `${field} ${problem.key}`);

test("a duty typed with units, names and a checkbox", () => {
  const typed = {
    motorKw: "15 ch",
    driverRpm: "1,450",
    drivenRpm: "2 200 tr/min",
    centreMm: "14 in",
    driverShaftMm: '1 5/8"',
  };
  expect(
    readDutyText({
      ...typed,
      machine: "Ventilateurs centrifuges",
      idler: "on",
      profile: "htd 14m",
      absorbedKw: " ",
    }),
  ).toMatchObject({
    value: {
      motorKw: expect.closeTo(11.03, 2),
      driverRpm: 1450,
      drivenRpm: 2200,
      centreMm: 355.6,
      driverShaftMm: 41.275,
      machine: "fan-centrifugal",
      idler: true,
      profile: "14M",
    },
  });
});

test("each faulty field gets one message", () => {
  expect(
    faults(
      readDutyText({
        motorKw: "1,500",
        driverRpm: "-3",
        drivenRpm: "1e9",
        centreMm: "far",
        machine: "pompe",
      }),
    ).sort(),
  ).toEqual([
    "centreMm files.quantity.length",
    "drivenRpm engine.problems.too-large",
    "driverRpm engine.problems.too-small",
    "machine files.duty.vague",
    "motorKw files.number.ambiguous",
  ]);
});

test("a pulley is read in teeth or in length, as its profile has it", () => {
  const drive = {
    motorKw: "4",
    driverRpm: "1450",
    serviceFactor: "1,2",
    drivenPulley: "200",
    beltLengthMm: "1250",
  };
  expect(
    readCheckText({ ...drive, profile: "spa", driverPulley: "4 in", belts: "2" }),
  ).toMatchObject({ value: { driverPulley: 101.6 } });
  expect(
    faults(readCheckText({ ...drive, profile: "H", driverPulley: "4 in", widthMm: "25,4" })),
  ).toEqual(["driverPulley files.quantity.teeth"]);
});

test.each(locales)("every name on screen in %s is understood", (locale) => {
  const t = translator(locale);
  expect(machineIds.map((id) => readMachine(t(`engine.machines.${id}`)).value)).toEqual(machineIds);
  expect(primeMovers.map((id) => readPrimeMover(t(`engine.primeMovers.${id}`)).value)).toEqual(
    primeMovers,
  );
});

test.each([
  ["POMPE CENTRIF.", "pump-centrifugal"],
  ["reciprocating compressor no. 2", "compressor-piston"],
  ["broyeur a marteaux", "hammer-mill"],
  ["screw conveyor", "conveyor-screw"],
  ["pump", undefined],
  ["convoyeur", undefined],
  ["turbine centrifuge", undefined],
  ["tour de refroidissement", undefined],
])("the machine %s is %s", (text, id) => {
  expect(readMachine(text).value).toBe(id);
});

test.each([
  ["étoile/triangle", "cage-star-delta"],
  ["DOL", "cage-direct"],
  ["moteur asynchrone", "cage-direct"],
  ["diesel 6 cyl.", "engine-6-cylinders"],
  ["diesel", undefined],
])("the motor %s is %s", (text, id) => {
  expect(readPrimeMover(text).value).toBe(id);
});

test("JSON takes null for an absent field, and names a wrong or unknown one", () => {
  expect(readDutyJson({ ...duty, centreMm: null }).ok).toBe(true);
  expect(
    faults(readDutyJson({ ...duty, motorKw: "11", family: "rope", centerMm: 3 })).sort(),
  ).toEqual([
    "centerMm engine.problems.unknown-field",
    "family files.duty.choices",
    "motorKw engine.problems.not-a-number",
  ]);
  expect(faults(readCheckJson(null))).toEqual([" engine.problems.not-an-object"]);
});

test("an empty form is told all that it lacks, and no more", () => {
  const fields = (texts) =>
    readDutyText(texts)
      .problems.map(({ field }) => field)
      .sort();
  expect(fields({})).toEqual(["drivenRpm", "driverRpm", "machine", "motorKw"]);
  expect(fields({ motorKw: "4", driverRpm: "1450", drivenRpm: "960", serviceFactor: "?" })).toEqual(
    ["serviceFactor"],
  );
});
