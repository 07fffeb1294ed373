import { expect, it } from "vitest";
import { readSurveyRow } from "@/lib/desk/enquiries/survey-row";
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
  ["SPB 180", "spb250", "SPB 2500", [180, 250]],
  ["180 SPB", "Poulie SPB 250 MA 3020", "SPB 2500", [180, 250]],
  ["SPB Ø 180", "250 SPB 6", "XPB 2500", [180, 250]],
  // Each of these is a belt's code too.
  ["B 140", "B 180", "B 60", [140, 180]],
  ["SPZ 180", "SPZ 630", "SPZ 3000", [180, 630]],
])(
  "takes %j and %j for pulleys once the belts are counted",
  (driverCode, drivenCode, beltCode, sizes) => {
    const codes = { ...typed, driverCode, drivenCode, beltCode };
    expect(readCheck({ ...codes, beltCount: "3" })).toMatchObject({
      value: { driverPulley: sizes[0], drivenPulley: sizes[1], belts: 3 },
    });
    expect(readCheck(codes).problems).toEqual([
      { field: "beltCount", problem: { key: "sizing.check.countNeeded" } },
    ]);
  },
);

it.each(["0", "2.5", "60", "some"])("blames a count of %j, and not the pulleys", (beltCount) => {
  const codes = { driverCode: "SPA 180", drivenCode: "SPA 250", beltCount };
  expect(readCheck({ ...typed, ...codes }).problems).toMatchObject([{ field: "beltCount" }]);
});

it("reads such pulleys in a survey's row, and asks for its count by its column", () => {
  const row = { ...typed, driverCode: "SPA 180", drivenCode: "SPA 250" };
  expect(readSurveyRow({ ...row, belts: "4" })).toEqual(readCheck(typed));
  expect(readSurveyRow(row).problems).toMatchObject([{ field: "belts" }]);
});

it.each([
  ["beltCode", "3-SPA 2800", "designations.nearMiss.banded"],
  ["beltCode", "SPA 2755 Li", "designations.doubt.length-kind"],
  ["beltCode", "180 SPA 4", "engine.problems.unknown-code"],
  ["beltCode", "6205-2RS", "engine.problems.unknown-code"],
  ["beltCode", "", "engine.problems.required"],
  ["driverCode", "SPA 2800", "engine.problems.unknown-code"],
  ["drivenCode", "SPB250X4", "engine.problems.mixed-parts"],
])("says beside %s what is wrong with %j", (field, text, key) => {
  expect(readCheck({ ...typed, [field]: text })).toEqual({
    ok: false,
    problems: [{ field, problem: { key } }],
  });
});
