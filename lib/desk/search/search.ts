import type { Actor } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { decodeCode, type DecodedPart } from "@/lib/engine";
import { netUnitPrice } from "@/lib/formats/money/totals";
import { loadPriceBook } from "@/lib/desk/catalogue/price-book";
import { priceCode } from "@/lib/desk/catalogue/price-rules";
import { findRecords, type Records } from "./find-records";
import { matchMeasure, readMeasure, type Match, type Measure } from "./measured";

export interface Article {
  code: string;
  /** What the code says; nothing for an ordinary article. */
  part: DecodedPart | undefined;
  description: string;
  /** For one: the list price to staff, their own net price to a customer. */
  price: string | null;
  leadTimeDays: number | null;
  /** Left out for a customer. */
  internal?: { unitCost: string | null; erpItem: string };
}

export interface Findings extends Records {
  article?: Article;
  measure?: Measure & { matches: Match[] };
}

/** An ordinary article keeps the spelling of the price list, which is mostly in capitals. */
async function listedCode(text: string): Promise<string | undefined> {
  const code = { in: [priceCode(text), priceCode(text).toUpperCase()] };
  return (await db.price.findFirst({ where: { code }, select: { code: true } }))?.code;
}

async function describeArticle(actor: Actor, code: string): Promise<Article> {
  const customer = actor.role === "customer";
  const book = await loadPriceBook(customer ? actor.accountId : null, [code]);
  const { unitPrice, discountPct, description, leadTimeDays, unitCost, erpItem } = book(code, 1);
  return {
    code,
    part: decodeCode(code),
    description,
    price: unitPrice && netUnitPrice({ unitPrice, discountPct }),
    leadTimeDays,
    ...(!customer && { internal: { unitCost, erpItem } }),
  };
}

/** Reads the text as words, as a part code and as a measured belt, and keeps what fits. */
export async function search(
  actor: Actor,
  asked: string | Measure,
  today: string,
): Promise<Findings> {
  const text = typeof asked === "string" ? asked.trim() : "";
  const part = decodeCode(text);
  const given = typeof asked === "string" ? !part?.stock && readMeasure(text) : asked;
  const measure = given ? { ...given, matches: matchMeasure(given) } : undefined;
  const code = part?.code ?? measure?.matches[0]?.code ?? (await listedCode(text));
  const [records, article] = await Promise.all([
    findRecords(actor, { text, code }, today),
    code ? describeArticle(actor, code) : undefined,
  ]);
  const known = article && (article.price !== null || article.part?.stock || records.quoted[0]);
  // A customer number such as C1001 also reads as a belt, which nobody was looking for.
  const meantOtherwise = !known && records.accounts.length + records.quotes.length > 0;
  if (meantOtherwise) return records;
  // "B 1520" is a length in millimetres sooner than a belt of 1,520 inches.
  const nearest = !known && measure?.matches[0];
  if (nearest && nearest.code !== code) return search(actor, measure, today);
  return {
    ...records,
    // "B60" is also part of "SPB 6000", which only gets in the way once the belt is found.
    articles: part?.stock ? [] : records.articles,
    measure: known && part ? undefined : measure,
    article: known || part ? article : undefined,
  };
}

export function isEmpty({ article, measure, ...lists }: Findings): boolean {
  return !article && !measure && Object.values(lists).every((list) => list.length === 0);
}
