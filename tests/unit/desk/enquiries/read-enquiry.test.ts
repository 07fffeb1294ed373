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

test("a power in watts is not one in kW", async () => {
  const { rows } = await readEnquiry(readFileSync("tests/fixtures/files/enquiry-watts.csv"));
  expect(rows[0].input).toMatchObject({ motorKw: 0.25, centreMm: 500 });
});

const drive = (titles, cells, line = "") =>
  read(`${line}\nN1;N2;FS;${titles}\n1450;960;1,2;${cells}`);

test.each([
  ["Puissance en watts;Entraxe (mètres)", "250;0,5", "", 0.25, 500],
  ["Power [kilowatts];Centres (feet)", "4;2", "", 4, 609.6],
  ["Puissance (W, plaque);Entraxe (approx.)", "250;500", "", 0.25, 500],
  ["Power;Unit;Centres;Unit", "250;W;50;cm", "", 0.25, 500],
  ["Puissance (K W);Entraxe (M M)", "15;500", "", 15, 500],
  ["Puissance;Entraxe;Remarque;Unité", "250;500;;W", "", 0.25, 500],
  ["Puissance;Entraxe", "250;20", "Puissances en W, dimensions en pouces", 0.25, 508],
  ["Puissance;Entraxe", "250;20", "Unités : pouces, W", 0.25, 508],
  ["Puissance (kW);Entraxe", "4;500", "Puissances en ch", 4, 500],
])("the units of %s apply", async (titles, cells, line, motorKw, centreMm) => {
  expect((await drive(titles, cells, line)).rows[0].input).toMatchObject({ motorKw, centreMm });
});

test.each([
  ["Puissance (dixièmes de kW);Entraxe", "", "motorKw"],
  ["Puissance (kW ou ch);Entraxe", "", "motorKw"],
  ["Puissance (kW) (ch);Entraxe", "", "motorKw"],
  ["Puissance;Entraxe (toises)", "", "centreMm"],
  ["Puissance;Heures (par semaine)", "", "hoursPerDay"],
  ["Puissance;Qté (paires)", "", "quantity"],
  ["Puissance;Entraxe", "Puissances en BTU/h", "motorKw"],
])("%s %s is asked about", async (titles, line, field) => {
  await expect(drive(titles, "4;20", line)).rejects.toMatchObject({
    key: expect.stringContaining("lists.doubt."),
    values: { field },
  });
});

test("a unit alone under the first title is no heading", async () => {
  const { rows } = await read("Puissance;N1;N2;FS\n(watts)\n250;1450;960;1,2");
  expect(rows).toMatchObject([{ input: { motorKw: 0.25 } }]);
});

test("a column that is pointed out is read as it is", async () => {
  const file = Buffer.from("N1;N2;FS;Puissance (relevée)\n1450;960;1,2;4");
  expect((await readEnquiry(file, { columns: { motorKw: "D" } })).rows[0].input.motorKw).toBe(4);
});
