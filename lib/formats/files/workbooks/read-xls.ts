import { UserError } from "@/lib/formats/errors";
import { runCapped } from "../capped-process";
import { cleanText, Grid, type Cell, type Sheet } from "../grid";
import { MAX_CELL_CHARS } from "../limits";
import { asNumber, cellFormat, type CellFormat } from "./number-format";
import type { StoredCell, StoredSheet } from "./xls-process";

/** The visible sheets of an `.xls` or `.xlsb` workbook, or of Excel 2003's XML. */
export async function readXls(bytes: Buffer, maxRows: number): Promise<Sheet[]> {
  const formats = new Map<string, CellFormat>();
  const cell = (stored: StoredCell): Cell => {
    if (typeof stored === "number") return asNumber(stored);
    if (!Array.isArray(stored)) return cleanText(stored?.slice(0, MAX_CELL_CHARS) ?? "");
    const [value, code] = stored;
    if (!formats.has(code)) formats.set(code, cellFormat(code));
    return formats.get(code)!(value);
  };
  // SheetJS holds a whole workbook in memory and never yields.
  const answer = await runCapped("xls-process", bytes, {
    unreadable: "files.oldExcel",
    tooHeavy: "lists.tooHeavy",
  });
  const sheets = JSON.parse(answer) as StoredSheet[];
  if (sheets.length === 0) throw new UserError("files.notTable");
  return sheets.map(({ name, rows, merges }) => ({
    name: cleanText(name),
    async read() {
      const grid = new Grid(maxRows);
      for (const [row, cells] of rows) grid.add({ row, cells: cells.map(cell) });
      for (const merge of merges) grid.merge(...merge);
      return grid.finish();
    },
  }));
}
