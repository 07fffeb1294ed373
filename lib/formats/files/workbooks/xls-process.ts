// A program of its own: a workbook comes in on standard input, and its visible sheets go out as JSON.
import { buffer } from "node:stream/consumers";
import { read, set_cptable, type CellObject } from "@e965/xlsx";
import * as codePages from "@e965/xlsx/dist/cpexcel.full.mjs";

/** A number comes with its format code, if it has one. */
export type StoredCell = string | number | [value: number, format: string] | null;

export interface StoredSheet {
  name: string;
  rows: [row: number, cells: StoredCell[]][];
  merges: [column: number, firstRow: number, lastRow: number][];
}

function stored({ t: type, v: value, z: format }: CellObject): StoredCell {
  if (type === "e") return "#N/A";
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value !== "number") return String(value ?? "");
  return format && format !== "General" ? [value, String(format)] : value;
}

set_cptable(codePages);
// The library's remarks must not run into the answer.
console.log = console.error;
const book = read(await buffer(process.stdin), {
  dense: true,
  cellNF: true,
  cellText: false,
  cellHTML: false,
  cellFormula: false,
});
const sheets = book.SheetNames.flatMap((name, index): StoredSheet[] => {
  const sheet = book.Sheets[name];
  if (!sheet || book.Workbook?.Sheets?.[index]?.Hidden) return [];
  const data: CellObject[][] = sheet["!data"] ?? [];
  return [
    {
      name,
      rows: data.flatMap((cells, row): StoredSheet["rows"] => [[row + 1, cells.map(stored)]]),
      merges: (sheet["!merges"] ?? []).map(({ s, e }) => [s.c, s.r + 1, e.r + 1]),
    },
  ];
});
process.stdout.write(JSON.stringify(sheets));
