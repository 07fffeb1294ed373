import { UserError } from "@/lib/formats/errors";
import type { Message } from "@/lib/formats/i18n/translator";
import { doubtAbout, findColumn, matchScore } from "./columns";
import { isFigure, type GridRow, type Sheet } from "./grid";
import { findHeader, headerOf, type Header } from "./header";
import { HEADER_SEARCH_ROWS, MAX_FILE_BYTES, MAX_FILE_MB } from "./limits";
import { lineOf } from "./list-body";
import { readCsv } from "./read-csv";
import { readSource } from "./read-source";
import type { ReadOptions, TableSource, TableSpec } from "./spec";
import { Table } from "./table";

export type { ReadOptions } from "./spec";

export interface ReviewedSpec<Field extends string> extends TableSpec<Field> {
  /** Raises the doubts, and adds the notes, that take more than one column's wording. */
  review?(table: Table<Field>): void;
}

interface Candidate<Field extends string> {
  rows: GridRow[];
  header: Header<Field>;
  source: TableSource;
  remarks: string[];
}

function fromText<Field extends string>(
  { text, encoding }: { text: string; encoding: string },
  spec: TableSpec<Field>,
): Candidate<Field> {
  const { rows, separator } = readCsv(text, spec.maxRows, (row) =>
    row.cells.length > 1 ? matchScore(spec, headerOf(spec, row)) : 0,
  );
  const source = { encoding, separator, sheets: [] };
  return { rows, header: findHeader(spec, rows), source, remarks: [] };
}

/** The chosen sheet, else the first with every required column, else the closest. */
async function fromWorkbook<Field extends string>(
  all: Sheet[],
  spec: TableSpec<Field>,
  options: ReadOptions,
): Promise<Candidate<Field>> {
  const sheets = all.map(({ name }) => name);
  const score = ({ header, rows }: Candidate<Field>): number =>
    rows.length === 0 ? -1 : matchScore(spec, header);
  let best: Candidate<Field> | undefined;
  // A short sheet in front of the list is its cover, which may give the currency.
  let cover: string[] = [];
  for (const { name, read } of all.filter(({ name }) => (options.sheet ?? name) === name)) {
    const rows = await read();
    const header = findHeader(spec, rows);
    const next = { rows, header, source: { sheet: name, sheets }, remarks: [name, ...cover] };
    if (spec.required.every((field) => field in header.columns)) return next;
    if (!best || score(next) > score(best)) best = next;
    if (cover.length === 0 && rows.length <= HEADER_SEARCH_ROWS) cover = rows.map(lineOf);
  }
  if (best) return best;
  throw new UserError("files.noSuchSheet", {
    name: options.sheet ?? "",
    sheets: sheets.join(", "),
  });
}

function applyChoices<Field extends string>(table: Table<Field>, options: ReadOptions): void {
  for (const [field, name = ""] of Object.entries(options.columns ?? {})) {
    if (!table.fields.includes(field as Field)) {
      throw new UserError("files.noSuchField", { field, fields: table.fields.join(", ") });
    }
    const index = name === "" ? undefined : findColumn(table.titles, name);
    if (index === -1) throw new UserError("files.noSuchColumn", { name });
    table.assign(field as Field, index);
  }
}

/** A title may stretch over a second column of figures, such as buying and selling prices. */
function stretchedTitle<Field extends string>(
  table: Table<Field>,
  field: Field,
): Message | undefined {
  const next = table.columns[field]! + 1;
  const figures = table.rows
    .slice(0, HEADER_SEARCH_ROWS)
    .some((row) => isFigure(row.cells[next]) && !table.misalignment(row));
  return figures && table.titles[next] === "" && table.unread.includes(next)
    ? { key: "lists.doubt.untitled" }
    : undefined;
}

/**
 * Reads a CSV file or a workbook. Throws a `UserError` when the file as a whole cannot be read;
 * check `unresolved` for columns that the user must point out, and `doubts` for why.
 */
export async function readTable<Field extends string>(
  file: Uint8Array,
  spec: ReviewedSpec<Field>,
  options: ReadOptions = {},
): Promise<Table<Field>> {
  if (file.length > MAX_FILE_BYTES) throw new UserError("files.tooLarge", { max: MAX_FILE_MB });
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  const content = await readSource(bytes, spec.maxRows, options.encoding);
  const { rows, header, source, remarks } = Array.isArray(content)
    ? await fromWorkbook(content, spec, options)
    : fromText(content, spec);
  if (rows.length === 0) throw new UserError("files.empty");
  const table = new Table(spec, rows, header, source, options, remarks);
  if (table.rows.length > spec.maxRows)
    throw new UserError("files.tooManyRows", { max: spec.maxRows });
  applyChoices(table, options);
  for (const field of spec.numeric) {
    if (!table.has(field)) continue;
    const doubt =
      doubtAbout(spec, field, table.wording(field), options) ?? stretchedTitle(table, field);
    if (doubt) table.withhold(field, doubt);
  }
  spec.review?.(table);
  return table;
}
