import { availability } from "@/components/prices/availability";
import { availabilityText } from "@/lib/desk/documents/quote-table";
import type { SetOffer } from "@/lib/desk/search/set-offers";
import type { Words } from "@/lib/formats/i18n/words";

/** Staff read the stock figure. A customer reads only whether it is in stock, and the lead time. */
export function stockText(
  { internal, inStock, leadTimeDays }: Pick<SetOffer, "internal" | "inStock" | "leadTimeDays">,
  words: Words,
): string {
  if (internal || inStock === null)
    return availability(words.t, { stock: internal?.stock, leadTimeDays });
  return availabilityText(
    { inStock: inStock ? "all" : "none", leadTimeDays: leadTimeDays || null, asOf: null },
    words,
  );
}
