import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { Price, Prisma } from "@/lib/platform/database/generated/client";
import { paged, type ListQuery, type Page } from "@/lib/platform/database/paging";
import { matching } from "@/lib/platform/database/search";
import { priceCode } from "./price-rules";

export type { Price };

const filters = {
  breaks: { minQuantity: { gt: 1 } },
  noCost: { unitCost: null },
} satisfies Record<string, Prisma.PriceWhereInput>;

export type PriceFilter = keyof typeof filters;
export const priceFilters = Object.keys(filters) as PriceFilter[];

/** Finds words in the code, description or ERP number, and a part's code however it is spelt. */
export async function listPrices(
  _actor: Staff,
  query: ListQuery & { only?: PriceFilter },
): Promise<Page<Price>> {
  const words = await matching(query.q);
  const where: Prisma.PriceWhereInput = {
    ...(query.only && filters[query.only]),
    ...(words.length > 0 && { OR: [{ AND: words }, { code: priceCode(query.q ?? "") }] }),
  };
  return paged(query, (window) =>
    db.price.findMany({ where, orderBy: [{ code: "asc" }, { minQuantity: "asc" }], ...window }),
  );
}

/** An article's prices, from the smallest quantity up. */
export function articlePrices(_actor: Staff, code: string): Promise<Price[]> {
  return db.price.findMany({ where: { code }, orderBy: { minQuantity: "asc" } });
}
