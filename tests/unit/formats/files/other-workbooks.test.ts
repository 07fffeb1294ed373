import { utils, write } from "@e965/xlsx";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { titled } from "@/lib/formats/files/columns";
import { readTable } from "@/lib/formats/files/read-table";

const spec = {
  titles: { code: titled("code"), price: titled("prix") },
  required: ["code", "price"],
  numeric: ["price"],
  maxRows: 100,
};

async function rows(file) {
  const table = await readTable(Buffer.from(file), spec);
  return table.rows.map((row) => [row.row, table.text(row, "code"), table.text(row, "price")]);
}

function book(bookType, cells) {
  const sheet = { ...utils.aoa_to_sheet(cells), "!merges": [utils.decode_range("A4:A5")] };
  const hidden = utils.aoa_to_sheet([cells[0], ["old", 1]]);
  const Workbook = { Sheets: [{ Hidden: 1 }, {}] };
  const whole = { SheetNames: ["Old", "Tarif"], Sheets: { Old: hidden, Tarif: sheet }, Workbook };
  return write(whole, { bookType, type: "buffer" });
}

test.each(["xls", "xlsb", "xlml"])("%s reads like XLSX", async (bookType) => {
  const file = book(bookType, [
    ["Code", "Prix"],
    [{ t: "n", v: 19, z: "00000" }, 0.1 + 0.2],
    ["Łódź é", { t: "e", v: 42 }],
    ["C", { t: "n", v: 41.205, z: "[$$-409]#,##0.00" }],
    [null, 2],
  ]);
  expect(await rows(file)).toEqual([
    [2, "00019", "0.3"],
    [3, "Łódź é", "#N/A"],
    [4, "C", "41.2050 $"],
    [5, "C", "2"],
  ]);
});

function ods(body) {
  const xml = `<office:document-content><office:automatic-styles>
    <style:style style:name="ta2"><style:table-properties table:display="false"/></style:style>
    </office:automatic-styles><office:body><office:spreadsheet>
    <table:table table:name="Old" table:style-name="ta2">${row(text("Code"), text("Prix"))}</table:table>
    <table:table table:name="Tarif">${row(text("Code"), text("Prix"))}${body}</table:table>
    </office:spreadsheet></office:body></office:document-content>`;
  return zipSync({ "content.xml": strToU8(xml) });
}
const row = (...cells) => `<table:table-row>${cells.join("")}</table:table-row>`;
const cell = (attributes, shown, more = "") =>
  `<table:table-cell ${attributes}>${more}<text:p>${shown}</text:p></table:table-cell>`;
const text = (shown, attributes = "") => cell(`office:value-type="string" ${attributes}`, shown);
const number = (value, shown) => cell(`office:value-type="float" office:value="${value}"`, shown);
const repeated = (count, cells) =>
  `<table:table-row table:number-rows-repeated="${count}">${cells}</table:table-row>`;
const blank = `<table:table-cell table:number-columns-repeated="16384"/>`;

test("an OpenDocument spreadsheet reads like XLSX", async () => {
  const comment = "<office:annotation><text:p>check</text:p></office:annotation>";
  const dollars = `office:value-type="currency" office:currency="USD" office:value="41.2"`;
  const file = ods(
    row(number(19, "00019"), number(1204.505, "1 204,51"), blank) +
      repeated(3, blank) +
      row(cell("", "a<text:s/>b", comment), text("#N/A")) +
      row(text("C", `table:number-rows-spanned="2"`), cell(dollars, "41,20")) +
      row("<table:covered-table-cell/>", number(2, "2,00 €")) +
      repeated(1_048_000, blank),
  );
  expect(await rows(file)).toEqual([
    [2, "00019", "1204.505"],
    [6, "a b", "#N/A"],
    [7, "C", "41.2 USD"],
    [8, "C", "2 €"],
  ]);
});

test("a web page saved as .xls reads like XLSX, and so does a web archive", async () => {
  const page = `<html><head><style>td {}</style></head><body><h1>Tarif</h1><table>
    <tr><th>Code<th>Prix
    <tr><td rowspan=2>R&amp;D dent&eacute;e é<td x:num="13.7512">13,75&nbsp;&euro;
    <tr><td>1,5</table></body></html>`;
  const expected = [
    [3, "R&D dentée é", "13.7512 €"],
    [4, "R&D dentée é", "1,5"],
  ];
  expect(await rows(page)).toEqual(expected);
  const quoted = page.replaceAll("=", "=3D").replace("é", "=\r\n=E9");
  const archive = `MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="b"\r\n\r\n--b\r
Content-Transfer-Encoding: quoted-printable\r\nContent-Type: text/html\r\n\r\n${quoted}\r\n--b--`;
  expect(await rows(archive)).toEqual(expected);
});

test.each([
  ["files.tooManyRows", () => book("xls", [["Code", "Prix"], ...Array(200).fill(["A", 1])])],
  ["files.tooManyRows", () => ods(repeated(1e9, number(1, "1")))],
  ["files.tooManyColumns", () => ods(row(text("x", `table:number-columns-repeated="1000000000"`)))],
  ["files.tooManyRows", () => `<table>${"<tr><td>1".repeat(200)}`],
  ["files.tooManyColumns", () => `<table><tr><td colspan="1000000000">1<td>2`],
  ["files.damaged", () => `<table><tr><td>${"<b>".repeat(1000)}`],
])("the limits hold: %s %#", async (key, make) => {
  await expect(rows(make())).rejects.toMatchObject({ key });
});
