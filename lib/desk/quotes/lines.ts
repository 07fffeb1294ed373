import type { QuoteLine } from "@/lib/platform/database/generated/client";
import type { LineKind } from "@/lib/platform/database/generated/enums";
import { Decimal, lineNet, sum } from "@/lib/formats/money/totals";
import type { Offer, PriceBook } from "@/lib/desk/catalogue/price-book";

/** A stored line, with its amounts as decimal strings. */
export interface Line extends Omit<
  QuoteLine,
  "quoteId" | "unitPrice" | "discountPct" | "unitCost"
> {
  unitPrice: string | null;
  discountPct: string;
  unitCost: string | null;
}

export function toLine({ quoteId, unitPrice, discountPct, unitCost, ...line }: QuoteLine): Line {
  return {
    ...line,
    unitPrice: unitPrice?.toFixed() ?? null,
    discountPct: discountPct.toFixed(),
    unitCost: unitCost?.toFixed() ?? null,
  };
}

/** What the price list says of a part besides its price. A draft always follows it. */
export function catalogueFacts({
  unitCost,
  erpItem,
  leadTimeDays,
}: Offer): Pick<Line, "unitCost" | "erpItem" | "leadTimeDays"> {
  return { unitCost, erpItem, leadTimeDays };
}

interface NewLine {
  kind: LineKind;
  code: string;
  description: string;
  quantity: number;
  driveId?: string;
}

/** A line at the account's price. An account's discount is on goods, so needs a code. */
export function newLine(line: NewLine, book: PriceBook): Line {
  const offer = book(line.code, line.quantity);
  return {
    id: crypto.randomUUID(),
    position: 0,
    ...line,
    driveId: line.driveId ?? null,
    unitPrice: offer.unitPrice,
    priceTyped: false,
    discountPct: line.code ? offer.discountPct : "0",
    discountTyped: false,
    ...catalogueFacts(offer),
  };
}

export function sameAmount(a: string | null, b: string | null): boolean {
  return a === null || b === null ? a === b : new Decimal(a).eq(b);
}

/** The line at today's price, or null when that changes nothing. What was typed stays. */
export function repriced(line: Line, offer: Offer): Line | null {
  if (line.priceTyped || offer.unitPrice === null) return null;
  const discountPct = line.discountTyped ? line.discountPct : offer.discountPct;
  return sameAmount(line.unitPrice, offer.unitPrice) && sameAmount(line.discountPct, discountPct)
    ? null
    : { ...line, unitPrice: offer.unitPrice, discountPct };
}

export function netOf({ quantity, unitPrice, discountPct }: Line): string | null {
  return unitPrice === null ? null : lineNet({ quantity, unitPrice, discountPct });
}

export function netTotalOf(lines: Line[]): string {
  return sum(lines.flatMap((line) => netOf(line) ?? []));
}
