import type { Article, Price } from "@/lib/desk/catalogue/articles/article";
import type { AccountTerms } from "./account-terms";

/** An account's price for something, in some quantity. */
export interface Offer {
  /** Absent when no article is sold: an unlisted code, or a bush whose bore is to be confirmed. */
  article?: Article;
  /** Before `discountPct`. Null when there is no price, which is never the same as 0.00. */
  unitPrice: string | null;
  /** What a discount is measured from: below the least quantity sold, the first price there is. */
  referencePrice: string | null;
  /** The quantity break that gives the price. */
  holdsFrom: number;
  discountPct: string;
  /** For staff only. */
  unitCost: string | null;
  erpItem: string;
  leadTimeDays: number | null;
}

export const noOffer: Offer = {
  unitPrice: null,
  referencePrice: null,
  holdsFrom: 1,
  discountPct: "0",
  unitCost: null,
  erpItem: "",
  leadTimeDays: null,
};

export type Priced = Pick<
  Article,
  "code" | "key" | "family" | "kind" | "erpItem" | "fee" | "prices"
>;

/** As a stored amount reads back: `13.50` is `13.5`. */
const trimmed = (amount: string | null | undefined): string | null =>
  amount?.replace(/(\.\d*?)0+$/, "$1").replace(/\.$/, "") ?? null;

function reachedBreak({ prices }: Priced, quantity: number): Price | undefined {
  return prices.findLast(({ minQuantity }) => minQuantity <= Math.max(quantity, 1));
}

/** The account's net price, else the list price at the largest break reached, less its discount. */
export function offerOf(item: Priced, terms: AccountTerms, quantity: number): Offer {
  const reached = reachedBreak(item, quantity);
  // A price list often describes an article on its first break only.
  const first = item.prices[0];
  const net = terms.netPrice(item);
  const unitPrice = trimmed(net ?? reached?.unitPrice);
  return {
    unitPrice,
    referencePrice: unitPrice ?? trimmed(item.prices.find((one) => one.unitPrice)?.unitPrice),
    holdsFrom: net ? 1 : (reached?.minQuantity ?? 1),
    discountPct: net ? "0" : terms.discountPct(item),
    unitCost: trimmed(reached?.unitCost ?? first?.unitCost),
    erpItem: reached?.erpItem || item.erpItem,
    leadTimeDays: reached?.leadTimeDays ?? first?.leadTimeDays ?? null,
  };
}

/** The net unit price of `offerOf`, as a float: it ranks articles and is never shown. */
export function rankingPrice(
  item: Priced,
  terms: AccountTerms,
  quantity: number,
): number | undefined {
  const net = terms.netPrice(item);
  if (net) return Number(net);
  const unitPrice = reachedBreak(item, quantity)?.unitPrice;
  return unitPrice ? Number(unitPrice) * (1 - Number(terms.discountPct(item)) / 100) : undefined;
}
