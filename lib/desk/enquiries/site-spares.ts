import { groupBy } from "@/lib/desk/catalogue/articles/article";
import type { Offer } from "@/lib/desk/catalogue/pricing/offer";
import type { PriceBook } from "@/lib/desk/catalogue/pricing/price-book";
import type { Drive } from "@/lib/engine";
import { lineNet } from "@/lib/formats/money/totals";
import { siteRules } from "./site-rules";

export interface Spare {
  part: string;
  /** How many drives run on it. */
  drives: number;
  quantity: number;
  offer: Offer;
  net: string | null;
}

interface Fitted {
  drive: Pick<Drive, "belt" | "brand">;
  /** Of like drives. */
  quantity: number;
}

/** Belts are changed as a set, so the sets held are the largest: any of the drives can take one. */
function beltsToHold(fitted: Fitted[], drives: number): number {
  let sets = Math.ceil(drives / siteRules.drivesPerSpareSet);
  let belts = 0;
  for (const one of fitted.toSorted((a, b) => b.drive.belt.count - a.drive.belt.count)) {
    const taken = Math.min(sets, one.quantity);
    belts += taken * one.drive.belt.count;
    sets -= taken;
  }
  return belts;
}

/** The spare belts for these drives, one line an article, each priced for its whole quantity. */
export function sparesFor(all: Fitted[], book: PriceBook): Spare[] {
  const byArticle = groupBy(all, ({ drive }) => `${drive.belt.code}\n${drive.brand ?? ""}`);
  const spares = [...byArticle.values()].map((fitted): Spare => {
    const { belt, brand } = fitted[0]!.drive;
    const drives = fitted.reduce((total, { quantity }) => total + quantity, 0);
    const quantity = beltsToHold(fitted, drives);
    const offer = book.offerPart(belt, quantity, brand);
    const { unitPrice, discountPct } = offer;
    const net = unitPrice === null ? null : lineNet({ quantity, unitPrice, discountPct });
    return { part: belt.code, drives, quantity, offer, net };
  });
  const order = new Intl.Collator("en", { numeric: true });
  return spares.sort((a, b) => order.compare(a.part, b.part));
}
