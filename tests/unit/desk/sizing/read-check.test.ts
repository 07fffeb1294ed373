import { expect, it } from "vitest";
import { readCheck } from "@/lib/desk/sizing/read-check";

const typed = {
  motorKw: "50",
  driverRpm: "2880",
  serviceFactor: "1.3",
  driverCode: "SPA180X4",
  drivenCode: "Poulie SPA 250 x 4 gorges MA 3020",
  beltCode: "COURROIE SPA 2800 Lw",
};

it("reads a drive's parts as a supplier writes them", () => {
  expect(readCheck(typed)).toMatchObject({
    ok: true,
    value: { profile: "SPA", driverPulley: 180, drivenPulley: 250, beltLengthMm: 2800, belts: 4 },
  });
});

it("takes a code that could be a belt's for a pulley's, in a pulley's field", () => {
  const codes = { driverCode: "20 XL 037", drivenCode: "60 XL 037", beltCode: "200 XL 037" };
  expect(readCheck({ ...typed, ...codes })).toMatchObject({ value: { drivenPulley: 60 } });
});

it.each([
  ["beltCode", "3-SPA 2800", "designations.nearMiss.banded"],
  ["beltCode", "SPA 2755 Li", "designations.doubt.length-kind"],
  ["beltCode", "180 SPA 4", "engine.problems.unknown-code"],
  ["beltCode", "6205-2RS", "engine.problems.unknown-code"],
  ["beltCode", "", "engine.problems.required"],
  ["driverCode", "SPA 180", "designations.doubt.grooves"],
  ["driverCode", "SPA 2800", "engine.problems.unknown-code"],
  ["drivenCode", "SPB250X4", "engine.problems.mixed-parts"],
])("says beside %s what is wrong with %j", (field, text, key) => {
  expect(readCheck({ ...typed, [field]: text })).toEqual({
    ok: false,
    problems: [{ field, problem: { key } }],
  });
});
