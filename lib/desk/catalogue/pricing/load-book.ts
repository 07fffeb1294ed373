import { db, type Transaction } from "@/lib/platform/database/client";
import { Prisma } from "@/lib/platform/database/generated/client";
import { readLists } from "@/lib/platform/database/lists";
import { articlesSql, flangeListsSql, type Article } from "@/lib/desk/catalogue/articles/article";
import { Brands, brandsSql, type BrandSetting } from "@/lib/desk/catalogue/articles/brands";
import {
  ArticleIndex,
  bushSize,
  otherExecution,
} from "@/lib/desk/catalogue/articles/article-index";
import { PriceBook, type Sold } from "./price-book";
import { articleKey, todaysPart } from "@/lib/desk/catalogue/articles/price-rules";
import {
  discountsSql,
  netPricesSql,
  AccountTerms,
  type Discount,
  type NetPrice,
} from "./account-terms";

interface Rows {
  articles: Article[];
  flangeLists: { id: number }[];
  brands: BrandSetting[];
  discounts: Discount[];
  netPrices: NetPrice[];
  company: { preferStock: boolean }[];
}

const distinct = <T>(values: (T | null | undefined)[]): T[] => [
  ...new Set(values.filter((value): value is T => Boolean(value))),
];

/**
 * These articles and every other that stands for the same parts, as they are at this instant, in one
 * round trip. With no account, at list prices.
 */
export async function loadPriceBook(
  accountId: string | null,
  wanted: Partial<Sold>[],
  tx: Transaction = db,
): Promise<PriceBook> {
  const ids = distinct(wanted.map(({ articleId }) => articleId));
  const named = distinct(wanted.map(({ part }) => part)).map(todaysPart);
  const parts = distinct([...named, ...named.map(otherExecution)]);
  const keys = [...distinct(wanted.map(({ code }) => code)), ...parts].map(articleKey);
  const bores = parts
    .filter((part) => bushSize(part) === part)
    .map((size) => Prisma.sql`OR (part >= ${size} AND part < ${String(Number(size) + 1)})`);
  const picked = Prisma.sql`WHERE id = ANY(${ids}::int[]) OR key = ANY(${keys}::text[])
    OR part = ANY(${parts}::text[]) ${Prisma.join([Prisma.empty, ...bores], " ")}`;
  const { articles, flangeLists, brands, discounts, netPrices, company } = await readLists<Rows>(
    {
      articles: articlesSql(picked),
      flangeLists: flangeListsSql,
      brands: brandsSql,
      company: Prisma.sql`SELECT "preferStock" FROM "Company"`,
      discounts: discountsSql(accountId),
      netPrices: netPricesSql(
        accountId,
        Prisma.sql`key = ANY(${keys}::text[] || ARRAY(SELECT key FROM "Article" ${picked}))`,
      ),
    },
    tx,
  );
  return new PriceBook(
    new ArticleIndex(
      articles,
      flangeLists.map(({ id }) => id),
    ),
    new Brands(brands),
    new AccountTerms(discounts, netPrices),
    company[0]?.preferStock,
  );
}
