import type { Shelf, SizeOptions } from "@/lib/engine";
import { db, type Transaction } from "@/lib/platform/database/client";
import { Prisma } from "@/lib/platform/database/generated/client";
import { readLists } from "@/lib/platform/database/lists";
import { readArticles } from "@/lib/desk/catalogue/articles/article";
import { Brands, brandsSql, type BrandSetting } from "@/lib/desk/catalogue/articles/brands";
import { indexWhole, type ArticleIndex } from "@/lib/desk/catalogue/articles/article-index";
import { PriceBook } from "./price-book";
import { readerEdition } from "@/lib/desk/catalogue/articles/part-match";
import { readCatalogueAgain } from "@/lib/desk/catalogue/articles/read-again";
import { rankingPrices, shelfOf } from "./shelf";
import {
  discountsSql,
  netPricesSql,
  AccountTerms,
  type Discount,
  type NetPrice,
} from "./account-terms";

/** Every article that stands for a part, at one account's prices, and the engine's view of them. */
export interface OpenCatalogue {
  book: PriceBook;
  options: SizeOptions;
}

interface Standing {
  state: [
    {
      stamp: string | null;
      edition: number | null;
      reservePct: number | null;
      preferStock: boolean | null;
      netPrices: boolean;
    },
  ];
  ratings: { model: string; ratedKw: number }[];
  brands: BrandSetting[];
  discounts: Discount[];
}

interface Kept {
  stamp: string | null;
  index?: Promise<ArticleIndex>;
  /** For the accounts whose terms favour no article over another. */
  commonShelf?: Shelf;
  /** By terms, the least recently used first. */
  views: Map<string, OpenCatalogue>;
}

const keptViews = 32;
let kept: Kept = { stamp: null, views: new Map() };

function readStanding(accountId: string | null, tx: Transaction): Promise<Standing> {
  return readLists<Standing>(
    {
      state: Prisma.sql`SELECT (SELECT stamp FROM "Catalogue"), (SELECT "readerEdition" FROM "Catalogue") AS edition,
        (SELECT "reservePct"::float FROM "Company"), (SELECT "preferStock" FROM "Company"),
        EXISTS (SELECT FROM "AccountPrice" WHERE "accountId" = ${accountId}::uuid) AS "netPrices"`,
      ratings: Prisma.sql`SELECT model, "ratedKw"::float FROM "VariableSpeedRating"`,
      brands: brandsSql,
      discounts: discountsSql(accountId),
    },
    tx,
  );
}

/** A net price can also stand alone, under a part's code. */
const ofParts = Prisma.sql`NOT EXISTS (SELECT FROM "Article" WHERE key = net.key)
  OR EXISTS (SELECT FROM "Article" WHERE key = net.key AND part IS NOT NULL)`;

async function makeView(
  copy: Kept,
  { brands, discounts, state: [{ preferStock }] }: Standing,
  netAccountId: string | null,
  tx: Transaction,
): Promise<OpenCatalogue> {
  // Requests that arrive together share one reading; one that fails is not kept.
  copy.index ??= readArticles(tx, Prisma.sql`WHERE part IS NOT NULL`).then(indexWhole);
  const index = await copy.index.catch((error: unknown) => {
    copy.index = undefined;
    throw error;
  });
  const netPrices = netAccountId
    ? await tx.$queryRaw<NetPrice[]>(netPricesSql(netAccountId, ofParts))
    : [];
  const terms = new AccountTerms(discounts, netPrices);
  const book = new PriceBook(index, new Brands(brands), terms, preferStock ?? false);
  const favours = netPrices.length > 0 || discounts.some(({ scope }) => scope === "family");
  const shelf = favours ? shelfOf(book) : (copy.commonShelf ??= shelfOf(book));
  const anyPrice = index.byPart.size + netPrices.length > 0;
  return { book, options: { shelf, priceOf: anyPrice ? rankingPrices(book) : undefined } };
}

/**
 * The articles are kept in memory until a trigger changes the catalogue's stamp. The stamp is read
 * at every call, in its one query, so no price is ever stale.
 */
export async function openCatalogue(
  accountId: string | null,
  tx: Transaction = db,
): Promise<OpenCatalogue> {
  const standing = await readStanding(accountId, tx);
  const [{ stamp, edition, reservePct, netPrices }] = standing.state;
  // An older backup can be restored under a running portal.
  if (edition !== readerEdition && tx === db) {
    await readCatalogueAgain();
    return openCatalogue(accountId);
  }
  if (stamp !== kept.stamp) kept = { stamp, views: new Map() };
  const copy = kept;
  const netAccountId = netPrices ? accountId : null;
  const terms = JSON.stringify([netAccountId, standing.discounts]);
  const view = copy.views.get(terms) ?? (await makeView(copy, standing, netAccountId, tx));
  copy.views.delete(terms);
  copy.views.set(terms, view);
  if (copy.views.size > keptViews) copy.views.delete(copy.views.keys().next().value!);
  const variableSpeedRatings = Object.fromEntries(
    standing.ratings.map(({ model, ratedKw }) => [model, ratedKw]),
  );
  return {
    book: view.book,
    options: { ...view.options, variableSpeedRatings, reservePct: reservePct ?? 0 },
  };
}
