import { readDesignation } from "@/lib/formats/designations/read-designation";
import { oneOf, type Query } from "@/lib/formats/url";
import type { Staff } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import { Prisma } from "@/lib/platform/database/generated/client";
import { paged, type ListQuery, type Page } from "@/lib/platform/database/paging";
import { matching } from "@/lib/platform/database/search";
import { readArticles, type Article } from "./article";
import { articleKey } from "./price-rules";
import { asSerial } from "./schema";

const anyPrice = (test: Prisma.Sql): Prisma.Sql =>
  Prisma.sql`EXISTS (SELECT FROM "Price" WHERE "articleId" = a.id AND ${test})`;

const filters = {
  belt: Prisma.sql`kind = 'belt'`,
  pulley: Prisma.sql`kind = 'pulley'`,
  bush: Prisma.sql`kind = 'bush'`,
  other: Prisma.sql`link IN ('other', 'cleared')`,
  doubtful: Prisma.sql`link = 'doubtful'`,
  settled: Prisma.sql`link IN ('confirmed', 'cleared')`,
  breaks: anyPrice(Prisma.sql`"minQuantity" > 1`),
  noCost: anyPrice(Prisma.sql`"unitCost" IS NULL`),
};

export type ArticleFilter = keyof typeof filters;
export const articleFilters = Object.keys(filters) as ArticleFilter[];

export interface ArticleQuery extends ListQuery {
  only?: ArticleFilter;
  listId?: number;
}

export function articleQuery({ q, page, only, list }: Query): ArticleQuery {
  return { q, page, only: oneOf(articleFilters, only), listId: asSerial(list) };
}

/** The part that a person means by this text, when it is surely one. */
export function partNamed(text: string): string | undefined {
  const reading = readDesignation(text);
  return reading.status === "part" ? reading.part.code : undefined;
}

/** Finds words in the code, brand, description or ERP number, and a part however it is written. */
export async function articleCondition(
  { q = "", only, listId }: ArticleQuery,
  tx: Transaction = db,
): Promise<Prisma.Sql> {
  const words = (await matching(q, tx)).map(
    ({ search }) => Prisma.sql`search LIKE ${`%${search.contains}%`}`,
  );
  const tests = [Prisma.sql`true`];
  if (only) tests.push(filters[only]);
  if (listId !== undefined) tests.push(Prisma.sql`"listId" = ${listId}`);
  if (words.length > 0) {
    tests.push(Prisma.sql`(${Prisma.join(words, " AND ")}
      OR key = ${articleKey(q)} OR part = ${partNamed(q) ?? null})`);
  }
  return Prisma.join(tests, " AND ");
}

export async function listArticles(_actor: Staff, query: ArticleQuery): Promise<Page<Article>> {
  const condition = await articleCondition(query);
  // The prices of the rows skipped are never read.
  return paged(query, ({ skip, take }) =>
    readArticles(
      db,
      Prisma.sql`WHERE id IN (SELECT id FROM "Article" a WHERE ${condition}
        ORDER BY key, id OFFSET ${skip} LIMIT ${take}) ORDER BY key, id`,
    ),
  );
}

export async function countArticles(_actor: Staff, query: ArticleQuery): Promise<number> {
  const [{ count }] = await db.$queryRaw<[{ count: number }]>`
    SELECT count(*)::int FROM "Article" a WHERE ${await articleCondition(query)}`;
  return count;
}

/** Up to `count` articles whose words match a text. */
export async function matchingArticles(
  tx: Transaction,
  q: string,
  count: number,
): Promise<Article[]> {
  const condition = await articleCondition({ q }, tx);
  return readArticles(tx, Prisma.sql`WHERE ${condition} LIMIT ${count}`);
}

const mostLookedAt = 2000;

/** The same, with those first that hold the words side by side, as typed. */
export async function likeliestArticles(q: string, count: number): Promise<Article[]> {
  const condition = await articleCondition({ q });
  return readArticles(
    db,
    Prisma.sql`WHERE id IN (
    SELECT id FROM (SELECT id, search FROM "Article" a WHERE ${condition} LIMIT ${mostLookedAt}) found
    ORDER BY strpos(search, fold(${q})) = 0, id LIMIT ${count})`,
  );
}

/** By its id, or the first with this code. */
export async function getArticle(
  _actor: Staff,
  { id, code = "" }: { id?: number; code?: string },
): Promise<Article | undefined> {
  const test = id === undefined ? Prisma.sql`key = ${articleKey(code)}` : Prisma.sql`id = ${id}`;
  return (await readArticles(db, Prisma.sql`WHERE ${test} ORDER BY id LIMIT 1`))[0];
}
