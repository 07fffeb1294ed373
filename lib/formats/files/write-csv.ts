import { stringify } from "csv-stringify/sync";
import type { Locale } from "@/lib/formats/i18n/locales";
import { guardFormula, unambiguous, type OutputCell, type OutputTable } from "./cells";

const ROWS_PER_CHUNK = 500;

function cellText(cell: OutputCell, french: boolean): string {
  if (cell === null) return "";
  if (typeof cell === "string") return guardFormula(cell);
  if (typeof cell === "object" && "date" in cell) return guardFormula(cell.date);
  const decimal = unambiguous(typeof cell === "number" ? String(cell) : cell.decimal);
  if (Number.isNaN(Number(decimal))) throw new TypeError(`Not a decimal: ${decimal}`);
  return french ? decimal.replace(".", ",") : decimal;
}

/** Plain CSV, or with `excelLocale` the form that Excel opens by double click in that language. */
export async function* writeCsv(table: OutputTable, excelLocale?: Locale): AsyncGenerator<Buffer> {
  const french = excelLocale === "fr";
  const options = {
    delimiter: french ? ";" : ",",
    record_delimiter: excelLocale ? "\r\n" : "\n",
    quoted_match: french ? /[\r\n\t]/ : /[\r\n\t;]/,
  };
  const header = [table.header.map(guardFormula)];
  yield Buffer.from(stringify(header, { ...options, bom: excelLocale !== undefined }));
  let records: string[][] = [];
  for await (const row of table.rows) {
    if (records.push(row.map((cell) => cellText(cell, french))) < ROWS_PER_CHUNK) continue;
    yield Buffer.from(stringify(records, options));
    records = [];
  }
  if (records.length > 0) yield Buffer.from(stringify(records, options));
}
