import type { QuoteLine } from "@/lib/platform/database/generated/client";
import type { LineKind } from "@/lib/platform/database/generated/enums";
import { UserError } from "@/lib/formats/errors";
import { Decimal, lineNet, sum } from "@/lib/formats/money/totals";
import type { Offer } from "@/lib/desk/catalogue/pricing/offer";
import type { PriceBook, Sold } from "@/lib/desk/catalogue/pricing/price-book";

/** A stored line, with its amounts as decimal strings. */
export interface Line extends Omit<
  QuoteLine,
  "quoteId" | "quantity" | "unitPrice" | "referencePrice" | "discountPct" | "unitCost"
> {
  quantity: number;
  unitPrice: string | null;
  referencePrice: string | null;
  discountPct: string;
  unitCost: string | null;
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
  /** Gives way to the code of the article offered. */
  code: string;
  part?: string;
  description: string;
  quantity: number;
  quantityAssumed?: boolean;
  unit?: string;
  asked?: string;
  choice?: string | undefined;
  driveId?: string;
  machineId?: string | null | undefined;
}

function soldAs(
  line: Pick<Line, "code">,
  { article }: Offer,
): Pick<Line, "code" | "brand" | "articleId"> {
  return {
    code: article?.code ?? line.code,
    brand: article?.brand ?? "",
    articleId: article?.id ?? null,
  };
}

/** A line at the account's price. An account's discount is on goods, so needs a code. */
export function newLine(line: NewLine, offer: Offer): Line {
  const kind = line.kind === "article" && offer.article?.fee ? "fee" : line.kind;
  return {
    id: crypto.randomUUID(),
    position: 0,
    ...line,
    ...soldAs(line, offer),
    kind,
    part: line.part ?? "",
    quantityAssumed: line.quantityAssumed ?? false,
    unit: line.unit ?? "",
    asked: line.asked ?? "",
    choice: line.choice ?? "",
    counted: true,
    driveId: line.driveId ?? null,
    machineId: line.machineId ?? null,
    unitPrice: offer.unitPrice,
    referencePrice: offer.referencePrice,
    priceTyped: false,
    discountPct: line.code && kind !== "fee" ? offer.discountPct : "0",
    discountTyped: false,
    ...catalogueFacts(offer),
  };
}

/** The line selling what is offered, at its price. A discount that was typed stays. */
export function withArticle(line: Line, offer: Offer): Line {
  const keepsDiscount = line.discountTyped || line.kind === "fee";
  return {
    ...line,
    ...soldAs(line, offer),
    unitPrice: offer.unitPrice,
    referencePrice: offer.referencePrice,
    priceTyped: false,
    discountPct: keepsDiscount ? line.discountPct : offer.discountPct,
    ...catalogueFacts(offer),
  };
}

/** For the line's own article; with none, for the one that now stands for its part. */
export function todaysOffer(line: Sold & Pick<Line, "quantity">, book: PriceBook): Offer {
  const own = book.offer(line, line.quantity);
  if (own.article || own.unitPrice !== null || !line.part) return own;
  return book.offerPart({ code: line.part }, line.quantity, line.brand || undefined);
}

export function sameAmount(a: string | null, b: string | null): boolean {
  return a === b || (a !== null && b !== null && new Decimal(a).eq(b));
}

/** The line at today's price, or null when that changes nothing. What was typed stays. */
export function repriced(line: Line, offer: Offer): Line | null {
  if (line.priceTyped || offer.unitPrice === null) return null;
  const updated = withArticle(line, offer);
  const same =
    sameAmount(line.unitPrice, updated.unitPrice) &&
    sameAmount(line.discountPct, updated.discountPct) &&
    line.code === updated.code &&
    line.brand === updated.brand;
  return same ? null : updated;
}

/** What is sold at a price less a discount: not carriage, a fee, a rebate or words. */
export function isGoods({ kind }: Pick<Line, "kind">): boolean {
  return kind === "part" || kind === "spare" || kind === "article" || kind === "free";
}

export function canBeFee({ kind, part }: Pick<Line, "kind" | "part">): boolean {
  return !part && (kind === "article" || kind === "free" || kind === "fee");
}

/** What moves as one: a drive, or a line of no drive. */
export function blockOf({ id, driveId }: Pick<Line, "id" | "driveId">): string {
  return driveId ?? id;
}

/** What staff call a line: its part, else its code, else its first words. */
export function lineName({
  part,
  code,
  description,
}: Pick<Line, "part" | "code" | "description">): string {
  return part || code || description.split("\n")[0]!.slice(0, 60).toWellFormed();
}

/** A rebate is typed as an amount, and stored as a negative price. */
export function signOf({ kind }: Pick<Line, "kind">): number {
  return kind === "rebate" ? -1 : 1;
}

export function typedPrice(line: Line, amount: string | null): Line {
  if (amount === null) return line;
  const unitPrice = new Decimal(amount).times(signOf(line)).toFixed();
  return { ...line, unitPrice, priceTyped: true };
}

/** Belts, pulleys and bushes are priced by the piece. */
export function checkUnit({ part, unit }: Line, field: string): void {
  if (part && unit) throw new UserError("quotes.error.pieces", { part }, field);
}

export function netOf({
  quantity,
  unitPrice,
  discountPct,
}: Pick<Line, "quantity" | "unitPrice" | "discountPct">): string | null {
  return unitPrice === null ? null : lineNet({ quantity, unitPrice, discountPct });
}

export function withNet<L extends Parameters<typeof netOf>[0]>(
  line: L,
): L & { net: string | null } {
  return { ...line, net: netOf(line) };
}

export function netTotalOf(lines: Line[]): string {
  return sum(lines.flatMap((line) => netOf(line) ?? []));
}
