import { readArticles, type Article } from "@/lib/desk/catalogue/articles/article";
import { brandKey } from "@/lib/desk/catalogue/articles/brands";
import { listArticles, partNamed } from "@/lib/desk/catalogue/articles/list-articles";
import { loadPriceBook } from "@/lib/desk/catalogue/pricing/load-book";
import type { Offer } from "@/lib/desk/catalogue/pricing/offer";
import { articleKey } from "@/lib/desk/catalogue/articles/price-rules";
import { readCode } from "@/lib/engine";
import { partDescription } from "@/lib/formats/i18n/engine-text";
import type { Locale } from "@/lib/formats/i18n/locales";
import { translator } from "@/lib/formats/i18n/translator";
import type { Words } from "@/lib/formats/i18n/words";
import type { Staff } from "@/lib/platform/auth/actor";
import type { Transaction } from "@/lib/platform/database/client";
import { Prisma, type Quote } from "@/lib/platform/database/generated/client";

/** What a suggestion puts between its code, brand, price and description. */
const separator = " — ";

/** What the code field offers for the text typed so far, at list prices. */
export async function suggestArticles(
  actor: Staff,
  q: string | undefined,
  { t, f }: Words,
): Promise<string[]> {
  const { items } = await listArticles(actor, { q });
  const suggestions = items.map(({ code, brand, description, prices }) => {
    const price = prices[0]?.unitPrice;
    return [
      code,
      brand,
      price ? f.unitPrice(price) : t("prices.onRequest"),
      description.slice(0, 80),
    ]
      .filter(Boolean)
      .join(separator);
  });
  return [...new Set(suggestions)];
}

export interface FoundArticle {
  code: string;
  part: string;
  /** Empty when neither the catalogue nor the engine knows the text. */
  description: string;
  offer: Offer;
}

/**
 * What a suggestion, a code in any spelling or a designation means: the article of that code, else
 * the preferred one for that part. `known` is an article that the caller has found by other means.
 */
export async function findArticle(
  tx: Transaction,
  { accountId, locale }: Pick<Quote, "accountId" | "locale">,
  text: string,
  quantity: number,
  known?: Article,
): Promise<FoundArticle> {
  const [typed = text, brand = ""] = text
    .split(separator)
    .map((piece) => piece.replace(/\s+/g, " ").trim());
  const coded = known
    ? [known]
    : await readArticles(tx, Prisma.sql`WHERE key = ${articleKey(typed)}`);
  const named = partNamed(typed);
  const book = await loadPriceBook(
    accountId,
    [...coded, { code: typed, part: named }].map((one) => ({
      code: one.code,
      part: one.part ?? undefined,
    })),
    tx,
  );
  // `SPA 2800` asks for the part, even if one of its articles has that very code.
  const ofPart = named && coded.every(({ part }) => part === named);
  const article =
    known ??
    coded.find((one) => one.brand && brandKey(one.brand) === brandKey(brand)) ??
    (ofPart && typed === text.trim() ? undefined : book.ranked(coded, quantity)[0]);
  const offer = article
    ? book.offerArticle(article, quantity)
    : named
      ? book.offerPart({ code: named }, quantity)
      : book.offer({ articleId: null, code: typed, brand: "", part: "" }, quantity);
  return worded(offer, locale, typed, named);
}

/** What is offered for a typed text, which may name a part, with the words for its line. */
export function worded(offer: Offer, locale: Locale, typed: string, named?: string): FoundArticle {
  const sold = offer.article;
  const part = (sold ? sold.part : named) ?? "";
  // A part listed under our own code is worded in the customer's language.
  const own = sold && !(sold.part && readCode(sold.code)?.stock) ? sold.description : "";
  const description =
    own ||
    partDescription(translator(locale), { code: part, bush: sold?.bush ?? undefined }) ||
    sold?.code;
  return { code: named ?? typed, part, description: description ?? "", offer };
}
