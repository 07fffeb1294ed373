import { UserError } from "@/lib/formats/errors";
import { titleWords, type Columns } from "./columns";
import { isFigure, isFilled, textsOf, type Cell, type GridRow } from "./grid";
import { headerOf, withRowBelow, type Header } from "./header";
import { MAX_COLUMNS } from "./limits";
import type { TableSpec } from "./spec";

export const TOTAL = /^(?:sous-?|sub-?|grand )?tota(?:l|ux)(?: g[ée]n[ée]ral| ht| ttc)? ?:?$/i;
const COMMENT = /^(?:# |\/\/|```)/;
/** A word, which a code lacks; and no closing amount, which a row with a wrong separator has. */
const PROSE = /(?<![\p{L}\d_-])\p{L}{4,}(?![\p{L}\d_-])/u;
const CLOSING_AMOUNT = /\d[.,]\d\d$/;

/** The rows under one heading, or under a later header. */
export interface Section {
  heading: string;
  /** A later header's titles, in the order of the first one's columns. */
  titles?: string[];
  /** For each column of that header, the list's column. */
  order?: number[];
}

export interface ListRow extends GridRow {
  section?: Section;
  /** Its cells as the file has them, where they had to be put in the first header's order. */
  typed?: GridRow["cells"];
}

export interface ListBody<Field extends string> {
  titles: string[];
  columns: Columns<Field>;
  rows: ListRow[];
  /** The lines above the list and below it. */
  remarks: string[];
  /** Those, and the headings within it. */
  unread: GridRow[];
  totalRow?: number;
}

export const lineOf = (row: GridRow): string =>
  textsOf(row).filter(Boolean).join(" ").slice(0, 500);

function isTotal(row: GridRow): boolean {
  const [first, ...figures] = row.cells.filter(isFilled);
  return TOTAL.test(String(first)) && figures.every(isFigure);
}

/** Where a row needs two values, a few words alone are no row. */
function isHeading<Field extends string>(spec: TableSpec<Field>, row: GridRow): boolean {
  if (row.cells.filter(isFilled).length !== 1) return false;
  const line = lineOf(row);
  const prose = PROSE.test(line) && !CLOSING_AMOUNT.test(line) && !TOTAL.test(line);
  return COMMENT.test(line) || (spec.required.length > 1 && prose);
}

/** Tells whether a row of a list is the header of another table. */
function headerTest<Field extends string>(
  spec: TableSpec<Field>,
  { titles, columns }: Header<Field>,
): (row: GridRow) => boolean {
  const patterns = Object.values<readonly RegExp[] | undefined>(spec.titles).flatMap(
    (all) => all ?? [],
  );
  const lead = spec.required[0];
  const leadColumn = (lead && columns[lead]) ?? titles.findIndex(Boolean);
  const words = (cell: Cell | undefined): string =>
    typeof cell === "string" && !/\d{3}/.test(cell) ? titleWords(cell.replace(/\(.*/s, "")) : "";
  const known = new Set(titles.map(words).filter(Boolean));
  const isTitle = (cell: Cell | undefined, among = patterns): boolean => {
    const text = words(cell);
    return text !== "" && (among.some((pattern) => pattern.test(text)) || known.has(text));
  };
  return (row) => {
    if (isTitle(row.cells[leadColumn])) {
      const repeats = row.cells[leadColumn] === titles[leadColumn] && spec.required.length > 1;
      if (repeats || row.cells.filter((cell) => isTitle(cell)).length > 1) return true;
    }
    if (spec.required.length < 2 || !row.cells.some((cell) => isTitle(cell))) return false;
    const found = headerOf(spec, row).columns;
    return spec.required.every((field) => field in found);
  };
}

/** For each column of a later header, the list's column of the same field or title, or a new one. */
function align<Field extends string>(list: ListBody<Field>, later: Header<Field>): number[] {
  const fields = Object.keys(later.columns) as Field[];
  const taken = new Set(fields.map((field) => list.columns[field]));
  return later.titles.map((title, at) => {
    const field = fields.find((one) => later.columns[one] === at);
    const own = field && list.columns[field];
    if (own !== undefined) return own;
    let column = list.titles.findIndex((other, index) => other === title && !taken.has(index));
    if (column === -1) column = list.titles.push(title) - 1;
    if (column >= MAX_COLUMNS) throw new UserError("files.tooManyColumns", { max: MAX_COLUMNS });
    if (field && !later.contested.includes(field)) list.columns[field] = column;
    taken.add(column);
    return column;
  });
}

function reorder<T>(values: readonly T[], order: number[]): T[] {
  const ordered: T[] = [];
  for (const [at, column] of order.entries()) if (at in values) ordered[column] = values[at]!;
  return ordered;
}

/**
 * The rows of data under a header, apart from what only lays a list out: headings, remarks, the
 * header repeated on each printed page, and a closing total. Another header starts another table.
 */
export function listBody<Field extends string>(
  spec: TableSpec<Field>,
  grid: GridRow[],
  header: Header<Field>,
): ListBody<Field> {
  const start = grid.findLastIndex((row) => header.rows.includes(row)) + 1;
  const unread = grid.slice(0, start).filter((row) => !header.rows.includes(row));
  const { titles, columns } = structuredClone({ titles: header.titles, columns: header.columns });
  const list: ListBody<Field> = { titles, columns, rows: [], remarks: unread.map(lineOf), unread };
  const figures = spec.numeric.flatMap((field): number[] =>
    field in columns ? [columns[field]!] : [],
  );
  const isHeader = headerTest(spec, header);
  const firstLine = header.rows[0] && textsOf(header.rows[0]).join("\n").trimEnd();
  let section: Section | undefined;
  let order: number[] | undefined;
  let headings: string[] = [];
  const hasFigure = ({ cells }: GridRow): boolean =>
    figures.length === 0
      ? cells.some(isFigure)
      : figures.some((column) => isFigure(cells[order?.indexOf(column) ?? column]));
  for (let at = start; at < grid.length; at++) {
    const row: ListRow = grid[at]!;
    // Nearly every row has a figure where one belongs, and needs no closer look.
    if (firstLine && !hasFigure(row)) {
      if (isHeading(spec, row)) {
        unread.push(row);
        headings.push(lineOf(row));
        continue;
      }
      const repeated = textsOf(row).join("\n").trimEnd() === firstLine;
      if (repeated || isHeader(row)) {
        const later = withRowBelow(spec, headerOf(spec, row), grid[at + 1]);
        at += later.rows.length - 1;
        const same = repeated && later.rows.length === 1;
        order = same ? undefined : align(list, later);
        const own = order && { titles: reorder(later.titles, order), order };
        section = { heading: repeated ? (section?.heading ?? "") : "", ...own };
        continue;
      }
    }
    if (headings.length > 0) {
      section = { ...section, heading: headings.join(". ").slice(-500) };
      headings = [];
    }
    if (section) row.section = section;
    if (order) [row.typed, row.cells] = [row.cells, reorder(row.cells, order)];
    list.rows.push(row);
  }
  list.remarks = [...list.remarks, ...headings.slice(0, 100)];
  const last = list.rows.at(-1);
  if (last && list.rows.length > 1 && isTotal(last)) list.totalRow = list.rows.pop()?.row;
  return list;
}
