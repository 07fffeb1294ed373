import { readDecimal } from "@/lib/formats/input/number";
import type { Unit } from "@/lib/formats/money/quantity";
import { isVBelt } from "../designations/profiles";
import { readDesignation, type Reading } from "../designations/read-designation";
import { readStatement } from "../designations/read-statement";
import { knownPart } from "../designations/stock";
import { COUNT, multipleOf, MULTIPLES, NUMBER_WORDS, type Count } from "./number-words";

/** A piece of a request, parted from its quantity. */
export interface Counted extends Count {
  unit?: Unit;
  /** The text less its quantity. */
  designation: string;
  reading: Reading;
}

type Amount = Pick<Counted, "quantity" | "unit" | "approximate">;

const DIGITS = String.raw`\d{1,6}(?:[.,]\d{1,3})?`;
const NUMBER = String.raw`(?<number>${DIGITS}|(?:${[...NUMBER_WORDS.keys()].join("|")})(?=\s|mal))`;
export const PIECES = String.raw`pcs?|pces?|pi[eè]ces?|stk?|stck|st[uü]e?ck|unit[eé]?s?|u|ex|exemplaires?|ea|off|fois|mal`;
// With no space, `5M` is a pitch unless a word follows.
const METRES = String.raw`(?<metres>m[eè]t(?:re|er)s?|lfm|(?<=\s)m(?!\s*\d)|m(?=\s+\p{L}{2}))`;
const UNIT = String.raw`\s*(?:${PIECES}|${METRES})(?![\p{L}\d-])\.?`;
export const QUANTITY_NAME = String.raw`(?:qt[eéy]s?|quantit[eéy]s?|menge|anzahl|st[uü]e?ckzahl)`;
const OF = String.raw`(?:(?:de|of|vom)\s+|d['’])?`;

const pattern = (source: string): RegExp => new RegExp(source, "iu");
const LEADING_MULTIPLES = MULTIPLES.map((one) =>
  pattern(String.raw`^${one}\s*(?:[x×]\s+|(?:${PIECES})\.?\s+)?${OF}`),
);
const TRAILING_MULTIPLES = MULTIPLES.map((one) => pattern(String.raw`[\s(]${one}\)?$`));
const NAMED = pattern(
  String.raw`(?<!\p{L})\(?${QUANTITY_NAME}[\s.:=]{0,4}${NUMBER}(?:${UNIT})?\)?`,
);
const LEADING_UNIT = pattern(String.raw`^${NUMBER}(?:${UNIT}|\s*nos?\.?(?=\s))\s*${OF}`);
const LEADING_TIMES = pattern(String.raw`^${NUMBER}\s*(?:[×*]|x(?!(?:p[abcz]|x?h|l)(?!\p{L})))\s*`);
const LEADING = pattern(String.raw`^${NUMBER}\s+(?![\s:])${OF}`);
const TRAILING_UNIT = pattern(String.raw`[\s(](?:[x×]\s?)?${NUMBER}(?:${UNIT}|\s*nos?\.?)\)?$`);
const TRAILING_MARK = pattern(String.raw`(?:[:=;(]|,\s|\s[-–—]\s|=?>)\s*(?<number>${COUNT})\)?$`);
const TRAILING_TIMES = pattern(String.raw`\(?[x×*]\s?(?<number>\d{1,3})\)?$`);
const TRAILING_TIMES_LAST = pattern(String.raw`[\s(](?<number>\d{1,3})\s?[x×]\)?$`);
const ALONE = pattern(
  String.raw`^(?:${QUANTITY_NAME}[\s.:=]{0,4}|[x×]\s?)?(?<number>${DIGITS})(?:${UNIT}|\s?[x×])?$`,
);

/** A number with no sign or unit is a quantity only up to here: `2517 42` is a bush. */
const MOST_UNMARKED = 999;

function amountOf(match: RegExpExecArray | null): Amount | undefined {
  if (!match) return undefined;
  if (!match.groups!.number) return multipleOf(match.groups!);
  const { number = "", metres } = match.groups!;
  // `1,500` has two meanings, and stays in the text for a person to read.
  const read = readDecimal(NUMBER_WORDS.get(number.toLowerCase()) ?? number);
  if (!read.ok || read.value === "0") return undefined;
  return metres ? { quantity: read.value, unit: "m" } : { quantity: read.value };
}

/** A cell or a piece that is nothing but a quantity: `4`, `2,5 m`, `qté 4`. */
export function loneQuantity(text: string): Amount | undefined {
  return amountOf(ALONE.exec(text.normalize("NFKC")));
}

function without(text: string, form: RegExp): Counted | undefined {
  const match = form.exec(text);
  const amount = amountOf(match);
  if (!match || !amount) return undefined;
  const designation = `${text.slice(0, match.index)} ${text.slice(match.index + match[0].length)}`
    .replace(/\s+/g, " ")
    .replace(/^[ ,;:=–-]+|[ ,;:=–-]{1,4}$/g, "");
  return designation
    ? { ...amount, designation, reading: readDesignation(designation) }
    : undefined;
}

