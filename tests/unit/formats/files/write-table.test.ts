import { buffer } from "node:stream/consumers";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { readSheet } from "read-excel-file/node";
import { expect, test } from "vitest";
import { titled } from "@/lib/formats/files/columns";
import { cleanText } from "@/lib/formats/files/grid";
import { readTable } from "@/lib/formats/files/read-table";
import { tableFormats, tableDownload, writeTable } from "@/lib/formats/files/write-table";

const table = {
  header: ["Référence", "Prix", "Date"],
  rows: [['Poulie; 1 5/8"', { decimal: "1204.5" }, { date: "2027-01-31" }]],
};

test("CSV for a French Excel has a byte-order mark, semicolons and decimal commas", async () => {
  expect((await buffer(writeTable(table, "excel-csv", "fr"))).toString()).toBe(
    '\ufeffRéférence;Prix;Date\r\n"Poulie; 1 5/8""";1204,5;2027-01-31\r\n',
  );
});

test("plain CSV is the same in every language", async () => {
  expect((await buffer(writeTable(table, "csv", "fr"))).toString()).toBe(
    'Référence,Prix,Date\n"Poulie; 1 5/8""",1204.5,2027-01-31\n',
  );
});

test("another library reads the workbook's text, numbers and dates", async () => {
  expect(await readSheet(await buffer(writeTable(table, "xlsx", "en")))).toEqual([
    table.header,
    ['Poulie; 1 5/8"', 1204.5, new Date("2027-01-31")],
  ]);
});

test("no text becomes a formula, and a negative number stays a number", async () => {
  const rows = [["=1+1", "+33 1", "-x", "@A1", " =A1", "\t=A1", { decimal: "-5" }]];
  const csv = await buffer(writeTable({ header: ["a"], rows }, "csv", "en"));
  expect(parse(csv, { from_line: 2 })).toEqual([
    ["'=1+1", "'+33 1", "'-x", "'@A1", "' =A1", "'\t=A1", "-5"],
  ]);
});

test.each(tableFormats)("any text written as %s reads back unchanged", async (format) => {
  const spec = {
    titles: { a: titled("a"), b: titled("b") },
    required: [],
    numeric: [],
    maxRows: 99,
  };
  const unit = fc.constantFrom(..."=+-@'\";,\n\t <&é€Łx", "_x0041_");
  const texts = fc.array(fc.string({ unit }).map(cleanText), { minLength: 1 });
  const property = fc.asyncProperty(texts, async (values) => {
    const rows = values.map((value) => ["key", value]);
    const file = await buffer(writeTable({ header: ["a", "b"], rows }, format, "fr"));
    const read = await readTable(file, spec);
    expect(read.rows.map((row) => read.text(row, "b"))).toEqual(values);
  });
  await fc.assert(property, { seed: 7, numRuns: 150 });
});

test.each(tableFormats)("a cancelled %s download releases its rows", async (format) => {
  let released = false;
  function* endless() {
    try {
      for (let row = 0; ; row++) yield [row];
    } finally {
      released = true;
    }
  }
  const { body } = tableDownload({ header: ["n"], rows: endless() }, format, "en", "list");
  const reader = body.getReader();
  await reader.read();
  await reader.read();
  await reader.cancel();
  expect(released).toBe(true);
});
