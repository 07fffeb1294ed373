import { UserError } from "@/lib/formats/errors";
import { HEADER_SEARCH_ROWS, MAX_CELLS, MAX_COLUMNS } from "./limits";

/** A number comes only from a workbook's numeric cell, whose meaning is never in doubt. */
export type Cell = string | number;

export interface GridRow {
  /** As a spreadsheet numbers it: from 1, counting blank rows. */
  row: number;
  cells: (Cell | undefined)[];
}

export function isFilled(cell: Cell | undefined): boolean {
  return cell !== undefined && cell !== "";
}

/** Drops what a database or a page cannot hold, and the invisible signs that pasting leaves. */
export function cleanText(text: string): string {
  if (/^[ -~\xae-\xff]*$/.test(text)) return text.trim();
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/\x1b\[[\d;]*m/g, "")
    .replace(
      /[\0-\x08\x0b-\x1f\x7f-\x9f\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]|\p{Cs}/gu,
      "",
    )
    .normalize()
    .trim();
}

/** Gathers the filled rows of a sheet, and stops the reading as soon as a limit is passed. */
export class Grid {
  readonly rows: GridRow[] = [];
  private cellCount = 0;

  constructor(private readonly maxRows: number) {}

  add(row: GridRow): void {
    if (!row.cells.some(isFilled)) return;
    this.cellCount += row.cells.length;
    if (row.cells.length > MAX_COLUMNS) {
      throw new UserError("files.tooManyColumns", { max: MAX_COLUMNS });
    }
    if (this.cellCount > MAX_CELLS) throw new UserError("files.tooManyCells", { max: MAX_CELLS });
    if (this.rows.push(row) > this.maxRows + HEADER_SEARCH_ROWS) {
      throw new UserError("files.tooManyRows", { max: this.maxRows });
    }
  }
}
