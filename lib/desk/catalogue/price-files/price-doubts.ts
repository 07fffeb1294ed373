import type { ReadOptions, Wording } from "@/lib/formats/files/spec";
import type { Message } from "@/lib/formats/i18n/translator";
import { fold } from "@/lib/formats/input/fold";
import { leadTimeDoubt } from "./lead-time";
import {
  PIECE,
  readQualifiers,
  sameCurrency,
  takeQualifiers,
  type PriceQualifiers,
} from "./price-qualifiers";

const PRICES = /\b(?:prix|prices?|tarifs?|preise?|montants?|amounts?)\b/;
/** "Prix au mètre", "prices in pence": the form of a basis, in words that are not known. */
const OTHER_BASIS = new RegExp(
  PRICES.source +
    // "Per" counts anywhere in the sentence; the vaguer words only straight after "prices".
    String.raw`(?:[a-z' ]{0,40} (?:par|per|pro|je) ` +
    String.raw`|(?: +(?:nets?|unitaires?|sont|are|s'entendent|indiques|exprimes|shown|quoted))* *` +
    String.raw`(?: (?:au|a la|le|les|en|in|x) | (?:pour|for) (?=\d{1,3}\b)|/))` +
    // Not a date, nor "en vigueur".
    String.raw` *(?!\d+(?:er|[./-]\d| (?:jan|fe|ma|a[pvuo]|ju|sep|oct|nov|dec))|vigueur|force|effect|cours)[a-z\d]`,
);
const ADJUSTMENT =
  /\b(?:remise|discount|rabatt?|rabais|hausse|majoration|surcharge|increase|coef\w*|multipl\w*)\b[^.]*\d|% (?:de |d')?(?:remise|discount|off|hausse|rabatt)/;
/** An amount, such as "free from 150 €", says nothing of the list's own currency. */
const AMOUNT = /\d ?(?:\p{Sc}|[A-Z]{3}\b|euros?)(?: ?(?:HT|TTC))?|\p{Sc} ?\d/gu;

export const DISCOUNT =
  /^(?:taux|votre|your)?(?:remise|rem|discount|disc|rabais|rabatt)(?!.*(?:famille|family|group|code|class|categor))/;

const withoutAmounts = (line: string): string =>
  line.replace(AMOUNT, (amount, at: number) => (/\b20\d$/.test(line.slice(0, at)) ? amount : " "));

/** The quantity of a line that says nothing else, or of a heading for the rows under it. */
function perOfLine(line: string, isHeading: boolean): number | undefined {
  const { per, rest } = readQualifiers(line);
  return PRICES.test(fold(line)) && (isHeading || rest === "") ? per : undefined;
}

/** How many articles the prices of a column are for, if anything says. */
export function statedPer({ title, heading, remarks }: Wording): number | undefined {
  const lines = [perOfLine(heading, true), readQualifiers(title).per];
  return [...lines, ...remarks.map((line) => perOfLine(line, false))].find(Boolean);
}

function lineDoubt(
  line: string,
  isHeading: boolean,
  field: string,
  title: PriceQualifiers & { net: boolean },
  options: ReadOptions,
): Message | undefined {
  const terms = readQualifiers(withoutAmounts(line));
  const folded = fold(line);
  const about = (key: "vat" | "buying" | "line" | "currency"): Message => ({
    key: `lists.doubt.${key}`,
    values: { text: line.slice(0, 100).toWellFormed(), currency: options.currency ?? "" },
  });
  const foreign =
    terms.currency && options.currency && !sameCurrency(terms.currency, options.currency);
  if (foreign && !title.currency) return about("currency");
  if (field === "price") {
    if (terms.withVat && title.withVat === undefined && !options.vatPct) return about("vat");
    const bought = terms.buying && !terms.selling && (PRICES.test(folded) || terms.rest === "");
    if (bought && !title.selling) return about("buying");
    if (ADJUSTMENT.test(folded) && !title.net && !title.selling) return about("line");
  }
  if (options.per || (title.per && !isHeading) || perOfLine(line, isHeading)) return undefined;
  const unclear =
    (terms.per ?? 1) > 1 ||
    OTHER_BASIS.test(
      takeQualifiers(line.replace(/\b(?:en|in) (?=\p{Sc}|[A-Z]{3}\b|euro|dollar)/giu, "")).rest,
    );
  return unclear ? about("line") : undefined;
}

function amountDoubt(field: string, wording: Wording, options: ReadOptions): Message | undefined {
  const { title, note, remarks, heading } = wording;
  const terms = { ...readQualifiers(title), net: /net/i.test(title) };
  const values = { text: title };
  if (terms.withVat && !options.vatPct) return { key: "lists.doubt.vat", values };
  if (field === "price" && terms.buying) return { key: "lists.doubt.buying", values };
  const unknown =
    readQualifiers(note).rest.replace(/^1$/, "") || /[%‰]|\/(?! ?\d)/.test(terms.rest);
  if (unknown && !options.per) return { key: "lists.doubt.note", values: { text: note || title } };
  const doubts = remarks.map((line) => lineDoubt(line, false, field, terms, options));
  return lineDoubt(heading, true, field, terms, options) ?? doubts.find(Boolean);
}

const IN_PIECES = new RegExp(`^\\W*(?:(?:en|in) )?(?:${PIECE})?\\W*$`);

/** Why a column of a price list cannot be read unasked. */
export function priceDoubt(
  field: string,
  wording: Wording,
  options: ReadOptions,
): Message | undefined {
  if (field === "price" || field === "cost") return amountDoubt(field, wording, options);
  if (field === "leadTimeDays") return leadTimeDoubt(wording);
  if (field === "per" || IN_PIECES.test(fold(wording.note).replace(/[^\0-\x7f]/g, "x")))
    return undefined;
  return { key: "lists.doubt.note", values: { text: wording.note } };
}
