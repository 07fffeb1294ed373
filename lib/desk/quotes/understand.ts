import { matchingArticles, partNamed } from "@/lib/desk/catalogue/list-articles";
import { loadPriceBook } from "@/lib/desk/catalogue/load-book";
import { articleKey } from "@/lib/desk/catalogue/price-rules";
import { readDesignation, type Reading } from "@/lib/formats/designations/read-designation";
import type { RequestItem } from "@/lib/formats/designations/read-request";
import { foldWords } from "@/lib/formats/input/fold";
import type { Transaction } from "@/lib/platform/database/client";
import { findArticle, type FoundArticle } from "./articles";
import type { Draft } from "./draft";

interface Asking {
  tx: Transaction;
  quote: Draft["quote"];
  item: RequestItem;
  quantity: number;
}

type Found = Promise<FoundArticle | undefined>;

/** `XPA1250` and `xpa-1250` give the same words, with a space at each end. */
const spaced = (text: string): string =>
  ` ${foldWords(text).replace(/(?<=\d)(?=\p{L})|(?<=\p{L})(?=\d)/gu, " ")} `;

const generalWords =
  /^(?:(?:courroies?|belts?|poulies?|pulleys?|articles?|items?|r[eé]f(?:[eé]rences?)?|code|type)[.:\s]+)+/i;

/** `courroies XPA 1250` less the words that a price list may not use. */
function bareWords(designation: string): string {
  return designation.replace(generalWords, "");
}

async function byCode({ tx, quote, item, quantity }: Asking, typed: string): Found {
  const found = await findArticle(tx, quote, typed, quantity);
  const coded = articleKey(found.offer.article?.code ?? "") === articleKey(typed);
  // A code that is also a part's name says no more than the reading does.
  return coded && !(found.part && (item.unit || partNamed(typed))) ? found : undefined;
}

/** In the brand that the customer names, else the preferred one. A pulley must take the bush named. */
async function byPart(asking: Asking, { code, bush }: { code: string; bush?: string }): Found {
  const { tx, quote, item, quantity } = asking;
  const book = await loadPriceBook(quote.accountId, [{ part: code }], tx);
  const all = book.ranked(book.index.ofPart(code), quantity);
  const fitting = all.filter((one) => !bush || !one.bush || one.bush === bush);
  if (all.length > 0 && fitting.length === 0) return undefined;
  const named = fitting.find(({ brand }) => brand && spaced(item.text).includes(spaced(brand)));
  return findArticle(tx, quote, code, quantity, named ?? fitting[0]);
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
  const { code = "", designation, reading } = asking.item;
  const described =
    code && designation.startsWith(code) ? designation.slice(code.length) : designation;
  const bare = bareWords(described.trim());
  for (const typed of new Set([code, designation, bare])) {
    const found = typed && (await byCode(asking, typed));
    if (found) return found;
  }
  if (reading.status === "part") return byPart(asking, reading.part);
  return reading.status === "other" && !asking.item.aside ? bySize(asking, bare) : undefined;
}