/** In `8 PJ 1270` and `180 SPA 4` the first figure is part of the size, and in `4 SPB 2500` it is not. */
function leadsSize(text: string, counted: Counted, whole: Reading): boolean {
  if (!/^\d/.test(text)) return /^an?\s+[\d-]/i.test(text) && counted.reading.status !== "part";
  const { profile, lead, numbers } = readStatement(text);
  const value = Number(counted.quantity);
  if (!Number.isInteger(value) || value > MOST_UNMARKED || numbers[0]?.value !== value) return true;
  if (!profile || lead !== numbers[0]) return false;
  return isVBelt(profile)
    ? value >= 40 && whole.status === "part" && whole.part.kind === "pulley"
    : counted.reading.status !== "part";
}

export function isSamePart(a: Reading | undefined, b: Reading): boolean {
  return a?.status === "part" && b.status === "part" && a.part.code === b.part.code;
}

/** `SPB 2500 x 4` is four belts; the last figure of `SPA 180 x 4`, `2517 x 42` and `M8 x 20` is a size. */
function endsSize(text: string, { designation, reading }: Counted, whole: Reading): boolean {
  if (whole.status === "part") return !isSamePart(reading, whole);
  if (whole.status === "doubtful" && whole.doubt === "belt-or-pulley") return true;
  if (reading.status === "part") return false;
  if (
    whole.status === "doubtful" &&
    whole.guess &&
    !(reading.status === "doubtful" && reading.guess)
  )
    return true;
  return (
    !/[\s(]/.test(text[designation.length] ?? "") ||
    /\d\s?[x×*]\s?[\d.,]+$|\bM\d+$/i.test(designation)
  );
}

function leading(text: string, whole: Reading): Counted | undefined {
  const times = without(text, LEADING_TIMES);
  if (times) {
    // `13 x 1525` and `22 x 8 Li 1000` are cross-sections.
    const section =
      /^\d/.test(times.designation) && times.reading.status === "other" && whole.status !== "other";
    return section || Number(times.quantity) > MOST_UNMARKED ? undefined : times;
  }
  const bare = without(text, LEADING);
  if (!bare || leadsSize(text, bare, whole)) return undefined;
  // `2 SPA 125` may be two pulleys or one of two grooves, and is no belt.
  const pulley = whole.status === "part" && whole.part.kind === "pulley";
  return pulley ? { ...bare, reading: readDesignation(bare.designation, "", "pulley") } : bare;
}

/** `SPB 2500 : 4` is four belts, but the figure of `poulie SPA 180 : 4` is its grooves. */
function marked(text: string, whole: Reading): Counted | undefined {
  const counted = without(text, TRAILING_MARK);
  return whole.status !== "part" || isSamePart(counted?.reading, whole) ? counted : undefined;
}

function trailing(text: string, whole: Reading): Counted | undefined {
  const times = without(text, TRAILING_TIMES);
  if (!times) return without(text, TRAILING_TIMES_LAST) ?? marked(text, whole);
  if (!endsSize(text, times, whole)) return times;
  // The 4 of `PJ 1270 x 4` may be its ribs, or how many are wanted.
  const unsure =
    whole.status === "part" && whole.part.kind === "belt" && Number(times.quantity) <= 12;
  if (!unsure || times.reading.status !== "doubtful") return undefined;
  return { designation: text, reading: { ...times.reading, guess: whole.part } };
}

const spelling = (code: string): string | undefined =>
  code
    .toUpperCase()
    .match(/\d+|\p{L}+/gu)
    ?.join(" ");

/** A whole stock code, with its figures in the catalogue's order. A bush's number alone is not whole. */
export function isStockCode(text: string): boolean {
  const part = knownPart(text);
  return Boolean(part?.stock && spelling(part.code) === spelling(text) && /\D/.test(part.code));
}

/** In `480 H 200 x 2` the code is whole, so its first figure is no quantity. */
function besideStockCode(text: string): Counted | undefined {
  const times = without(text, LEADING_TIMES);
  if (times && isStockCode(times.designation)) return times;
  return [TRAILING_TIMES, LEADING]
    .map((form) => without(text, form))
    .find((one) => one && /^\d/.test(one.designation) && isStockCode(one.designation));
}

/** Takes the quantity off a piece of a request, wherever it stands, and reads the rest. */
export function takeQuantity(text: string): Counted {
  const whole = readDesignation(text);
  if (isStockCode(text)) return { designation: text, reading: whole };
  const multiple = [...LEADING_MULTIPLES, ...TRAILING_MULTIPLES].find((form) => form.test(text));
  return (
    (multiple && without(text, multiple)) ??
    without(text, NAMED) ??
    without(text, LEADING_UNIT) ??
    besideStockCode(text) ??
    leading(text, whole) ??
    without(text, TRAILING_UNIT) ??
    trailing(text, whole) ?? { designation: text, reading: whole }
  );
}
