import type { Message } from "@/lib/formats/i18n/translator";
import { readDecimal } from "@/lib/formats/input/number";
import { columnLetter } from "./cells";
import type { Cell } from "./grid";
import type { ListRow } from "./list-body";
import type { RowProblem, Table } from "./table";

/** What people write in a cell that they mean to leave empty. */
const NOTHING = /^(?:[-–—]|n\/?a|nc|null|none)$/i;
const SPREADSHEET_ERROR = /^(?:#(?:N\/[AD]|[A-ZÉ/0]+ ?[!?]|#+)|Err ?:\d{3})$/;
const PIECES = /^x\s*|\s*(?:x|u|pcs?|pi[eè]ces?|\+)\.?$/i;

/** Reads the cells of one row and gathers every fault in it. */
export class RowReader<Field extends string> {
  readonly problems: RowProblem[] = [];

  constructor(
    private readonly table: Table<Field>,
    readonly source: ListRow,
  ) {
    const problem = table.misalignment(source);
    if (problem) this.problems.push({ row: source.row, problem });
    for (const [field, doubt] of source.section ? table.doubtsIn(source.section) : []) {
      const values = {
        ...doubt.values,
        title: table.title(field, source.section),
        letter: this.letter(field),
      };
      if (table.text(source, field) !== "") this.fail(field, { ...doubt, values });
    }
  }

  /** Records a fault, once for each cell, and nothing more for a row whose cells have shifted. */
  fail(field: Field, problem: Message): undefined {
    const index = this.table.columns[field];
    const column = index === undefined ? undefined : this.table.name(index, this.source.section);
    if (this.problems.some((known) => known.field === undefined || known.field === field)) return;
    this.problems.push({ row: this.source.row, column, field, problem });
  }

  /** Of the field's column in this row's own table. */
  private letter(field: Field): string {
    const column = this.table.columns[field] ?? 0;
    return columnLetter(this.source.section?.order?.indexOf(column) ?? column);
  }

  cell(field: Field): Cell | undefined {
    return this.table.cell(this.source, field);
  }

  text(field: Field, maxLength = 200): string {
    const text = this.table.text(this.source, field);
    if (SPREADSHEET_ERROR.test(text))
      this.fail(field, { key: "files.cell.error", values: { text } });
    if (text.length > maxLength) {
      this.fail(field, { key: "files.cell.tooLong", values: { max: maxLength } });
    }
    return text.slice(0, maxLength);
  }

  /** The text of a cell that holds a figure; empty when it says "-" or "n/a". */
  figure(field: Field): string {
    return this.text(field).replace(NOTHING, "");
  }

  /** An exact number, less any trailing `unit`. Undefined when the cell is empty or faulty. */
  decimal(field: Field, unit?: RegExp): string | undefined {
    const text = this.figure(field);
    if (text === "") return undefined;
    const bare = (unit && text.replace(unit, "")) || text;
    // The number reader would drop a currency: a discount of 20 € is not one of 20 %.
    if (!/\p{Sc}|\p{L}{2}/u.test(bare)) return this.number(field, bare);
    return this.fail(field, { key: "files.number.invalid", values: { text } });
  }

  /** `text`, which is all or part of the field's cell, as an exact number. */
  number(field: Field, text: string): string | undefined {
    let reading = readDecimal(text);
    if (!reading.ok) {
      reading = readDecimal(text, { decimalMark: this.table.decimalMark(this.source, field) });
    }
    return reading.ok ? reading.value : this.fail(field, reading.problem);
  }

  /** A whole number of things, from 1. Undefined when the cell is empty or faulty. */
  count(field: Field, max: number, around = PIECES): number | undefined {
    const value = this.decimal(field, around);
    if (value === undefined) return undefined;
    if (/^[1-9]\d*$/.test(value) && Number(value) <= max) return Number(value);
    return this.fail(field, { key: "files.cell.count", values: { text: this.text(field), max } });
  }
}
