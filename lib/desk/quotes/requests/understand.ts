import type { Article } from "@/lib/desk/catalogue/articles/article";
import { matchingArticles, partNamed } from "@/lib/desk/catalogue/articles/list-articles";
import { loadPriceBook } from "@/lib/desk/catalogue/pricing/load-book";
import type { PriceBook } from "@/lib/desk/catalogue/pricing/price-book";
import { articleKey } from "@/lib/desk/catalogue/articles/price-rules";
import {
  readDesignation,
  type ArticlePart,
  type Reading,
} from "@/lib/formats/designations/read-designation";
import type { RequestItem } from "@/lib/formats/requests/item";
import { foldWords } from "@/lib/formats/input/fold";
import { given } from "@/lib/formats/paper/paper";
import type { Transaction } from "@/lib/platform/database/client";
import { findArticle, worded, type FoundArticle } from "@/lib/desk/quotes/editing/articles";
import type { Draft } from "@/lib/desk/quotes/lines/draft";

export interface Asking {
  tx: Transaction;
  quote: Pick<Draft["quote"], "accountId" | "locale">;
  item: Item;
  quantity: number;
  /** From `bookFor`. */
  book: PriceBook;
}

type Found = Promise<FoundArticle | undefined>;

/** `6205ZZ` and `6205-zz` give the same words, with a space at each end. */
export const spaced = (text: string): string =>
  ` ${foldWords(text).replace(/(?<=\d)(?=\p{L})|(?<=\p{L})(?=\d)/gu, " ")} `;

const generalWords =
  /^(?:(?:courroies?|belts?|poulies?|pulleys?|articles?|items?|r[eé]f(?:[eé]rences?)?|code|type)[.:\s]+)+/i;

/** `courroies XPA 1250` less its code and the words that a price list may not use. */
function bareWords({ code = "", designation }: Item): string {
  const described = designation.startsWith(code) ? designation.slice(code.length) : designation;
  return described.trim().replace(generalWords, "");
}

/** What is looked up: an item of a message, or what was typed in the entry field. */
export type Item = Omit<RequestItem, "start" | "end">;

/** The texts of an item that may be a code of ours. */
function spellings(item: Item): string[] {
  return [...new Set(given([item.code, item.designation, bareWords(item)]))];
}

function partOf(reading: Reading): ArticlePart | undefined {
  if (reading.status === "other") return undefined;
  return reading.status === "part" ? reading.part : reading.guess;
}

/** Everything that a request may name, in one query. */
export function bookFor(
  tx: Transaction,
  accountId: string,
  items: Item[],
  more: Pick<Article, "code">[] = [],
): Promise<PriceBook> {
  const codes = items.flatMap(spellings).map((code) => ({ code }));
  const parts = items.map(({ reading }) => ({ part: partOf(reading)?.code }));
  return loadPriceBook(accountId, [...codes, ...parts, ...more.map(({ code }) => ({ code }))], tx);
}

/** In the brand that the customer names, else the preferred one. */
function preferred({ book, item, quantity }: Asking, articles: Article[]): Article | undefined {
  const ranked = book.ranked(articles, quantity);
  return (
    ranked.find(
      ({ brand }) => brand && spaced(item.context ?? item.designation).includes(spaced(brand)),
    ) ?? ranked[0]
  );
}

export function byCode(asking: Asking): Article | undefined {
  const { book, item } = asking;
  // A code that is also a part's name says no more than the reading does.
  const coded = spellings(item).flatMap((typed) =>
    (book.index.byKey.get(articleKey(typed)) ?? []).filter(
      ({ part }) => !part || !(item.unit || partNamed(typed)),
    ),
  );
  return preferred(asking, coded);
}

/** A part that is not listed makes a line with no price. A pulley must take the bush named. */
function byPart(asking: Asking, { code, bush }: ArticlePart): FoundArticle | undefined {
  const { book, quote, quantity } = asking;
  const all = book.index.ofPart(code) ?? [];
  const article = preferred(
    asking,
    all.filter((one) => !bush || !one.bush || one.bush === bush),
  );
  if (!article && all.length > 0) return undefined;
  const offer = article ? book.offerArticle(article, quantity) : book.offerPart({ code }, quantity);
  return worded(offer, quote.locale, code, code);
}

/** The reader of designations knows the great brands only. One of this catalogue's casts no doubt either. */
function readWithoutBrand({ book, item: { reading, designation } }: Asking): Reading {
  if (reading.status !== "doubtful" || !reading.guess) return reading;
  const brands = (book.index.ofPart(reading.guess.code) ?? []).map(({ brand }) => spaced(brand));
  const words = designation.split(" ");
  const others = words.filter((word) => !brands.includes(spaced(word)));
  const plain = others.length < words.length ? readDesignation(others.join(" ")) : reading;
  return partOf(plain)?.code === reading.guess.code ? plain : reading;
}

const variant = (reading: Reading): string | undefined =>
  reading.status === "other" ? reading.nearMiss : reading.status;

const mostMatches = 50;

/** A size that the engine does not know, when just one article states it and is no variant of it. */
async function bySize({ tx, quote, item, quantity }: Asking, size: string): Found {
  if (!/\d/.test(size) || !/\p{L}/u.test(size)) return undefined;
  const matches = await matchingArticles(tx, spaced(size), mostMatches);
  const [article, ...others] = matches.filter(
    ({ code, description, brand }) =>
      spaced(`${code} ${description} ${brand}`).includes(spaced(size)) &&
      variant(readDesignation(code, description)) === variant(item.reading),
  );
  if (!article || others.length > 0 || matches.length === mostMatches) return undefined;
  return findArticle(tx, quote, article.code, quantity, article);
}

/** The article that an item of a request surely means. Our own code comes first, as it names just one. */
export async function understand(asking: Asking): Found {
  const { book, item, quote, quantity } = asking;
  const coded = byCode(asking);
  if (coded) return worded(book.offerArticle(coded, quantity), quote.locale, coded.code);
  if (item.stance === "possible") return undefined;
  const reading = readWithoutBrand(asking);
  if (reading.status === "part") return byPart(asking, reading.part);
  return reading.status === "other" ? bySize(asking, bareWords(item)) : undefined;
}
