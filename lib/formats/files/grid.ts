import { UserError } from "@/lib/formats/errors";
import { unambiguous } from "./cells";
import { HEADER_SEARCH_ROWS, MAX_CELLS, MAX_COLUMNS } from "./limits";

export interface NumberStyle {
  /** What the format writes beside the digits, such as a currency or a unit. */
  unit: string;
  date?: true;
  show(value: number): string;
}

/** As a figure it has its exact value; as a code, it is what the spreadsheet shows. */
export class FormattedNumber {
  constructor(
    readonly value: number,
    readonly style: NumberStyle,
  ) {}

  toString(): string {
    return this.style.show(this.value);
  }
}

/** A number comes only from a workbook's numeric cell, whose decimal mark is never in doubt. */
export type Cell = string | number | FormattedNumber;

export interface GridRow {
  /** As a spreadsheet numbers it: from 1, counting blank rows. */
  row: number;
  cells: (Cell | undefined)[];
}

export interface Sheet {
  name: string;
  read: () => Promise<GridRow[]>;
}

export function isFilled(cell: Cell | undefined): boolean {
  return cell !== undefined && cell !== "";
}

export function isFigure(cell: Cell | undefined): boolean {
  return typeof cell === "string" ? /^[^\p{L}\d/]{0,4}\d/u.test(cell) : cell !== undefined;
}

export const textsOf = ({ cells }: GridRow): string[] =>
  Array.from(cells, (cell) => String(cell ?? ""));

/** A numeric cell as it would be typed, with the unit of its format. */
export function figureText(cell: number | FormattedNumber): string {
  if (typeof cell === "number") return unambiguous(String(cell));
  const { date, unit } = cell.style;
  return date ? String(cell) : figureText(cell.value) + (unit && ` ${unit}`);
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
  private readonly rows: GridRow[] = [];
  private readonly merges: [column: number, firstRow: number, lastRow: number][] = [];
  private cellCount = 0;

  constructor(private readonly maxRows: number) {}

  add(row: GridRow): void {
    if (!row.cells.some(isFilled)) return;
    if (row.cells.length > MAX_COLUMNS) {
      throw new UserError("files.tooManyColumns", { max: MAX_COLUMNS });
    }
    this.count(row.cells.length);
    if (this.rows.push(row) > this.maxRows + HEADER_SEARCH_ROWS) {
      throw new UserError("files.tooManyRows", { max: this.maxRows });
    }
  }

  /** A cell merged down over several rows holds for each of them. */
  merge(column: number, firstRow: number, lastRow: number): void {
    if (!(lastRow > firstRow)) return;
    this.count(Math.min(lastRow - firstRow, this.maxRows));
    this.merges.push([column, firstRow, Math.min(lastRow, firstRow + this.maxRows)]);
  }

  finish(): GridRow[] {
    if (this.merges.length === 0) return this.rows;
    const cellsAt = new Map(this.rows.map(({ row, cells }) => [row, cells]));
    for (const [column, firstRow, lastRow] of this.merges) {
      const value = cellsAt.get(firstRow)?.[column];
      for (let row = firstRow + 1; row <= lastRow && isFilled(value); row++) {
        const cells = cellsAt.get(row);
        if (cells && !isFilled(cells[column])) cells[column] = value;
      }
    }
    return this.rows;
  }

  private count(cells: number): void {
    this.cellCount += cells;
    if (this.cellCount > MAX_CELLS) throw new UserError("files.tooManyCells", { max: MAX_CELLS });
  }
}
