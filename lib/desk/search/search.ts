import type { Actor } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { partNamed } from "@/lib/desk/catalogue/articles/list-articles";
import { articleKey } from "@/lib/desk/catalogue/articles/price-rules";
import { decodeCode } from "@/lib/engine";
import { describeCode, type Described } from "./describe-code";
import { findRecords, type Records } from "./find-records";
import { matchMeasure, readMeasure, type Match, type Measure } from "./measured";

export interface Findings extends Records {
  article?: Described;
  measure?: Measure & { matches: Match[] };
}

/** Reads the text as words, as a part code and as a measured belt, and keeps what fits. */
export async function search(
  actor: Actor,
  asked: string | Measure,
  today: string,
): Promise<Findings> {
  const text = typeof asked === "string" ? asked.trim() : "";
  const part = decodeCode(partNamed(text) ?? text);
  const given = typeof asked === "string" ? !decodeCode(text)?.stock && readMeasure(text) : asked;
  const measure = given ? { ...given, matches: matchMeasure(given) } : undefined;
  const named = part?.code ?? measure?.matches[0]?.code;
  const listed =
    named || !text ? null : await db.article.findFirst({ where: { key: articleKey(text) } });
  const code = named ?? listed?.code;
  const [records, article] = await Promise.all([
    findRecords(actor, { text, code }, today),
    code ? describeCode(actor, code, named ?? listed?.part ?? undefined) : undefined,
  ]);
  const known =
    article &&
    (article.price !== null || article.offers[0] || article.part?.stock || records.quoted[0]);
  // A customer number such as C1001 also reads as a belt, which nobody was looking for.
  const meantOtherwise = !known && records.accounts.length + records.quotes.length > 0;
  if (meantOtherwise) return records;
  // "B 1520" is a length in millimetres sooner than a belt of 1,520 inches.
  const nearest = !known && measure?.matches[0];
  if (nearest && nearest.code !== code) return search(actor, measure, today);
  return {
    ...records,
    // "B60" is also part of "SPB 6000", which only gets in the way once the belt is found.
    articles: records.articles.filter(
      ({ id, key }) =>
        !article?.offers.some((one) => one.id === id) && (!part?.stock || key === articleKey(text)),
    ),
    measure: known && part && measure?.matches[0]?.code !== code ? undefined : measure,
    article: known || part ? article : undefined,
  };
}

export function isEmpty({ article, measure, ...lists }: Findings): boolean {
  return !article && !measure && Object.values(lists).every((list) => list.length === 0);
}
