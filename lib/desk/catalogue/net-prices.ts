import type { Manager, Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { paged, type ListQuery, type Page } from "@/lib/platform/database/paging";
import { matching } from "@/lib/platform/database/search";
import { found } from "@/lib/formats/errors";
import { priceCode } from "./price-rules";
import type { NetPriceInput } from "./schema";

export interface NetPrice {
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
): Promise<Page<NetPrice>> {
  const patterns = (await matching(query.q)).map(({ search }) => `%${search.contains}%`);
  return paged(
    query,
    ({ skip, take }) => db.$queryRaw<NetPrice[]>`
      SELECT net.code, net."unitPrice"::text, list."unitPrice"::text AS "listPrice", list.description
      FROM "AccountPrice" net
      LEFT JOIN "Price" list ON list.code = net.code AND list."minQuantity" = 1
      WHERE net."accountId" = ${accountId}::uuid
        AND (coalesce(list.search, fold(net.code)) LIKE ALL (${patterns}::text[])
             OR net.code = ${priceCode(query.q ?? "")})
      ORDER BY net.code OFFSET ${skip} LIMIT ${take}`,
  );
}

/** Adds the account's price for this code, or replaces it. */
export async function saveNetPrice(_actor: Manager, data: NetPriceInput): Promise<void> {
  const { accountId, code, unitPrice } = data;
  found(await db.account.findUnique({ where: { id: accountId } }));
  await db.accountPrice.upsert({
    where: { accountId_code: { accountId, code } },
    create: data,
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
