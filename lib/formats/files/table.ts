import { UserError } from "@/lib/formats/errors";
import type { Message } from "@/lib/formats/i18n/translator";
import type { DecimalMark } from "@/lib/formats/input/number";
import { columnLetter } from "./cells";
import { doubtAbout, noteOf, type Columns } from "./columns";
import { DecimalMarks } from "./decimal-marks";
import { figureText, isFilled, type Cell, type GridRow } from "./grid";
import type { Header } from "./header";
import { listBody, type ListBody, type ListRow, type Section } from "./list-body";
import type { ReadOptions, TableSource, TableSpec, Wording } from "./spec";
import { unreadNotes } from "./unread-notes";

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
  readonly rows: ListRow[];
  /** What was applied to the figures, to be shown. */
  readonly applied: Message[] = [];
  private readonly body: ListBody<Field>;
  private readonly contested: Set<Field>;
  private readonly withheld = new Map<Field, { column: number; doubt: Message }>();
  private readonly sectionDoubts = new Map<Section, [Field, Message][]>();
  private readonly headerWidth: number;
  private readonly evenRows: boolean;
  private readonly marks: DecimalMarks;

  constructor(
    private readonly spec: TableSpec<Field>,
    grid: GridRow[],
    header: Header<Field>,
    readonly source: TableSource,
    readonly options: ReadOptions,
    /** What the workbook says outside the sheet. */
    private readonly remarks: string[],
  ) {
    this.body = listBody(spec, grid, header);
    const { titles, columns, rows } = this.body;
    this.rows = rows;
    const width = rows.reduce((max, row) => Math.max(max, row.cells.length), titles.length);
    this.titles = Array.from({ length: width }, (_, index) => titles[index] ?? "");
    this.headerWidth = header.titles.length || width;
    const asWide = rows.filter((row) => row.cells.length === this.headerWidth).length;
    this.evenRows = asWide * 2 >= rows.length;
    this.fields = Object.keys(spec.titles) as Field[];
    this.columns = columns;
    this.contested = new Set(header.contested);
    this.marks = new DecimalMarks(rows);
  }

  /** Fields that the user must point out: required and absent, claimed by two columns, or in doubt. */
  get unresolved(): Field[] {
    return this.fields.filter(
      (field) =>
        this.contested.has(field) ||
        this.withheld.has(field) ||
        (this.spec.required.includes(field) && !this.has(field)),
    );
  }

  /** Why columns were withheld. Each names its `field` and `need`, and its column's `title` and `letter`. */
  get doubts(): Message[] {
    return Array.from(this.withheld, ([field, { column, doubt }]) => ({
      key: doubt.key,
      values: {
        ...doubt.values,
        field,
        need: this.spec.required.includes(field) ? "required" : "optional",
        letter: columnLetter(column),
        title: this.name(column).slice(0, 100),
      },
    }));
  }

  /** The columns that no field has. */
  get unread(): number[] {
    const used = Object.values(this.columns);
    return [...this.titles.keys()].filter((index) => !used.includes(index));
  }

  get notes(): Message[] {
    const ignored = this.unread.map((index) => this.titles[index]!).filter(Boolean);
    return [...this.applied, ...unreadNotes(this.source, this.body, ignored)];
  }

  /** For a reader with no mapping step. */
  requireColumns(): void {
    const [doubt] = this.doubts;
    if (doubt) throw new UserError(doubt.key, doubt.values);
    const [field] = this.unresolved;
    if (field === undefined) return;
    const titles = this.titles.filter(Boolean).join(", ").slice(0, 400) || "–";
    const key = this.contested.has(field) ? "files.contestedColumn" : "files.missingColumns";
    const fields = this.contested.has(field) ? field : this.unresolved.join(", ");
    throw new UserError(key, { fields, titles });
  }

  /** Gives a column to a field, taking it from any other. That settles any doubt about either. */
  assign(field: Field, index: number | undefined): void {
    for (const other of this.fields) {
      if (other === field || this.columns[other] === index) delete this.columns[other];
      if (other === field || this.withheld.get(other)?.column === index)
        this.withheld.delete(other);
    }
    if (index !== undefined) this.columns[field] = index;
    this.contested.delete(field);
  }

  /** Leaves a field for the user to settle, unless they have. `column` is the one in question. */
  withhold(field: Field, doubt: Message, column: number | undefined = this.columns[field]): void {
    if (column === undefined || this.options.columns?.[field] !== undefined) return;
    delete this.columns[field];
    this.withheld.set(field, { column, doubt });
  }

  has(field: Field): boolean {
    return this.columns[field] !== undefined;
  }

  /** A column's title, or failing that its letter. */
  name(column: number, section?: Section): string {
    return section?.titles?.[column] || this.titles[column] || columnLetter(column);
  }

  title(field: Field, section?: Section): string {
    const column = this.columns[field] ?? -1;
    return section?.titles?.[column] ?? this.titles[column] ?? "";
  }

  wording(field: Field, section?: Section): Wording {
    const title = this.title(field, section).slice(0, 200);
    const remarks = [...this.body.remarks, ...this.remarks];
    return {
      title,
      note: noteOf(this.spec, field, title),
      remarks,
      heading: section?.heading ?? "",
    };
  }

  /** The doubts that a heading or a later header adds. They concern its rows only. */
  doubtsIn(section: Section): [Field, Message][] {
    const about = (field: Field, part?: Section): Message | undefined =>
      doubtAbout(this.spec, field, { ...this.wording(field, part), remarks: [] }, this.options);
    const doubts =
      this.sectionDoubts.get(section) ??
      this.spec.numeric.flatMap((field): [Field, Message][] => {
        const doubt = this.has(field) && about(field, section);
        const settled = doubt && JSON.stringify(doubt) === JSON.stringify(about(field));
        return doubt && !settled ? [[field, doubt]] : [];
      });
    this.sectionDoubts.set(section, doubts);
    return doubts;
  }

  cell(row: GridRow, field: Field): Cell | undefined {
    const index = this.columns[field];
    return index === undefined ? undefined : row.cells[index];
  }

  text(row: GridRow, field: Field): string {
    const cell = this.cell(row, field) ?? "";
    if (typeof cell === "string") return cell;
    return this.spec.numeric.includes(field) ? figureText(cell) : String(cell);
  }

  /**
   * How to read `1,450` in this cell: as the user said, else as the column's other values show,
   * else as the other numeric columns do. Between commas, a point is a decimal point.
   */
  decimalMark(row: GridRow, field: Field): DecimalMark | undefined {
    const proved = (fields: readonly Field[]): DecimalMark | undefined =>
      this.marks.of(fields.flatMap((one): number[] => (this.has(one) ? [this.columns[one]!] : [])));
    const plainCsv = this.source.separator === "," && !this.text(row, field).includes(",");
    const mark = this.options.decimalMark ?? proved([field]) ?? proved(this.spec.numeric);
    return mark ?? (plainCsv ? "." : undefined);
  }

  /** An unquoted separator, as in `A,37,45`, shifts the cells: reading on would give 37. */
  misalignment(row: ListRow): Message | undefined {
    const { separator } = this.source;
    const [cells, width] = [row.typed ?? row.cells, row.section?.order?.length ?? this.headerWidth];
    if (separator === undefined || cells.length <= width) return undefined;
    const shifted = cells.slice(width).some(isFilled) || (separator === "," && this.evenRows);
    const values = { cells: cells.length, titles: width };
    return shifted ? { key: "files.tooManyValues", values } : undefined;
  }
}
