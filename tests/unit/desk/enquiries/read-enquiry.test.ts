import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { expect, test } from "vitest";
import { enquirySpec, surveySpec } from "@/lib/desk/enquiries/enquiry-columns";
import { enquiryTemplate } from "@/lib/desk/enquiries/enquiry-template";
import { readEnquiry } from "@/lib/desk/enquiries/read-enquiry";
import { readTable } from "@/lib/formats/files/read-table";
import { writeTable } from "@/lib/formats/files/write-table";
import { locales } from "@/lib/formats/i18n/locales";
import { translator } from "@/lib/formats/i18n/translator";

const read = (text: string) => readEnquiry(Buffer.from(text));

test("a customer's list gives three duties, and the fourth row's fault", async () => {
  const { rows, notes } = await readEnquiry(readFileSync("tests/fixtures/files/enquiry.csv"));
  expect(notes).toEqual([]);
  expect(rows).toMatchObject([
    {
      row: 2,
      reference: "V-101",
      quantity: 2,
      input: {
        machine: "fan-centrifugal",
        motorKw: 11,
        driverRpm: 1450,
        drivenRpm: 2200,
        centreMm: 500,
        hoursPerDay: 8,
      },
    },
    { reference: "P-204", input: { machine: "pump-centrifugal", motorKw: 7.5 } },
    { reference: "P-205", input: { motorKw: expect.closeTo(11.03, 2) } },
    {
      row: 5,
      reference: "C-310",
      input: undefined,
      problems: [{ field: "drivenRpm", column: "Vitesse récepteur" }],
    },
  ]);
});

test("a unit in a title applies to its bare numbers, and an unknown column is reported", async () => {
  const { rows, notes } = await read(
    "Motor HP,Motor RPM,Driven RPM,Center distance (in),Service factor,Colour\n10,1750,875,20,1.4,red",
  );
  expect(rows[0].input).toMatchObject({ motorKw: expect.closeTo(7.457, 3), centreMm: 508 });
  expect(rows[0].texts).toMatchObject({ motorKw: "10 HP", centreMm: "20 in" });
  expect(notes).toEqual([{ key: "files.ignoredColumns", values: { columns: "Colour" } }]);
});

test("a unit in a title that cannot be converted is never taken for kW or rpm", async () => {
  const { rows } = await read(
    "Puissance (kVA);Vitesse moteur (Hz);Vitesse récepteur;FS\n10;50;960;1,2",
  );
  expect(rows[0].problems.map(({ field }) => field)).toEqual(["motorKw", "driverRpm"]);
});

test.each([enquirySpec, surveySpec])("the contract's field names are titles too", async (spec) => {
  const fields = Object.keys(spec.titles);
  const { columns } = await readTable(Buffer.from(fields.join()), spec);
  expect(columns).toEqual(Object.fromEntries(fields.map((field, index) => [field, index])));
});

test.each(locales)("the template in %s reads back whole", async (locale) => {
  const { rows, notes } = await readEnquiry(
    await buffer(writeTable(enquiryTemplate(translator(locale)), "xlsx", locale)),
  );
  expect([...notes, ...rows.flatMap(({ problems }) => problems)]).toEqual([]);
  expect(rows[0].input).toMatchObject({ absorbedKw: 7.7, driverShaftMm: 42, drivenShaftMm: 32 });
});

test("1,000 rows are read and 1,001 refused", async () => {
  const list = (count: number) =>
    `motorKw,driverRpm,drivenRpm,serviceFactor\n${"4,1450,960,1.2\n".repeat(count)}`;
  expect((await read(list(1000))).rows).toHaveLength(1000);
  await expect(read(list(1001))).rejects.toMatchObject({ key: "files.tooManyRows" });
});

test("a row of units joins the titles, and a closing total is no drive", async () => {
  const { rows, notes } = await read(
    "Repère;Puissance;N1;N2;FS;Qté\n;ch;tr/min;tr/min\nA;10;1450;960;1,2;3\nTotal;;;;;3",
  );
  expect(rows).toMatchObject([{ row: 3, input: { motorKw: expect.closeTo(7.355, 3) } }]);
  expect(notes).toEqual([{ key: "files.totalRow", values: { row: 4 } }]);
});
