import type { Word } from "./word";

/** What stands before a token: nothing, a space, or the sign that counts. A comma is any break. */
export type Gap = "" | " " | "-" | "/" | "x" | "=" | ",";

/** A run of letters, or a number. */
export interface Token {
  text: string;
  /** NaN for letters. */
  value: number;
  gap: Gap;
  unit: "mm" | "inch" | undefined;
  word: Word | undefined;
  /** Its meaning has been taken. */
  used: boolean;
}

export function token(text: string, value: number, gap: Gap): Token {
  return { text, value, gap, unit: undefined, word: undefined, used: false };
}

/** NaN for letters and past the end of a text, so that no comparison holds. */
export function valueOf(token: Token | undefined): number {
  return token ? token.value : NaN;
}

export function isNumber(token: Token | undefined): boolean {
  return valueOf(token) >= 0;
}

const NOT_ASCII = /[^ -~]/;

function capitals(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toUpperCase();
  return text
    .replace(/(?<![\d.,])(\d\d?)[\u00a0\u202f](?=\d{3}(?!\d))/g, "$1")
    .replace(/[¼-¾⅛-⅞]/g, " $&")
    .replace(/[Øø⌀∅Φφ]/g, " DIA ")
    .replace(/[®™©]|(?<!\d)\d{1,3} ?°C/g, " ")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/[”“]|[′’]{2}/g, '"')
    .replaceAll("×", "*")
    .replaceAll("⁄", "/")
    .toUpperCase();
}

// prettier-ignore
const GAPS: Record<string, Gap> = {
  "-": "-", "/": "/", "*": "x", "=": "=", ":": "=", ",": ",", ";": ",", "(": ",", ")": ",", "|": ",", "+": ",",
};
const UNITS = new Map<string, Token["unit"]>([
  ["MM", "mm"],
  ...["INCH", "INCHES", "POUCE", "POUCES", "ZOLL"].map((name) => [name, "inch"] as const),
]);

/** No belt is longer than 17 m, so `2,800` is a length and `28,575` a bore. */
const THOUSANDS = /(?:1[0-7]|[1-9])[.,]\d{3}(?:[.,]\d+)?(?![\d"])/y;
const FRACTION = /(1|3|5|7|9|11|13|15)\/(2|4|8|16)(?![\d.,]?\d|[A-HJ-Y])/y;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean => code >= 65 && code <= 90;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** Adds the number that starts at `start`, and gives its end. */
function readNumber(text: string, start: number, gap: Gap, tokens: Token[]): number {
  let end = start;
  let value = 0;
  while (isDigit(text.charCodeAt(end))) value = 10 * value + text.charCodeAt(end++) - 48;
  const last = tokens.at(-1);

  // The 5/16 of `T5/16-2` is a pitch and a number of teeth.
  const isPitch = last?.text === "T" || last?.text === "AT";
  const mayBeFraction = text[end] === "/" && (gap !== "" || isNumber(last)) && !isPitch;
  const fraction = mayBeFraction && matchAt(FRACTION, text, start);
  if (fraction && value < Number(fraction[2])) {
    const whole = valueOf(last) < 1000 && gap !== "x" && gap !== ",";
    if (!whole) tokens.push(token(fraction[0], 0, gap));
    tokens.at(-1)!.value += value / Number(fraction[2]);
    tokens.at(-1)!.unit = "inch";
    return start + fraction[0].length;
  }

  if ((text[end] === "." || text[end] === ",") && isDigit(text.charCodeAt(end + 1))) {
    const thousands = matchAt(THOUSANDS, text, start)?.[0];
    if (thousands) end = start + thousands.length;
    else if (isPitch || !matchAt(FRACTION, text, end + 1))
      for (end++; isDigit(text.charCodeAt(end));) end++;
    const written = text.slice(start, end);
    value = Number((thousands ? written.replace(/[.,]/, "") : written).replace(",", "."));
  }
  tokens.push(token(text.slice(start, end), value, gap));
  return end;
}

/** Cuts a text wherever letters meet digits. A unit joins its number, and a lone `x` is a gap. */
export function tokenise(written: string): Token[] {
  const text = capitals(written);
  const tokens: Token[] = [];
  let gap: Gap = " ";
  for (let index = 0; index < text.length;) {
    const code = text.charCodeAt(index);
    if (isDigit(code)) {
      index = readNumber(text, index, gap, tokens);
      gap = "";
    } else if (isLetter(code)) {
      const start = index;
      while (isLetter(text.charCodeAt(index))) index++;
      const letters = text.slice(start, index);
      const last = tokens.at(-1);
      const unit = isNumber(last) && (letters === "IN" && gap === "" ? "inch" : UNITS.get(letters));
      if (unit) last!.unit = unit;
      else if (letters !== "X" || index === text.length) tokens.push(token(letters, NaN, gap));
      gap = letters === "X" ? "x" : "";
    } else {
      const last = tokens.at(-1);
      if (code === 34 && gap === "" && valueOf(last) < 1000) last!.unit = "inch";
      gap = (code !== 32 && GAPS[text[index]!]) || gap || " ";
      index++;
    }
  }
  return tokens;
}
