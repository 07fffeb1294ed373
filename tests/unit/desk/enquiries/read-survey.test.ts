import fs from "node:fs";
import { buffer } from "node:stream/consumers";
import { expect, test } from "vitest";
import { enquiryTemplate, surveyTemplate } from "@/lib/desk/enquiries/enquiry-template";
import { isSurvey, readSurvey } from "@/lib/desk/enquiries/read-enquiry";
import { checkFieldsOf } from "@/lib/desk/enquiries/survey-row";
import { readCheck } from "@/lib/desk/sizing/read-check";
import { writeTable } from "@/lib/formats/files/write-table";
import { locales } from "@/lib/formats/i18n/locales";
import { translator } from "@/lib/formats/i18n/translator";

const service = "Motor power,Motor speed,Machine";
const file = (titles, cells = "") =>
  Buffer.from(`${service},${titles}\n4,1450,centrifugal fan,${cells}`);
const sizes = ({ input }) =>
  input && [
    input.profile,
    input.driverPulley,
    input.drivenPulley,
    input.beltLengthMm,
    input.widthMm ?? input.belts,
  ];

test("rows by codes, by sizes and by both are read from one list, and open on the checking page", async () => {
  const { rows, notes } = await readSurvey(fs.readFileSync("tests/fixtures/files/survey.csv"));
  expect(notes).toEqual([]);
  expect(rows.map(sizes)).toEqual([
    ["SPA", 140, 200, 2000, 4],
    ["SPA", 140, 200, 2000, 3],
    ["SPB", 250, 500, 3150, 4],
    ["SPZ", 100, 200, 1250, 2],
    undefined,
    ["SPZ", 112, 224, 630, 3],
  ]);
  expect(rows[4].problems).toMatchObject([{ row: 6, column: "Courroie" }]);
  expect(rows.map(({ texts }) => readCheck(checkFieldsOf(texts)).value)).toEqual(
    rows.map(({ input }) => input),
  );
});

test.each([
  [
    "Driving pulley code,Driven pulley code,Belt ref",
    "32-8M-30,64-8M-30,1200-8M-30",
    ["8M", 32, 64, 1200, 30],
  ],
  ["Driving pulley,Driven pulley,Belt", "32,64,HTD 1200-8M-30", ["8M", 32, 64, 1200, 30]],
  [
    "Driving pulley diameter (in),Driven pulley diameter (in),Belt,Belts",
    "5,10,XPZ1250,2",
    ["XPZ", 127, 254, 1250, 2],
  ],
  [
    "Driving pulley,Driven pulley,Belt,Length (in),Belts",
    "100 SPZ 2,200 SPZ 2,SPZ 1250,,",
    ["SPZ", 100, 200, 1250, 2],
  ],
])("%s", async (titles, cells, expected) => {
  expect(sizes((await readSurvey(file(titles, cells))).rows[0])).toEqual(expected);
});

test.each([
  ["100 SPA 2,200 SPZ 2,SPZ 1250,2", "Driving pulley"],
  ["100,200,SPZ 1250,", "Belts"],
  ["100 SPZ 2,200 SPZ 2,SPZ 1250,many", "Belts"],
  ["100,200,SPQ 1250,2", "Belt"],
])("the fault of %s is named by its column", async (cells, column) => {
  const { rows } = await readSurvey(file("Driving pulley,Driven pulley,Belt,Belts", cells));
  expect(rows[0].problems.map((problem) => problem.column)).toEqual([column]);
});

test.each([
  ["Driven speed,Centres", false],
  ["Driven speed,Profile,Driving pulley,Driven pulley", false],
  ["Driven speed,Belt", false],
  ["Driven speed,Belt,Driving pulley,Driven pulley", true],
  ["Profile,Belt length", true],
])("a list with %s is a survey: %s", async (titles, survey) => {
  expect(await isSurvey(file(titles))).toBe(survey);
});

test.each(locales)(
  "the templates in %s are told apart, and the survey's reads back whole",
  async (locale) => {
    const [duties, survey] = await Promise.all(
      [enquiryTemplate, surveyTemplate].map((template) =>
        buffer(writeTable(template(translator(locale)), "xlsx", locale)),
      ),
    );
    expect([await isSurvey(duties), await isSurvey(survey)]).toEqual([false, true]);
    const { rows, notes } = await readSurvey(survey);
    expect([notes, ...rows.map(sizes)]).toEqual([
      [],
      ["SPA", 140, 200, 2000, 4],
      ["SPZ", 112, 224, 1400, 3],
    ]);
  },
);
