import type { ReactNode } from "react";
import type { DrivePrice } from "@/lib/desk/catalogue/pricing/price-drive";
import { pageWords } from "@/lib/entry/web/words";
import { PriceText, priceWords } from "./price-text";

/** A drive's price, with what it leaves out. */
export function Total({ price }: { price: DrivePrice }): ReactNode {
  return <PriceText {...priceWords(price, pageWords())} />;
}
