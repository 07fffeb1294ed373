import type { ReactNode } from "react";
import type { DrivePrice } from "@/lib/desk/catalogue/price-drive";
import { view } from "@/lib/entry/web/view";
import { PriceText, priceWords } from "./price-text";

/** A drive's price, with what it leaves out. */
export function Total({ price }: { price: DrivePrice }): ReactNode {
  return <PriceText {...priceWords(price, view())} />;
}
