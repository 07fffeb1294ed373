import { matchScore, matchTitles, type Match } from "./columns";
import { isFigure, isFilled, textsOf, type GridRow } from "./grid";
import { HEADER_SEARCH_ROWS } from "./limits";
import type { TableSpec } from "./spec";

export interface Header<Field extends string> extends Match<Field> {
  /** Empty when the list starts without titles. */
  titles: string[];
  /** The row that names the columns, and any that completes it. */
  rows: GridRow[];
}

const UNIT =
  /^[([]?(?:\p{Sc}(?: ?ht)?|eur|%|k?w|hp|ch|cv|[mc]?m|in|kg|rpm|tr\/mi?n|h(?:\/j)?|j|jours|days|semaines|weeks|pcs|u|-)[)\]]?$/iu;

const PIECES = /^\d+ ?(?:pcs?|pi[eè]ces?|unit[eé]?s?)$/i;

export function headerOf<Field extends string>(
  spec: TableSpec<Field>,
  row: GridRow,
): Header<Field> {
  const titles = textsOf(row).map((title) => title.replaceAll("（", "(").replaceAll("）", ")"));
  return { titles, rows: [row], ...matchTitles(spec, titles) };
}

/**
 * Takes a second row of titles as notes of the first: `Prix` over `Achat` is `Prix (Achat)`. A cell
 * of the upper row stretches over the empty ones to its right.
 */
function joined<Field extends string>(
  spec: TableSpec<Field>,
  header: Header<Field>,
  other: GridRow,
): Header<Field> {
  const notes = textsOf(other).map((text) => text.replace(/[()[\]]|^-$/g, ""));
  const above = other.row < header.rows[0]!.row;
  let stretched = "";
  const titles = Array.from({ length: Math.max(header.titles.length, notes.length) }, (_, at) => {
    let [title, note] = [header.titles[at] ?? "", notes[at] ?? ""];
    stretched = title === note ? "" : (above ? note : title) || stretched;
    if (above && title) note ||= stretched;
    if (!above && note) title ||= stretched;
    return title && note && title !== note ? `${title} (${note})` : title || note;
  });
  return { titles, rows: [...header.rows, other], ...matchTitles(spec, titles) };
}

function clearer<Field extends string>(
  spec: TableSpec<Field>,
  one: Match<Field>,
  other: Match<Field>,
): boolean {
  return (
    matchScore(spec, one) > matchScore(spec, other) || one.contested.length < other.contested.length
  );
}

/** With the next row, if that has words where figures belong and no article's name. */
export function withRowBelow<Field extends string>(
  spec: TableSpec<Field>,
  header: Header<Field>,
  next: GridRow | undefined,
): Header<Field> {
  if (!next || next.cells.some((cell) => isFigure(cell) && !PIECES.test(String(cell))))
    return header;
  const texts = textsOf(next).map((text, at) => (text === header.titles[at] ? "" : text));
  const both = joined(spec, header, next);
  if (texts.every((text) => text === "" || UNIT.test(text))) return both;
  const under = (field: Field): boolean => Boolean(texts[header.columns[field] ?? -1]);
  const named = (Object.keys(header.columns) as Field[]).filter(
    (field) => under(field) && !spec.numeric.includes(field),
  );
  // `Code` over `article` is still a name for the code; over `SPA2800` it is not.
  const stillNamed = (field: Field): boolean => {
    const at = header.columns[field]!;
    return field in matchTitles(spec, [`${header.titles[at]} ${texts[at]}`]).columns;
  };
  const adds = spec.numeric.some(under) || clearer(spec, both, header);
  return adds && named.every(stillNamed) ? both : header;
}

/** With the row before, if that groups columns rather than starting a line of its own. */
function withRowAbove<Field extends string>(
  spec: TableSpec<Field>,
  header: Header<Field>,
  before: GridRow | undefined,
): Header<Field> {
  if (before?.row !== header.rows[0]!.row - 1) return header;
  const texts = textsOf(before);
  const first = header.titles.findIndex(Boolean);
  const both = joined(spec, header, before);
  const indented = !texts[first] || texts[first] === header.titles[first];
  const brief = texts.every((text) => text.split(" ").length <= 3);
  const several = texts.filter(Boolean).length > 1;

  return (indented && brief) || (several && clearer(spec, both, header)) ? both : header;
}

/** The row that names the most fields; failing that, the first full row unless it holds figures. */
export function findHeader<Field extends string>(
  spec: TableSpec<Field>,
  rows: GridRow[],
): Header<Field> {
  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  const width = (row: GridRow): number => row.cells.filter(isFilled).length;
  const usualWidth = top.map(width).sort((a, b) => a - b)[top.length >> 1] ?? 0;
  // Of two tables the first must lead, even if the second has more columns.
  const whole = 11 * spec.required.length;
  const scored = top
    .filter((row) => width(row) >= Math.min(2, usualWidth))
    .map((row) => headerOf(spec, row))
    .map((header) => ({ header, score: matchScore(spec, header) }));
  const leading = scored.find(({ score }) => score >= whole && spec.required.length > 1);
  const best = leading ?? scored.toSorted((a, b) => b.score - a.score)[0];
  const first = top.find((row) => width(row) >= usualWidth);
  const row = best?.score ? best.header.rows[0] : first?.cells.some(isFigure) ? undefined : first;
  if (!row) return { titles: [], rows: [], columns: {}, contested: [] };
  const at = rows.indexOf(row);
  const two = withRowBelow(spec, headerOf(spec, row), rows[at + 1]);
  // A row of units can follow two rows of titles.
  const three = two.rows.length > 1 ? withRowBelow(spec, two, rows[at + 2]) : two;
  return withRowAbove(spec, three, rows[at - 1]);
}
