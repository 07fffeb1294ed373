import type { ReactNode } from "react";
import type { Price } from "@/lib/desk/catalogue/articles/article";
import { pageWords } from "@/lib/entry/web/words";

/** An article's list prices, one under the other. */
export function PriceBreaks({
  prices,
}: {
  prices: Pick<Price, "minQuantity" | "unitPrice">[];
}): ReactNode {
  const { t, f } = pageWords();
  return prices.map(({ minQuantity, unitPrice }, index) => (
    <span
      key={minQuantity}
      className={index === 0 ? "block font-medium" : "block text-xs text-muted"}
    >
      {minQuantity > 1 && `${t("search.fromQuantity", { minQuantity })} · `}
      {unitPrice === null ? t("prices.onRequest") : f.unitPrice(unitPrice)}
    </span>
  ));
}
