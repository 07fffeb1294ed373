import type { Manager, Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { paged, type ListQuery, type Page } from "@/lib/platform/database/paging";
import { matching } from "@/lib/platform/database/search";
import { found } from "@/lib/formats/errors";
import { articleKey } from "@/lib/desk/catalogue/articles/price-rules";
import type { NetPriceInput } from "@/lib/desk/catalogue/articles/schema";

export interface ListedNetPrice {
  code: string;
  unitPrice: string;
  /** Null for an article that is not on the price list. */
  listPrice: string | null;
  description: string | null;
}

export async function listNetPrices(
  _actor: Staff,
  accountId: string,
  query: ListQuery,
): Promise<Page<ListedNetPrice>> {
  const patterns = (await matching(query.q)).map(({ search }) => `%${search.contains}%`);
  return paged(
    query,
    ({ skip, take }) => db.$queryRaw<ListedNetPrice[]>`
      SELECT net.code, net."unitPrice"::text, list."unitPrice"::text AS "listPrice", list.description
      FROM "AccountPrice" net
      LEFT JOIN LATERAL (
        SELECT a.description, a.search, p."unitPrice" FROM "Article" a JOIN "Price" p ON p."articleId" = a.id
        WHERE a.key = net.key ORDER BY a.id, p."minQuantity" LIMIT 1) list ON true
      WHERE net."accountId" = ${accountId}::uuid
        AND (coalesce(list.search, fold(net.code)) LIKE ALL (${patterns}::text[])
             OR net.key = ${articleKey(query.q ?? "")})
      ORDER BY net.code OFFSET ${skip} LIMIT ${take}`,
  );
}

/** Adds the account's price for this code, or replaces the one that it has under any spelling. */
export async function saveNetPrice(_actor: Manager, input: NetPriceInput): Promise<void> {
  const { accountId, unitPrice } = input;
  const key = articleKey(input.code);
  found(await db.account.findUnique({ where: { id: accountId } }));
  const { count } = await db.accountPrice.updateMany({
    where: { accountId, key },
    data: { unitPrice },
  });
  if (count > 0) return;
  const { code } = (await db.article.findFirst({ where: { key } })) ?? input;
  await db.accountPrice.upsert({
    where: { accountId_code: { accountId, code } },
    create: { accountId, code, key, unitPrice },
    update: { unitPrice },
  });
}

export async function removeNetPrice(
  _actor: Manager,
  accountId: string,
  code: string,
): Promise<void> {
  await db.accountPrice.deleteMany({ where: { accountId, code } });
}
