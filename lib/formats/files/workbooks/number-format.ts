import { unambiguous } from "../cells";
import { FormattedNumber, type Cell, type NumberStyle } from "../grid";

export const EXCEL_EPOCH_MS = Date.UTC(1899, 11, 30);
export const DAY_MS = 86_400_000;

export type CellFormat = (value: number) => Cell;

/** Excel keeps 15 digits: 37.450000000000003 in the file is 37.45 on screen. */
export const asNumber = (value: number): number =>
  Math.abs(value) < 1e11 && Math.round(value * 1e4) / 1e4 === value
    ? value
    : Number(value.toPrecision(15));

export const asPercent: CellFormat = (value) => `${unambiguous(String(asNumber(value * 100)))}%`;

const dateStyle: NumberStyle = {
  date: true,
  unit: "",
  show: (value) =>
    (new Date(EXCEL_EPOCH_MS + value * DAY_MS).toJSON() as string | null)?.slice(0, 10) ?? "#DATE",
};

const TOKEN = /"([^"]*)"|\[\$([^\]-]*)[^\]]*\]|\\(.)|\[[^\]]*\]|[_*].|(general|.)/gi;

type Token = { sign: string } | { text: string };

/** The part of a format code that is for positive numbers. */
function tokensOf(code: string): Token[] {
  const tokens: Token[] = [];
  for (const [, quoted, currency, escaped, sign] of code.slice(0, 255).matchAll(TOKEN)) {
    if (sign === ";") break;
    const text = quoted ?? currency ?? escaped;
    if (text) tokens.push({ text });
    else if (sign) tokens.push(/^[\p{Sc} ()-]$/u.test(sign) ? { text: sign } : { sign });
  }
  return tokens;
}

/** Pours the digits into a pattern such as `000-000` or `0.000`, unless it would round them. */
function pour(tokens: Token[], value: number): string {
  const signs = tokens.map((token) => ("sign" in token ? token.sign : "")).join("");
  const [, whole, fraction = ""] = /^([0#]+)(?:\.(0{1,15}))?$/.exec(signs) ?? [];
  const fixed = value.toFixed(fraction.length);
  if (!whole || value < 0 || Number(fixed) !== value) return String(value);
  const digits = [...fixed.replace(".", "")];
  const first = tokens.findIndex((token) => "sign" in token);
  return tokens
    .reduceRight((shown, token, index) => {
      if ("text" in token) return token.text + shown;
      if (token.sign === ".") return `.${shown}`;
      const next = index === first ? digits.splice(0).join("") : digits.pop();
      return (next || token.sign.replace("#", "")) + shown;
    }, "")
    .trim();
}

/** How a stored number was meant: 0.1 may be 10%, 1000 the postcode 01000, and 41.2 in dollars. */
export function cellFormat(code: string): CellFormat {
  const tokens = tokensOf(code);
  const signs = tokens.map((token) => ("sign" in token ? token.sign : "")).join("");
  if (signs.includes("%")) return asPercent;
  if (/[dmyhs]/i.test(signs) && !/[0#]/.test(signs)) {
    return (value) => new FormattedNumber(value, dateStyle);
  }
  const texts = tokens.map((token) => ("text" in token ? token.text : "")).join("");
  const unit = /[\p{L}\p{Sc}\d"%]/u.test(texts) ? texts.replace(/^[\s(-]+|[\s)-]+$/g, "") : "";
  if (!unit && !/^[0#]+(\.0+)?$/.test(signs)) return asNumber;
  const style: NumberStyle = { unit, show: (value) => pour(tokens, value) };
  return (value) => new FormattedNumber(asNumber(value), style);
}
