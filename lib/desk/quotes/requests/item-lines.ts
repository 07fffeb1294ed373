import { noOffer } from "@/lib/desk/catalogue/pricing/offer";
import { quoteLimits } from "@/lib/desk/quotes/base/limits";
import { newLine, type Line } from "@/lib/desk/quotes/lines/lines";
import { understand, type Asking } from "./understand";

/**
 * The line for an item: priced when it is understood, else to be settled. None for words that were
 * only possibly a code, and are not. `asked` is how the item was written.
 */
export async function lineFor(
  asking: Omit<Asking, "quantity">,
  asked: string,
): Promise<Line | undefined> {
  const { unit, stance, designation, approximate, ...item } = asking.item;
  const quantity = Number(item.quantity ?? 1);
  const sound = quantity > 0 && quantity <= quoteLimits.quantity && (unit || quantity % 1 === 0);
  // A count too large to be read as one must not become a single piece.
  const unread = !item.quantity && /^\d[\d\s.,]*[x×*]\s/i.test(asked);
  const toSettle = (description: string, counted: { quantity: number; unit?: string }): Line =>
    newLine({ kind: "request", code: "", description, asked, ...counted }, noOffer);
  if (!sound || unread) return { ...toSettle(asked, { quantity: 1 }), quantityAssumed: true };
  const counted = { quantity, unit, quantityAssumed: !item.quantity || approximate };
  const found = stance !== "unsure" && (await understand({ ...asking, quantity }));
  if (!found) return stance === "possible" ? undefined : toSettle(designation, counted);
  const { offer, ...named } = found;
  return newLine({ kind: "article", ...named, ...counted, asked }, offer);
}
