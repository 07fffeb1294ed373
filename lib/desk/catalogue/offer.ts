import type { Article } from "./article";
import type { Terms } from "./terms";

/** An account's price for something, in some quantity. */
export interface Offer {
  /** Absent when no article is sold: an unlisted code, or a bush whose bore is to be confirmed. */
  article?: Article;
  /** Before `discountPct`. Null when there is no price, which is never the same as 0.00. */
  unitPrice: string | null;
  /** What a discount is measured from: below the least quantity sold, the first price there is. */
  referencePrice: string | null;
  discountPct: string;
  /** For staff only. */
  unitCost: string | null;
  erpItem: string;
  leadTimeDays: number | null;
}

export const noOffer: Offer = {
  unitPrice: null,
  referencePrice: null,
  discountPct: "0",
  unitCost: null,
  erpItem: "",
  leadTimeDays: null,
};

type Priced = Pick<Article, "code" | "key" | "family" | "kind" | "erpItem" | "prices">;

/** As a stored amount reads back: `13.50` is `13.5`. */
const trimmed = (amount: string | null | undefined): string | null =>
  amount?.replace(/(\.\d*?)0+$/, "$1").replace(/\.$/, "") ?? null;

/** The account's net price, else the list price at the largest break reached, less its discount. */
export function offerOf(item: Priced, terms: Terms, quantity: number): Offer {
  const reached = item.prices.findLast(({ minQuantity }) => minQuantity <= Math.max(quantity, 1));
  // A price list often describes an article on its first break only.
  const first = item.prices[0];
  const net = terms.netPrice(item);
  const unitPrice = trimmed(net ?? reached?.unitPrice);
  return {
    unitPrice,
    referencePrice: unitPrice ?? trimmed(item.prices.find((one) => one.unitPrice)?.unitPrice),
    discountPct: net ? "0" : terms.discountPct(item),
    unitCost: trimmed(reached?.unitCost ?? first?.unitCost),
    erpItem: reached?.erpItem || item.erpItem,
    leadTimeDays: reached?.leadTimeDays ?? first?.leadTimeDays ?? null,
  };
}

/** A float will do: it ranks offers and is never shown. */
export function rankingPrice({ unitPrice, discountPct }: Offer): number | undefined {
  return unitPrice === null ? undefined : Number(unitPrice) * (1 - Number(discountPct) / 100);
}
