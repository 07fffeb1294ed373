import { normaliseCode } from "@/lib/engine";

/** The same for a form and a file. */
export const priceLimits = {
  code: 100,
  listName: 100,
  description: 2000,
  amount: 99_999_999,
  places: 4,
  minQuantity: 1_000_000,
  leadTimeDays: 999,
};

/** A part's code in its catalogue spelling; any other article's as it was typed. */
export function priceCode(typed: string): string {
  const text = typed.replace(/\s+/g, " ").trim();
  return normaliseCode(text) ?? text;
}

/** A part's code today. Release 1.0 numbered two lengths of L belt otherwise, and saved designs keep that. */
export function todaysPart(code: string): string {
  return code.includes(" L ") ? priceCode(code) : code;
}

/** The same for every spelling of an article's code. */
export function articleKey(code: string): string {
  return priceCode(code).toUpperCase();
}

/** Drops the needless zeros of a stored amount: `13.7500` is `13.75`. */
export function priceText(fourDecimals: string): string {
  return fourDecimals.replace(/0{1,2}$/, "");
}
