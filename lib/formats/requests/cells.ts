import { foldWords } from "@/lib/formats/input/fold";
import { readDesignation } from "../designations/read-designation";
import { doubt, type RequestItem } from "./item";
import { loneQuantity, QUANTITY_NAME, takeQuantity } from "./quantity";
import type { TextLine } from "./sections";
import { weigh } from "./stance";

const QUANTITY_TITLE = new RegExp(
  `^(?:${QUANTITY_NAME}|q|(?:a|to) (?:commander|chiffrer|order)|required|needed|besoin|bedarf|nb|nbre|nombre|stk|stuck|pcs)\\b`,
);
const OTHER_TITLE =
  /^(?:ref|reference|code|article|artikel|artikelnummer|designation|description|libelle|bezeichnung|item|part|produit|product)\b/;
/** Columns that say nothing of what is wanted. */
const IDLE_TITLE =
  /^(?:n|no|nr|pos|position|ligne|line|prix|pu|p u|price|unit price|preis|einzelpreis|montant|total|amount|delai|date|(?:en |in )?stock|(?:need|required) by|machine|equipement|equipment|repere|location|localisation|emplacement|casier|bin|shelf|lager(?:ort|platz))\b/;
const TOTAL = /^\s*(?:sous-|sub)?total\b/i;
const DATE = /^\d{1,4}[/-]\d\d?[/-](?:20)?[0-3]\d$/;
const MONEY = /^\p{Sc}? ?[\d\s]+[.,]\d\d$|^[\d\s.,]+(?:\p{Sc}|EUR)$/u;
const UNIT = /^(?:(m|ml|m[eè]t(?:re|er)s?)|pcs?|pce|pi[eè]ces?|u|un|ea|stk?|st[uü]ck)\.?$/i;

interface Layout {
  quantity: number;
  idle: number[];
  /** How many cells its header has. */
  width?: number;
  /** With no header, more than one column could be the quantity. */
  ambiguous?: boolean;
}

export function cellsOf(line: string): string[] {
  return line
    .split(/\t|\|/)
    .map((cell) =>
      cell.trim().replace(/^"(.*)"$/, (_, inner: string) => inner.replaceAll('""', '"')),
    );
}

function titled(cells: string[]): Layout | undefined {
  const titles = cells.map(foldWords);
  if (titles.some((title) => /\d/.test(title))) return undefined;
  const quantity = titles.findIndex(
    (title) => QUANTITY_TITLE.test(title) && !/stock| by$/.test(title),
  );
  if (quantity < 0 && !titles.some((title) => OTHER_TITLE.test(title))) return undefined;
  const idle = titles.flatMap((title, column) =>
    IDLE_TITLE.test(title) && !/artic|artik|ref|part/.test(title) ? column : [],
  );
  return { quantity, idle, width: cells.length };
}

/** With no header, the quantities are the first column of small numbers that is not 1, 2, 3 or prices. */
function guessed(rows: string[][]): Layout {
  const filled = (column: number): string[] => rows.flatMap((cells) => cells[column] || []);
  const columns = Array.from(
    { length: Math.max(...rows.map((cells) => cells.length)) },
    (_, column) => column,
  );
  const small = (cell: string): boolean => Number(loneQuantity(cell)?.quantity) < 1000;
  const counts = columns.filter(
    (column) => 2 * filled(column).filter(small).length > filled(column).length,
  );
  const prices = columns.filter((column) => filled(column).some((cell) => MONEY.test(cell)));
  const unpriced = counts.filter((column) => !prices.includes(column));
  const numbering =
    unpriced.length > 1 &&
    unpriced[0] === 0 &&
    filled(0).every(
      (cell, row) =>
        Number(cell) === (row + 1) * (filled(0)[0] === "10" && rows.length > 1 ? 10 : 1),
    );
  const quantity =
    unpriced[numbering ? 1 : 0] ??
    counts.find((column) => filled(column).every((cell) => !/[.,](?!00|50)/.test(cell))) ??
    -1;
  const ambiguous = unpriced.length > (numbering ? 2 : 1);
  return { quantity, idle: numbering ? [0, ...prices] : prices, ambiguous };
}

function readRow(
  cells: string[],
  { quantity, idle }: Layout,
): Omit<RequestItem, "start" | "end" | "stance"> | undefined {
  const amount = loneQuantity(cells[quantity] ?? "");
  const kept = cells.filter(
    (cell, column) => cell && !(column === quantity ? amount : idle.includes(column)),
  );
  const [first, ...others] = kept.filter((cell) => !UNIT.test(cell) && !DATE.test(cell));
  if (!first) return undefined;
  const designation = [first, ...others].join(" ");
  if (!amount && others.length === 0) return takeQuantity(designation);
  const metres = amount && kept.some((cell) => UNIT.exec(cell)?.[1]);
  // A size may be spread over cells: `SPB`, `2500`.
  const spread = others.some((cell) => /^[\d.,]+$/.test(cell));
  const reading = spread ? readDesignation(designation) : readDesignation(first, others.join(", "));
  return {
    ...amount,
    ...(metres && { unit: "m" }),
    ...(others.length > 0 && { code: first }),
    designation,
    reading,
  };
}

/** The latest header of each width in a message. In a PDF, a description on two lines cuts its table. */
export type Headers = Map<number, Layout>;

/** Rows of cells, as a spreadsheet puts them on the clipboard. A title or a total is no item. */
export function readRows(lines: TextLine[], headers: Headers): RequestItem[] {
  const rows = lines.map(({ text }) => cellsOf(text));
  let layout = headers.get(rows[0]!.length);
  return rows.flatMap((cells, row): RequestItem[] => {
    const { text, start } = lines[row]!;
    const header = titled(cells);
    if (header) layout = header.quantity < 0 ? undefined : header;
    if (header && layout) headers.set(cells.length, header);
    const read =
      !header && !TOTAL.test(text) && readRow(cells, (layout ??= guessed(rows.slice(row))));
    if (!read || cells[layout!.quantity] === "0") return [];
    const named = read.reading.status !== "other" || read.reading.nearMiss;
    const item: RequestItem = {
      ...read,
      start: start + text.search(/\S/),
      end: start + text.trimEnd().length,
      stance: read.quantity || named ? "asked" : "possible",
    };
    weigh(item, { lead: "", tail: text, further: "", all: "" }, false);
    // A remark in a cell is too short to be sure of.
    if (item.stance === "unwanted") item.stance = "unsure";
    if (layout!.ambiguous || (layout!.width ?? cells.length) !== cells.length) doubt(item);
    return [item];
  });
}
