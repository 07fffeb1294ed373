import type { Drive, Part } from "@/lib/engine";
import { Decimal, lineNet, sum } from "@/lib/formats/money/totals";
import type { PriceBook } from "./price-book";
import { priceText } from "@/lib/desk/catalogue/articles/price-rules";

export interface PartPrice {
  /** Null for a part with no price. */
  net: string | null;
  /** Before the discount, with two to four decimals. */
  unitPrice: string | null;
  article?: { code: string; brand: string };
}

/** Net selling prices for one drive. It holds no cost, so any role may see it. */
export interface DrivePrice {
  /** In the order of the drive's parts. */
  parts: PartPrice[];
  /** Null when a part has no price, unless that part is a bush whose shaft was not given. */
  total: string | null;
  /** True when the total leaves out such a bush, of which the catalogue has no bore at all. */
  withoutBushes: boolean;
}

export function lacksBore({ kind, boreMm }: Part): boolean {
  return kind === "bush" && boreMm === undefined;
}

/** A drive's parts. A design saved before pulleys named their bush has it on the drive alone. */
export function partsToSell(drive: Pick<Drive, "parts" | "driver" | "driven">): Part[] {
  return drive.parts.map((part) =>
    part.kind === "pulley" && !part.bush
      ? { ...part, bush: drive[part.role === "driven" ? "driven" : "driver"].bush }
      : part,
  );
}

function pricePart(part: Part, brand: string | undefined, book: PriceBook): PartPrice {
  const { quantity } = part;
  const { article, unitPrice, discountPct } = book.offerPart(part, quantity, brand);
  return {
    net: unitPrice === null ? null : lineNet({ quantity, unitPrice, discountPct }),
    unitPrice: unitPrice && priceText(new Decimal(unitPrice).toFixed(4)),
    ...(article && { article: { code: article.code, brand: article.brand } }),
  };
}

/** A book never changes, and the drives priced from it share most of their parts. */
const priced = new WeakMap<PriceBook, Map<string, PartPrice>>();

export function priceDrive(drive: Drive, book: PriceBook): DrivePrice {
  if (!priced.has(book)) priced.set(book, new Map());
  const known = priced.get(book)!;
  const parts = partsToSell(drive).map((part) => {
    const key = JSON.stringify([part.code, part.bush, part.quantity, drive.brand]);
    if (!known.has(key)) known.set(key, pricePart(part, drive.brand, book));
    return known.get(key)!;
  });
  const unpriced = drive.parts.filter((_, index) => parts[index]?.net === null);
  const whole = unpriced.every(lacksBore);
  const total = whole ? sum(parts.flatMap(({ net }) => net ?? [])) : null;
  return { parts, total, withoutBushes: whole && unpriced.length > 0 };
}
