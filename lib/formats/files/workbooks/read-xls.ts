import { execFile } from "node:child_process";
import { join } from "node:path";
import { UserError } from "@/lib/formats/errors";
import { cleanText, Grid, type Cell, type Sheet } from "../grid";
import { MAX_CELL_CHARS } from "../limits";
import { asNumber, cellFormat, type CellFormat } from "./number-format";
import type { StoredCell, StoredSheet } from "./xls-process";

const MAX_HEAP_MB = 512;
const MAX_ANSWER_BYTES = 64 * 1024 * 1024;
const MAX_SECONDS = 40;

/** SheetJS holds a whole workbook in memory and never yields, so it gets a process that can be capped. */
function convert(bytes: Buffer): Promise<string> {
  const program = join(process.env.ENTRAXE_ROOT ?? process.cwd(), "dist", "xls-process.js");
  return new Promise((resolve, reject) => {
    const { stdin } = execFile(
      process.execPath,
      [`--max-old-space-size=${MAX_HEAP_MB}`, program],
      { timeout: MAX_SECONDS * 1000, maxBuffer: MAX_ANSWER_BYTES },
      (error, answer, complaint) => {
        if (!error) resolve(answer);
        else if (complaint.includes("MODULE_NOT_FOUND")) reject(error);
        else reject(new UserError(error.code === 1 ? "files.oldExcel" : "lists.tooHeavy"));
      },
    );
    stdin?.on("error", () => {
      // A process that stops before it has read the file is reported above.
    });
    stdin?.end(bytes);
  });
}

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
  const sheets = JSON.parse(await convert(bytes)) as StoredSheet[];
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
