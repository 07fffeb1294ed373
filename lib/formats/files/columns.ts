import { foldWords } from "@/lib/formats/input/fold";
import { columnIndex } from "./cells";
import { isFilled, type Cell, type GridRow } from "./grid";
import { HEADER_SEARCH_ROWS } from "./limits";

/** What one kind of list holds. */
export interface TableSpec<Field extends string> {
  /** Each field's titles as patterns over `titleWords`, the surest first. */
  titles: Partial<Record<Field, readonly RegExp[]>>;
  required: readonly Field[];
  /** Fields whose decimal marks speak for one another. */
  numeric: readonly Field[];
  maxRows: number;
}

/** The position of each field's column, from 0. */
export type Columns<Field extends string> = Partial<Record<Field, number>>;

/** Builds `titles` from alternatives that must match a whole title. */
export function titled(...alternatives: string[]): RegExp[] {
  return alternatives.map((pattern) => new RegExp(`^(?:${pattern})$`));
}

const FILLERS = /\b(?:de|du|des|d|la|le|l|en|of|the|in)\b/g;

/** `Qté mini.`, `QTE_MINI` and `qteMini` are all `qtemini`. */
export function titleWords(title: string): string {
  return foldWords(title.slice(0, 100)).replace(FILLERS, "").replaceAll(" ", "");
}

/** A title counts whole, or else without its bracketed note. `Prix (TTC)` is never `Prix`. */
function rank(patterns: readonly RegExp[], title: string): number {
  const bare = /ttc|incl|\binc\b/i.test(title) ? title : title.replace(/[([][^)\]]*[)\]]/g, "");
  const [whole, short] = [titleWords(title), titleWords(bare)];
  const exact = patterns.findIndex((pattern) => pattern.test(whole));
  if (exact !== -1) return exact;
  const loose = patterns.findIndex((pattern) => pattern.test(short));
  return loose === -1 ? Infinity : loose;
}

export interface Header<Field extends string> {
  /** Undefined when the list starts without titles. */
  titleRow?: GridRow;
  columns: Columns<Field>;
  /** Fields that two columns claim equally well. */
  contested: Field[];
}

export function matchTitles<Field extends string>(
  spec: TableSpec<Field>,
  titleRow: GridRow,
): Header<Field> {
  const titles = Array.from(titleRow.cells, (cell) => String(cell ?? "").slice(0, 200));
  const header: Header<Field> = { titleRow, columns: {}, contested: [] };
  const taken = new Set<number>();
  for (const field of Object.keys(spec.titles) as Field[]) {
    const ranks = titles.map((title, index) =>
      taken.has(index) ? Infinity : rank(spec.titles[field] ?? [], title),
    );
    const best = Math.min(...ranks);
    if (best === Infinity) continue;
    const index = ranks.indexOf(best);
    taken.add(index);
    if (index === ranks.lastIndexOf(best)) header.columns[field] = index;
    else header.contested.push(field);
  }
  return header;
}

export function headerScore<Field extends string>(
  spec: TableSpec<Field>,
  { columns, contested }: Header<Field>,
): number {
  const fields = [...(Object.keys(columns) as Field[]), ...contested];
  return fields.length + 10 * spec.required.filter((field) => fields.includes(field)).length;
}

const looksNumeric = (cell: Cell | undefined): boolean => /^\W*\d[\d\W]*$/.test(String(cell ?? ""));

/** The row that names the most fields; failing that, the first full row unless it holds figures. */
export function findHeader<Field extends string>(
  spec: TableSpec<Field>,
  rows: GridRow[],
): Header<Field> {
  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  const width = (row: GridRow): number => row.cells.filter(isFilled).length;
  const usualWidth = top.map(width).sort((a, b) => a - b)[top.length >> 1] ?? 0;
  const [best] = top
    .filter((row) => width(row) >= Math.min(2, usualWidth))
    .map((row) => matchTitles(spec, row))
    .sort((a, b) => headerScore(spec, b) - headerScore(spec, a));
  if (best && headerScore(spec, best) > 0) return best;
  const first = top.find((row) => width(row) >= usualWidth);
  return {
    titleRow: first?.cells.some(looksNumeric) ? undefined : first,
    columns: {},
    contested: [],
  };
}

/** A column by its letter or its title; -1 if there is none. */
export function findColumn(titles: readonly string[], name: string): number {
  if (/^[A-Z]{1,2}$/.test(name) && columnIndex(name) < titles.length) return columnIndex(name);
  const words = titleWords(name);
  return titles.findIndex((title) => (words ? titleWords(title) === words : title === name));
}
