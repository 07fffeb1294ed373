import type { Article } from "@/lib/desk/catalogue/articles/article";
import { likeliestArticles } from "@/lib/desk/catalogue/articles/list-articles";
import { loadPriceBook } from "@/lib/desk/catalogue/pricing/load-book";
import type { PriceBook } from "@/lib/desk/catalogue/pricing/price-book";
import { visibleQuote } from "@/lib/desk/quotes/queries/get-quote";
import { matchingDesigns, typedCount, type Picked } from "@/lib/desk/quotes/requests/add-entry";
import { bookFor, spaced, understand } from "@/lib/desk/quotes/requests/understand";
import { netUnitPrice } from "@/lib/formats/money/totals";
import { given } from "@/lib/formats/paper/paper";
import { readEntry } from "@/lib/formats/requests/read-entry";
import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";
import { listPurchases, type Purchase } from "@/lib/desk/quotes/reorder/purchases";

export interface Suggestion {
  pick: Picked;
  /** The part, else the article's code, or the design's name. */
  name: string;
  /** Absent for a design. */
  article?: Pick<Article, "code" | "brand" | "description" | "stock"> & {
    /** For the quantity typed. */
    netUnitPrice: string | null;
    leadTimeDays: number | null;
    last?: Pick<Purchase, "orderedAt" | "quantity"> & { netUnitPrice: string };
  };
}

const [shownArticles, shownDesigns, searched] = [8, 3, 60];

const byName = new Intl.Collator("en", { numeric: true });

function suggestionOf(
  article: Article,
  book: PriceBook,
  quantity: number,
  purchases: Purchase[],
): Suggestion {
  const { id, code, brand, part, description, stock } = article;
  const { unitPrice, discountPct, leadTimeDays } = book.offerArticle(article, quantity);
  const last = purchases.find((one) => one.code === code && one.brand === brand);
  return {
    pick: { articleId: id },
    name: part ?? code,
    article: {
      ...{ code, brand, stock, leadTimeDays, description: description.slice(0, 120) },
      netUnitPrice: unitPrice && netUnitPrice({ unitPrice, discountPct }),
      last: last && {
        orderedAt: last.orderedAt,
        quantity: last.quantity,
        netUnitPrice: netUnitPrice(last),
      },
    },
  };
}

/** What the account orders most often, among what is still listed. */
export async function usualArticles(accountId: string): Promise<Suggestion[]> {
  const purchases = await listPurchases(accountId, 2 * shownArticles);
  if (purchases.length === 0) return [];
  const book = await loadPriceBook(accountId, purchases);
  const articles = given(
    purchases.map((one) => book.offer({ ...one, articleId: null, part: "" }, 1).article),
  );
  return [...new Set(articles)]
    .slice(0, shownArticles)
    .map((one) => suggestionOf(one, book, 1, purchases));
}

/** The article that Enter would add comes first, then the others for its part, then what the words match. */
async function matchingSuggestions(quote: Quote, text: string): Promise<Suggestion[]> {
  const [item, ...others] = readEntry(text);
  if (!item || others.length > 0) return [];
  const { accountId } = quote;
  const { quantity } = typedCount(text);
  const words = spaced(item.designation).trim();
  const [matches, designs] = await Promise.all([
    words ? likeliestArticles(words, searched) : [],
    words ? matchingDesigns(db, accountId, item.designation) : [],
  ]);
  const book = await bookFor(db, accountId, [item], matches);
  const meant = await understand({ tx: db, quote, item, quantity, book });
  const sure = given([
    meant?.offer.article,
    ...(meant?.part ? book.articlesFor(meant.part, quantity) : []),
  ]);
  const purchases = await listPurchases(
    accountId,
    2 * searched,
    [...sure, ...matches].map(({ code }) => code),
  );
  const isBought = ({ code }: Article): boolean => purchases.some((one) => one.code === code);
  const holdsPhrase = ({ code, description, part }: Article): boolean =>
    spaced(`${code} ${description} ${part}`).includes(` ${words}`);
  const nameOf = ({ part, code }: Article): string => part ?? code;
  const likely = book
    .ranked(matches.some(holdsPhrase) ? matches.filter(holdsPhrase) : matches, quantity)
    .toSorted(
      (a, b) => Number(isBought(b)) - Number(isBought(a)) || byName.compare(nameOf(a), nameOf(b)),
    );
  // Once a part is named in full, what only shares its figures would be in the way.
  const articles = new Map(
    [...sure, ...(meant?.part && sure[0] ? [] : likely)].map((one) => [one.id, one]),
  );
  return [
    ...[...articles.values()]
      .slice(0, shownArticles)
      .map((one) => suggestionOf(one, book, quantity, purchases)),
    ...designs.slice(0, shownDesigns).map(({ id, name }) => ({ pick: { designId: id }, name })),
  ];
}

/** What the entry field of a draft offers for the text typed so far, at its account's prices. */
export async function suggest(actor: Staff, quoteId: string, text = ""): Promise<Suggestion[]> {
  const quote = await visibleQuote(actor, quoteId);
  return text.trim() ? matchingSuggestions(quote, text.trim()) : usualArticles(quote.accountId);
}
