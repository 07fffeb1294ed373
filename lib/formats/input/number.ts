import type { Message } from "@/lib/formats/i18n/translator";

export type DecimalMark = "." | ",";
export type Reading<T> = { ok: true; value: T } | { ok: false; problem: Message };

const MAX_LENGTH = 60;
const CURRENCY = String.raw`(?:(?:US|CA|AU|C)?\p{Sc}|EUR(?:OS?)?|USD|GBP|CHF|CAD|MAD|PLN|ZŁ)`;
const BEFORE = new RegExp(String.raw`^([+-]?) ?${CURRENCY} ?`, "iu");
const AFTER = new RegExp(String.raw` ?${CURRENCY}(?: ?H\.?T\.?)?$| ?H\.?T\.?$`, "iu");
const SCIENTIFIC = /^(\d+)(?:[.,](\d+))?e([+-]?\d{1,2})$/i;
const PLAIN = /^(\d+)(?:([.,])(\d\d?))?$/;
const GROUPED = /^[1-9]\d{0,2}(?:([ '.,])\d{3})(?:\1\d{3})*$/;

/** One spelling for what keyboards and spreadsheets write in many ways. */
export function tidy(text: string): string {
  return text
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060\ufeff\u00ad]/g, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\s+/g, " ")
    .trim();
}

function exact(whole: string, fraction: string): string {
  const decimals = fraction.replace(/0+$/, "");
  return (whole.replace(/^0+/, "") || "0") + (decimals && `.${decimals}`);
}

function withMark(digits: string, mark: DecimalMark): string | undefined {
  const [whole = "", fraction = "", ...rest] = digits.split(mark);
  if (rest.length > 0 || !/^\d*$/.test(fraction) || whole + fraction === "") return undefined;
  if (!/^\d*$/.test(whole) && !GROUPED.test(whole)) return undefined;
  return exact(whole.replace(/\D/g, ""), fraction);
}

function scientific([, whole = "", fraction = "", exponent]: RegExpExecArray): string {
  const point = whole.length + Number(exponent);
  const digits = "0".repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, "0");
  return exact(digits.slice(0, Math.max(0, point)), digits.slice(Math.max(0, point)));
}

/** What the text means if the decimal mark is a point, and if it is a comma. */
export function decimalReadings(text: string): Record<DecimalMark, string | undefined> {
  if (text.length > MAX_LENGTH) return { ".": undefined, ",": undefined };
  // Nearly every cell of a long list is this simple.
  const [, whole, mark, fraction = ""] = PLAIN.exec(text) ?? [];
  if (whole) {
    const value = exact(whole, fraction);
    return { ".": mark === "," ? undefined : value, ",": mark === "." ? undefined : value };
  }
  const bare = tidy(text)
    .replace(BEFORE, "$1")
    .replace(AFTER, "")
    .replace(/^(\d+) ?€ ?(\d\d)$/, "$1,$2")
    .replace(/^\((.+)\)$|^([^-]+)-$/, (all, bracketed?: string, trailing?: string) =>
      // Accountants write a negative as (12) or 12-, and a round price as 12.-
      trailing && /[.,]$/.test(trailing) ? trailing : `-${bracketed ?? trailing ?? all}`,
    )
    .replace(BEFORE, "$1");
  const digits = bare.replace(/^[+-] ?/, "");
  const power = SCIENTIFIC.exec(digits);
  const read = (mark: DecimalMark): string | undefined => {
    const value = power ? scientific(power) : withMark(digits, mark);
    return value && value !== "0" && bare.startsWith("-") ? `-${value}` : value;
  };
  return { ".": read("."), ",": read(",") };
}

/**
 * Reads a number as people write it into an exact decimal string without trailing zeros.
 * `1,450` and `1.450` have two meanings and are refused unless `hint` says which mark is decimal.
 * Give a hint only on evidence, such as a column's other values: a user's language is none.
 */
export function readDecimal(text: string, hint?: { decimalMark?: DecimalMark }): Reading<string> {
  const { ".": point, ",": comma } = decimalReadings(text);
  const value = point ?? comma;
  if (value !== undefined && (comma === undefined || comma === value)) return { ok: true, value };
  const shown = tidy(text.slice(0, MAX_LENGTH));
  if (point === undefined || comma === undefined) {
    const problem: Message = shown
      ? { key: "files.number.invalid", values: { text: shown } }
      : { key: "files.number.empty" };
    return { ok: false, problem };
  }
  if (hint?.decimalMark) return { ok: true, value: hint.decimalMark === "." ? point : comma };
  const written = /\d+[.,]\d+/.exec(shown)?.[0] ?? shown;
  const values = { text: shown, whole: written.replace(/[.,]/, ""), decimal: `${written}0` };
  return { ok: false, problem: { key: "files.number.ambiguous", values } };
}

/** The decimal mark that a set of numbers proves: none if they are silent or disagree. */
export function inferDecimalMark(texts: Iterable<string>): DecimalMark | undefined {
  const seen = new Set<DecimalMark>();
  for (const text of texts) {
    if (!/[.,]/.test(text)) continue;
    const { ".": point, ",": comma } = decimalReadings(text);
    if ((point === undefined) !== (comma === undefined)) seen.add(point === undefined ? "," : ".");
    if (seen.size > 1) return undefined;
  }
  return [...seen][0];
}
