import { zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { titled } from "@/lib/formats/files/columns";
import { readTable, type ReadOptions } from "@/lib/formats/files/read-table";
import { textCell, workbook } from "./workbooks";

const spec = {
  titles: { code: titled("code", "reference"), price: titled("prix|price") },
  required: ["code", "price"],
  numeric: ["price"],
  maxRows: 100,
} as const;

const open = (file: string | Uint8Array, options?: ReadOptions) =>
  readTable<"code" | "price">(Buffer.from(file), spec, options);

async function rows(file: string | Uint8Array, options?: ReadOptions) {
  const table = await open(file, options);
  return table.rows.map((row) => [row.row, table.text(row, "code"), table.text(row, "price")]);
}

describe("CSV", () => {
  const text = "Référence;Prix\r\nCourroie dentée à côtes;37,45\r\n";
  const expected = [[2, "Courroie dentée à côtes", "37,45"]];

  test.each(["utf-8", "utf-16le", "utf-16be", "windows-1252", "macintosh", "cp850"])(
    "%s without a mark",
    async (encoding) => {
      expect(await rows(iconv.encode(text, encoding))).toEqual(expected);
    },
  );

  test.each(["utf-8", "utf-16le", "utf-16be", "utf-32le"])("%s with a mark", async (encoding) => {
    expect(await rows(iconv.encode(text, encoding, { addBOM: true }))).toEqual(expected);
  });

  test("a stray Windows byte spoils no UTF-8 around it", async () => {
    const file = Buffer.concat([Buffer.from("code;prix\nNoë Łódź "), Buffer.from("é;1", "latin1")]);
    expect(await rows(file)).toEqual([[2, "Noë Łódź é", "1"]]);
  });

  test("a code page that cannot be detected can be chosen", async () => {
    const file = iconv.encode("code;prix\nŁódź;1", "windows-1250");
    expect(await rows(file, { encoding: "windows-1250" })).toEqual([[2, "Łódź", "1"]]);
  });

  test.each([",", ";", "\t", "|"])("separated by %j", async (separator) => {
    expect(await rows(`price${separator}code\n1.5${separator}A`)).toEqual([[2, "A", "1.5"]]);
  });

  test("rows keep their numbers past titles, blanks, repeated headers and mixed line ends", async () => {
    const file = "Tarif, 2027\nValable, HT\r\n\r\ncode;prix\rA;1,5\n;\ncode;prix\nB;2,5";
    expect(await rows(file)).toEqual([
      [5, "A", "1,5"],
      [8, "B", "2,5"],
    ]);
  });

  test("a sep= line, padded quotes, inch marks and Excel's text formula", async () => {
    expect(await rows('sep=~\ncode~prix\n "a~b" ~1\n1 5/8"~2\n="007"~3')).toEqual([
      [3, "a~b", "1"],
      [4, '1 5/8"', "2"],
      [5, "007", "3"],
    ]);
  });

  test("a stray quote names its row and swallows no other", async () => {
    await expect(rows('code;prix\n"A;1\n"B;2\n')).rejects.toMatchObject({
      key: "files.unclosedQuote",
      values: { row: 2 },
    });
  });

  test("an unquoted decimal comma between commas is a fault, not a price of 37", async () => {
    const table = await open("code,price\nA,37,45\nB,2");
    expect(table.rows.map((row) => table.misalignment(row)?.key)).toEqual([
      "files.tooManyValues",
      undefined,
    ]);
  });
});

describe("columns", () => {
  test("unknown titles are left to the user, who names them by title or letter", async () => {
    const file = "Liste\nPièce;Montant\nA;1\nB;2";
    expect((await open(file)).unresolved).toEqual(["code", "price"]);
    expect((await rows(file, { columns: { code: "piece", price: "B" } }))[0]).toEqual([
      3,
      "A",
      "1",
    ]);
  });

  test("a file without titles loses no row", async () => {
    expect(await rows("A;1\nB;2", { columns: { code: "A", price: "B" } })).toHaveLength(2);
  });

  test.each(["code;prix;price", "code;Prix (TTC)", "code;Prix (€)", "code;Prix (за 100)"])(
    "%s is asked about",
    async (header) => {
      expect((await open(`${header}\nA;1`)).unresolved).toEqual(["price"]);
    },
  );
});

describe("XLSX", () => {
  const header = `<row r="1">${textCell("A1", "code")}${textCell("B1", "price")}</row>`;

  test("the sheet with the list is found, and cells read as they are shown", async () => {
    const list = [
      [],
      ["Code", "Prix"],
      [{ value: 42, format: "00000" }, 0.1 + 0.2],
      ["B", { value: 0.125, format: "0.0%" }],
      ["C", { value: new Date("2027-03-01"), format: "dd/mm/yyyy" }],
      ["D", { value: 1.005, format: '#,##0.000 "EUR"' }],
    ];
    const file = await writeExcelFile([
      { sheet: "Notice", data: [["Read me"]] },
      { sheet: "Tarif", data: list },
    ]).toBuffer();
    expect(await rows(file)).toEqual([
      [3, "00042", "0.3"],
      [4, "B", "12.5%"],
      [5, "C", "2027-03-01"],
      [6, "D", "1.0050 EUR"],
    ]);
  });

  test("a formula gives its result, an error stays visible, and a far row costs nothing", async () => {
    const file = workbook(
      `${header}<row><c t="s"><v>0</v></c><c><f>1+1</f><v>2</v></c></row>
       <row r="1048576">${textCell("A1048576", "B")}<c t="e"><v>#N/A</v></c></row>`,
      { "xl/sharedStrings.xml": "<sst><si><r><t>R&amp;</t></r><r><t>D</t></r></si></sst>" },
    );
    expect(await rows(file)).toEqual([
      [2, "R&D", "2"],
      [1048576, "B", "#N/A"],
    ]);
  });

  test("an escaped carriage return adds no line, and an astral character stays whole", async () => {
    const file = workbook(
      `${header}<row>${textCell("A2", "a_x000D_\r\nb_x000D_\nc &#x1f61c;&#128540;")}</row>`,
    );
    expect(await rows(file)).toEqual([[2, "a\nb\nc 😜😜", ""]]);
  });

  test.each([
    ["files.damaged", workbook(header).subarray(0, 200)],
    ["files.tooManyColumns", workbook(`<row>${textCell("XFD1", "x")}</row>`)],
    ["files.empty", workbook("")],
  ])("%s", async (key, file) => {
    await expect(open(file)).rejects.toMatchObject({ key });
  });
});

test.each([
  ["files.empty", " \n;;\n"],
  ["files.oldExcel", Buffer.from("d0cf11e0a1b11ae1", "hex")],
  ["files.openDocument", zipSync({ "content.xml": Buffer.from("<office:text/>") })],
  ["files.pdf", "%PDF-1.7\n"],
  ["files.notTable", zipSync({ "notes.txt": new Uint8Array() })],
  ["files.notTable", "<html><table>"],
  ["files.notTable", Uint8Array.from({ length: 256 }, (_, byte) => byte)],
  ["files.tooManyRows", `code;prix\n${"A;1\n".repeat(101)}`],
  ["files.tooLarge", Buffer.alloc(20 * 1024 * 1024 + 1)],
])("%s", async (key, file) => {
  await expect(open(file)).rejects.toMatchObject({ key });
});
