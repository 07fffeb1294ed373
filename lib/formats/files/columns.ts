import type { Message } from "@/lib/formats/i18n/translator";
import { foldWords } from "@/lib/formats/input/fold";
import { columnIndex } from "./cells";
import type { ReadOptions, TableSpec, Wording } from "./spec";

export type { TableSpec } from "./spec";

/** The position of each field's column, from 0. */
export type Columns<Field extends string> = Partial<Record<Field, number>>;

/** Builds `titles` from alternatives that must match a whole title. */
export function titled(...alternatives: string[]): RegExp[] {
  return alternatives.map((pattern) => new RegExp(`^(?:${pattern})$`));
}

const FILLERS = /\b(?:de|du|des|d|la|le|l|en|of|the|in)\b/g;
const BRACKETED = /[([]([^)\]]*)[)\]]/g;
/** `titleWords` drops other scripts, whose words may matter. */
const FOREIGN = /[^\p{sc=Latin}\P{L}]/u;
/** Puts a column that would be asked about behind any that would not. */
const DOUBTFUL_RANK = 100;

/** `Qté mini.`, `QTE_MINI` and `qteMini` are all `qtemini`. */
export function titleWords(title: string): string {
  return foldWords(title.slice(0, 100)).replace(FILLERS, "").replaceAll(" ", "");
}

const bracketed = (title: string): string =>
  Array.from(title.matchAll(BRACKETED), ([, note]) => note).join(" ");

/** A title with its note, after or before it as in `HT (Prix)`; then without. */
function spellings<Field extends string>(
  spec: TableSpec<Field>,
  title: string,
): { whole: string[]; short: string } {
  const bare = spec.bare?.(title) ?? title;
  const short = titleWords(bare.replace(BRACKETED, ""));
  const swapped = titleWords(bracketed(bare)) + short;
  return {
    whole: FOREIGN.test(title) ? [] : [titleWords(title), titleWords(bare), swapped],
    short,
  };
}

const rankIn = (patterns: readonly RegExp[] = [], words: string[]): number =>
  patterns.findIndex((pattern) => words.some((one) => pattern.test(one)));

/** The note of a title, unless the whole of it is a name of the field, as `Prix (HT)` is. */
export function noteOf<Field extends string>(
  spec: TableSpec<Field>,
  field: Field,
  title: string,
): string {
  return rankIn(spec.titles[field], spellings(spec, title).whole) === -1 ? bracketed(title) : "";
}

export function doubtAbout<Field extends string>(
  spec: TableSpec<Field>,
  field: Field,
  wording: Wording,
  options: ReadOptions,
): Message | undefined {
  if (!spec.numeric.includes(field)) return undefined;
  if (spec.doubt) return spec.doubt(field, wording, options);
  const text = /\p{Sc}|‰/u.exec(wording.title)?.[0] ?? wording.note;
  const harmless = /^\W*(?:(?:en|in) )?(?:pct|p(?:ou|e)r ?cent(?:age)?)?\W*$/i;
  return text === wording.note && harmless.test(text) && !FOREIGN.test(text)
    ? undefined
    : { key: "lists.doubt.note", values: { text } };
}

export interface Match<Field extends string> {
  columns: Columns<Field>;
  /** Fields that two columns claim equally well. */
  contested: Field[];
}

/** A title counts whole, or else without its note: `Prix (achat)` is a cost, and never `Prix`. */
export function matchTitles<Field extends string>(
  spec: TableSpec<Field>,
  titles: readonly string[],
): Match<Field> {
  const fields = Object.keys(spec.titles) as Field[];
  const ranks = titles.map((long) => {
    const title = long.slice(0, 200);
    const { whole, short } = spellings(spec, title);
    const exact = fields.map((field) => rankIn(spec.titles[field], whole));
    const named = exact.some((rank) => rank !== -1);
    return fields.map((field, index) => {
      const rank = named ? exact[index]! : rankIn(spec.titles[field], [short]);
      if (rank === -1) return Infinity;
      const wording = { title, note: named ? "" : bracketed(title), remarks: [], heading: "" };
      return rank + (doubtAbout(spec, field, wording, {}) ? DOUBTFUL_RANK : 0);
    });
  });
  const match: Match<Field> = { columns: {}, contested: [] };
  const taken = new Set<number>();
  for (const [position, field] of fields.entries()) {
    const own = ranks.map((column, index) => (taken.has(index) ? Infinity : column[position]!));
    const best = Math.min(...own);
    if (best === Infinity) continue;
    const index = own.indexOf(best);
    taken.add(index);
    if (index === own.lastIndexOf(best)) match.columns[field] = index;
    else match.contested.push(field);
  }
  return match;
}

export function matchScore<Field extends string>(
  spec: TableSpec<Field>,
  { columns, contested }: Match<Field>,
): number {
  const fields = [...(Object.keys(columns) as Field[]), ...contested];
  return fields.length + 10 * spec.required.filter((field) => fields.includes(field)).length;
}

/** A column by its letter or its title; -1 if there is none. */
export function findColumn(titles: readonly string[], name: string): number {
  if (/^[A-Z]{1,2}$/.test(name) && columnIndex(name) < titles.length) return columnIndex(name);
  if (titles.includes(name)) return titles.indexOf(name);
  const words = titleWords(name);
  return words ? titles.findIndex((title) => titleWords(title) === words) : -1;
}
