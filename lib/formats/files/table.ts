import { UserError } from "@/lib/formats/errors";
import type { Message } from "@/lib/formats/i18n/translator";
import { inferDecimalMark, type DecimalMark } from "@/lib/formats/input/number";
import { unambiguous } from "./cells";
import type { Columns, Header, TableSpec } from "./columns";
import { isFilled, type GridRow } from "./grid";
import { listBody } from "./list-body";

export interface TableSource {
  encoding?: string;
  separator?: string;
  sheet?: string;
  /** Every visible sheet of a workbook. */
  sheets: string[];
}

/** A fault in one row. `column` is the title that the file gives to the faulty cell, and
 * `field` our name for it; neither is there when the whole row is at fault. */
export interface RowProblem {
  row: number;
  column?: string;
  field?: string;
  problem: Message;
}

/** The rows under a header, addressed by field. */
export class Table<Field extends string> {
  readonly fields: Field[];
  /** One per column; empty where the file has none. */
  readonly titles: string[];
  readonly columns: Columns<Field>;
  readonly rows: GridRow[];
  private readonly contested: Set<Field>;
  private readonly headerWidth: number;
  private readonly totalRow?: number;
  private readonly evenRows: boolean;
  private readonly marks = new Map<Field, DecimalMark | undefined>();

  constructor(
    private readonly spec: TableSpec<Field>,
    grid: GridRow[],
    { titleRow, columns, contested }: Header<Field>,
    readonly source: TableSource,
    private readonly chosenMark?: DecimalMark,
  ) {
    const { titles, rows, totalRow } = listBody(grid, titleRow);
    this.rows = rows;
    this.totalRow = totalRow;
    const width = this.rows.reduce((max, row) => Math.max(max, row.cells.length), titles.length);
    this.titles = Array.from({ length: width }, (_, index) => titles[index] ?? "");
    this.headerWidth = titleRow ? titles.length : width;
    const asWide = this.rows.filter((row) => row.cells.length === this.headerWidth).length;
    this.evenRows = asWide * 2 >= this.rows.length;
    this.fields = Object.keys(spec.titles) as Field[];
    this.columns = { ...columns };
    this.contested = new Set(contested);
  }

  /** Fields that the user must point out: required and absent, or claimed by two columns. */
  get unresolved(): Field[] {
    return this.fields.filter(
      (field) =>
        this.contested.has(field) || (this.spec.required.includes(field) && !this.has(field)),
    );
  }

  /** For a reader with no mapping step. */
  requireColumns(): void {
    const [field] = this.unresolved;
    if (field === undefined) return;
    const titles = this.titles.filter(Boolean).join(", ").slice(0, 400) || "–";
    const key = this.contested.has(field) ? "files.contestedColumn" : "files.missingColumns";
    const fields = this.contested.has(field) ? field : this.unresolved.join(", ");
    throw new UserError(key, { fields, titles });
  }

  /** What was left unread, to be shown: a column or another sheet may have mattered. */
  get notes(): Message[] {
    const used = Object.values(this.columns);
    const ignored = this.titles.filter((title, index) => title !== "" && !used.includes(index));
    const { sheet = "", sheets } = this.source;
    const notes: Message[] = [];
    if (sheets.length > 1)
      notes.push({ key: "files.oneSheet", values: { sheet, count: sheets.length } });
    if (this.totalRow) notes.push({ key: "files.totalRow", values: { row: this.totalRow } });
    if (ignored.length > 0) {
      notes.push({
        key: "files.ignoredColumns",
        values: { columns: ignored.join(", ").slice(0, 400) },
      });
    }
    return notes;
  }

  /** Gives a column to a field, taking it from any other. */
  assign(field: Field, index: number | undefined): void {
    for (const other of this.fields) {
      if (other === field || this.columns[other] === index) delete this.columns[other];
    }
    if (index !== undefined) this.columns[field] = index;
    this.contested.delete(field);
  }

  has(field: Field): boolean {
    return this.columns[field] !== undefined;
  }

  title(field: Field): string {
    return this.titles[this.columns[field] ?? -1] ?? "";
  }

  text(row: GridRow, field: Field): string {
    const index = this.columns[field];
    const cell = index === undefined ? undefined : row.cells[index];
    if (typeof cell !== "number") return cell ?? "";
    return this.spec.numeric.includes(field) ? unambiguous(String(cell)) : String(cell);
  }

  /**
   * How to read `1,450` in this cell: as the user said, else as the column's other values show,
   * else as the other numeric columns do. Between commas, a point is a decimal point.
   */
  decimalMark(row: GridRow, field: Field): DecimalMark | undefined {
    if (this.chosenMark) return this.chosenMark;
    if (!this.marks.has(field)) {
      const own = inferDecimalMark(this.typedValues([field]));
      this.marks.set(field, own ?? inferDecimalMark(this.typedValues(this.spec.numeric)));
    }
    const plainCsv = this.source.separator === "," && !this.text(row, field).includes(",");
    return this.marks.get(field) ?? (plainCsv ? "." : undefined);
  }

  /** An unquoted separator, as in `A,37,45`, shifts the cells: reading on would give 37. */
  misalignment({ cells }: GridRow): Message | undefined {
    const { separator } = this.source;
    if (separator === undefined || cells.length <= this.headerWidth) return undefined;
    const shifted =
      cells.slice(this.headerWidth).some(isFilled) || (separator === "," && this.evenRows);
    const values = { cells: cells.length, titles: this.headerWidth };
    return shifted ? { key: "files.tooManyValues", values } : undefined;
  }

  private *typedValues(fields: readonly Field[]): Generator<string> {
    for (const index of fields.flatMap((field): number[] =>
      this.has(field) ? [this.columns[field]!] : [],
    )) {
      for (const { cells } of this.rows) {
        const cell = cells[index];
        if (typeof cell === "string") yield cell.replace(/(?<=\d)\s*[a-z%/]+$/i, "");
      }
    }
  }
}
