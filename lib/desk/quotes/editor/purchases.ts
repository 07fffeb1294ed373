import { Prisma } from "@/lib/platform/database/generated/client";
import { readList } from "@/lib/platform/database/lists";

/** An article that an account has ordered, with its last order. */
export interface Purchase {
  code: string;
  brand: string;
  /** An instant, as ISO text. */
  orderedAt: string;
  quantity: number;
  unitPrice: string;
  discountPct: string;
}

const ordersLookedAt = 500;

/** From the account's latest orders, the most often ordered first. With `codes`, only those articles. */
export function listPurchases(
  accountId: string,
  count: number,
  codes?: string[],
): Promise<Purchase[]> {
  return readList<Purchase>(Prisma.sql`
    SELECT code, brand, "orderedAt", quantity, "unitPrice", "discountPct" FROM (
      SELECT DISTINCT ON (l.code, l.brand) l.code, l.brand, q."decidedAt" AS "orderedAt", l.quantity,
        l."unitPrice"::text, l."discountPct"::text, count(*) OVER (PARTITION BY l.code, l.brand) AS times
      FROM (SELECT id, "decidedAt" FROM "Quote" WHERE "accountId" = ${accountId}::uuid AND status = 'accepted'
        ORDER BY "decidedAt" DESC LIMIT ${ordersLookedAt}) q
      JOIN "QuoteLine" l ON l."quoteId" = q.id
      WHERE l.counted AND l.code <> '' AND (${!codes} OR l.code = ANY(${codes ?? []}::text[]))
      ORDER BY l.code, l.brand, q."decidedAt" DESC, l.position) latest
    ORDER BY times DESC, "orderedAt" DESC, code LIMIT ${count}`);
}
