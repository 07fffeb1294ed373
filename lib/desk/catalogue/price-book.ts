import { db, type Transaction } from "@/lib/platform/database/client";

export interface Offer {
  /** Before `discountPct`. Null when the part has no price, which is never the same as 0.00. */
  unitPrice: string | null;
  discountPct: string;
  /** For staff only. */
  unitCost: string | null;
  description: string;
  erpItem: string;
  leadTimeDays: number | null;
}

export type PriceBook = (code: string, quantity: number) => Offer;

/**
 * The prices of these codes for an account: its own net price, else the list price at the largest
 * quantity break reached, less its discount. With no account, list prices.
 */
export async function loadPriceBook(
  accountId: string | null,
  codes: string[],
  tx: Transaction = db,
): Promise<PriceBook> {
  const where = { code: { in: [...new Set(codes)] } };
  const prices = await tx.price.findMany({
    where,
    omit: { search: true },
    orderBy: { minQuantity: "asc" },
  });
  const account = accountId
    ? await tx.account.findUnique({
        where: { id: accountId },
        select: { discountPct: true, prices: { where } },
      })
    : null;
  const breaks = new Map<string, typeof prices>();
  for (const price of prices) breaks.set(price.code, [...(breaks.get(price.code) ?? []), price]);
  const netPrices = new Map(account?.prices.map(({ code, unitPrice }) => [code, unitPrice]));

  return (code, quantity) => {
    const rows = breaks.get(code) ?? [];
    const reached = rows.findLast(({ minQuantity }) => minQuantity <= quantity);
    const net = netPrices.get(code);
    // A price list often describes an article on its first break only.
    const first = rows[0];
    return {
      unitPrice: (net ?? reached?.unitPrice)?.toFixed() ?? null,
      discountPct: net || !account ? "0" : account.discountPct.toFixed(),
      unitCost: (reached?.unitCost ?? first?.unitCost)?.toFixed() ?? null,
      description: reached?.description || first?.description || "",
      erpItem: reached?.erpItem || first?.erpItem || "",
      leadTimeDays: reached?.leadTimeDays ?? first?.leadTimeDays ?? null,
    };
  };
}
