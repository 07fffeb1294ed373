import { loadPriceBook } from "@/lib/desk/catalogue/pricing/load-book";
import { todaysOffer } from "@/lib/desk/quotes/lines/lines";
import { printedNetPrice } from "@/lib/formats/money/totals";
import { NotFoundError } from "@/lib/formats/errors";
import type { Actor } from "@/lib/platform/auth/actor";
import { Prisma } from "@/lib/platform/database/generated/client";
import { allOf, readList } from "@/lib/platform/database/lists";
import { paged, type ListQuery, type Page } from "@/lib/platform/database/paging";

/** An article that an account has ordered, with its last order. */
export interface Purchase {
  lineId: string;
  quoteId: string;
  articleId: number | null;
  code: string;
  brand: string;
  part: string;
  description: string;
  /** An instant, as ISO text. */
  orderedAt: string;
  quantity: number;
  unit: string;
  unitPrice: string;
  discountPct: string;
  /** On how many lines it has been ordered. */
  times: number;
}

/** A `Purchase` for each article of the latest `orders` (null: all) whose lines `l` meet the condition. */
function purchasesSql(accountId: string, orders: number | null, condition: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`
    SELECT DISTINCT ON (l.code, l.brand) l.id AS "lineId", l."quoteId", l."articleId", l.code, l.brand, l.part,
      left(l.description, 200) AS description, q."decidedAt" AS "orderedAt", l.quantity, l.unit,
      l."unitPrice"::text, l."discountPct"::text, count(*) OVER (PARTITION BY l.code, l.brand) AS times
    FROM (SELECT id, "decidedAt" FROM "Quote" WHERE "accountId" = ${accountId}::uuid AND status = 'accepted'
      ORDER BY "decidedAt" DESC LIMIT ${orders}) q
    JOIN "QuoteLine" l ON l."quoteId" = q.id
    WHERE l.counted AND l.code <> '' AND ${condition}
    ORDER BY l.code, l.brand, q."decidedAt" DESC, l.position`;
}

const ordersLookedAt = 500;

/** From the account's latest orders, the most often ordered first. With `codes`, only those articles. */
export function listPurchases(
  accountId: string,
  count: number,
  codes?: string[],
): Promise<Purchase[]> {
  const asked = Prisma.sql`(${!codes} OR l.code = ANY(${codes ?? []}::text[]))`;
  return readList<Purchase>(Prisma.sql`SELECT * FROM (${purchasesSql(accountId, ordersLookedAt, asked)}) latest
    ORDER BY times DESC, "orderedAt" DESC, code LIMIT ${count}`);
}

export interface Bought extends Purchase {
  /** Net, for the same quantity. Null when it has no price today. */
  todaysPrice: string | null;
}

/** Everything that the account has bought, the latest first. */
export async function listBought(
  actor: Actor,
  accountId: string,
  query: ListQuery,
): Promise<Page<Bought>> {
  if (actor.role === "customer" && actor.accountId !== accountId) throw new NotFoundError();
  const words = (query.q ?? "").split(/\s+/).filter(Boolean).slice(0, 10);
  // Without spaces, so that `spb2500` finds `SPB 2500`.
  const text = Prisma.sql`replace(fold(concat_ws('|', l.code, l.part, l.brand, l.description)), ' ', '')`;
  const matches = allOf([
    Prisma.sql`l.kind <> 'fee'`,
    ...words.map((word) => Prisma.sql`strpos(${text}, fold(${word})) > 0`),
  ]);
  const page = await paged(query, ({ skip, take }) =>
    readList<Purchase>(Prisma.sql`SELECT * FROM (${purchasesSql(accountId, null, matches)}) latest
      ORDER BY "orderedAt" DESC, code, brand LIMIT ${take} OFFSET ${skip}`),
  );
  const book = await loadPriceBook(accountId, page.items);
  const items = page.items.map((purchase) => {
    const { unitPrice, discountPct } = todaysOffer(purchase, book);
    return {
      ...purchase,
      todaysPrice:
        unitPrice && printedNetPrice({ quantity: purchase.quantity, unitPrice, discountPct }),
    };
  });
  return { ...page, items };
}
