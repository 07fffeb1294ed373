import { UserError } from "@/lib/formats/errors";
import type { DecimalMark } from "@/lib/formats/input/number";
import {
  findColumn,
  findHeader,
  headerScore,
  matchTitles,
  type Header,
  type TableSpec,
} from "./columns";
import { decodeText } from "./decode-text";
import type { Encoding } from "./encodings";
import type { GridRow } from "./grid";
import { MAX_FILE_BYTES, MAX_FILE_MB } from "./limits";
import { readCsv } from "./read-csv";
import { Table, type TableSource } from "./table";
import { readXlsx } from "./xlsx/read-xlsx";

/** What a user can settle when the file does not say. */
export interface ReadOptions {
  /** A column by its letter or title for each field; an empty string leaves the field out. */
  columns?: Partial<Record<string, string>>;
  sheet?: string;
  decimalMark?: DecimalMark;
  encoding?: Encoding;
}

interface Candidate<Field extends string> {
  rows: GridRow[];
  header: Header<Field>;
  source: TableSource;
}

function refuseOtherFormats(bytes: Buffer, text: string): void {
  if (bytes.toString("hex", 0, 4) === "d0cf11e0") throw new UserError("files.oldExcel");
  if (text.startsWith("%PDF")) throw new UserError("files.pdf");
  const sample = text.slice(0, 4000).replace(/[\0\x1a]+$/, "");
  const controls = sample.match(/[\0-\x08\x0e-\x1f]/g)?.length ?? 0;
  if (controls > 2 + sample.length / 100 || /^\s*(<[?!a-z]|\{\\rtf|\[?\s*\{\s*")/i.test(sample)) {
    throw new UserError("files.notTable");
  }
}

function fromText<Field extends string>(
  bytes: Buffer,
  spec: TableSpec<Field>,
  options: ReadOptions,
): Candidate<Field> {
  const { text, encoding } = decodeText(bytes, options.encoding);
  refuseOtherFormats(bytes, text);
  const { rows, separator } = readCsv(text, spec.maxRows, (row) =>
    row.cells.length > 1 ? headerScore(spec, matchTitles(spec, row)) : 0,
  );
  return { rows, header: findHeader(spec, rows), source: { encoding, separator, sheets: [] } };
}

/** The chosen sheet, else the first with every required column, else the closest. */
async function fromWorkbook<Field extends string>(
  bytes: Buffer,
  spec: TableSpec<Field>,
  options: ReadOptions,
): Promise<Candidate<Field>> {
  const all = await readXlsx(bytes, spec.maxRows);
  const sheets = all.map(({ name }) => name);
  const score = ({ header, rows }: Candidate<Field>): number =>
    rows.length === 0 ? -1 : headerScore(spec, header);
  let best: Candidate<Field> | undefined;
  for (const sheet of all.filter(({ name }) => (options.sheet ?? name) === name)) {
    const rows = await sheet.read();
    const next = { rows, header: findHeader(spec, rows), source: { sheet: sheet.name, sheets } };
    if (spec.required.every((field) => field in next.header.columns)) return next;
    if (!best || score(next) > score(best)) best = next;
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

/**
 * Reads a CSV or XLSX file, told apart by content. Throws a `UserError` when the file as a whole
 * cannot be read; check `unresolved` for columns that the user must point out.
 */
export async function readTable<Field extends string>(
  file: Uint8Array,
  spec: TableSpec<Field>,
  options: ReadOptions = {},
): Promise<Table<Field>> {
  if (file.length > MAX_FILE_BYTES) throw new UserError("files.tooLarge", { max: MAX_FILE_MB });
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  const { rows, header, source } = isZip(bytes)
    ? await fromWorkbook(bytes, spec, options)
    : fromText(bytes, spec, options);
  if (rows.length === 0) throw new UserError("files.empty");
  const table = new Table(spec, rows, header, source, options.decimalMark);
  if (table.rows.length > spec.maxRows)
    throw new UserError("files.tooManyRows", { max: spec.maxRows });
  applyChoices(table, options);
  return table;
}

function isZip(bytes: Buffer): boolean {
  return /^504b0(304|506)/.test(bytes.toString("hex", 0, 4));
}
