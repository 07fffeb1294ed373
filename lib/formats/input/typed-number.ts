import type { Locale } from "@/lib/formats/i18n/locales";
import { readDecimal, type DecimalMark, type Reading } from "./number";

const decimalMarks: Record<Locale, DecimalMark> = { en: ".", fr: "," };

/**
 * A number typed into a page in this language. Its own decimal mark is taken as one: `10.005` in
 * English. The other mark before three digits may be a habit from elsewhere, so it is asked about.
 */
export function readTypedDecimal(text: string, locale?: Locale): Reading<string> {
  const mark = locale && decimalMarks[locale];
  return readDecimal(text, { decimalMark: mark && text.includes(mark) ? mark : undefined });
}
