import { loadPriceBook } from "@/lib/desk/catalogue/pricing/load-book";
import { noOffer } from "@/lib/desk/catalogue/pricing/offer";
import type { PriceBook } from "@/lib/desk/catalogue/pricing/price-book";
import { isWording } from "@/lib/desk/documents/quote-document";
import { followArticles } from "@/lib/desk/quotes/drives/as-sold";
import { loadDesigns } from "@/lib/desk/quotes/drives/drive-designs";
import type { Content, Drive } from "@/lib/desk/quotes/lines/content";
import { newLine, todaysOffer, type Line } from "@/lib/desk/quotes/lines/lines";
import type { Words } from "@/lib/formats/i18n/words";
import { netUnitPrice } from "@/lib/formats/money/totals";
import { given } from "@/lib/formats/paper/paper";
import type { Transaction } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";

type Named = "id" | "driveId" | "kind" | "code" | "brand" | "articleId" | "part" | "description";

export interface WantedLine extends Pick<
  Line,
  Named | "quantity" | "quantityAssumed" | "unit" | "asked"
> {
  machineId?: string | null;
  /** When it is a belt that its machine no longer takes: the machine, and what that runs on now. */
  refitted?: { tag: string; belts: string };
  /** What it was sold for, when it comes from an order. */
  last?: { unitPrice: string; discountPct: string };
}

/** Drives and lines that someone wants, with no price yet. */
export interface Wanted {
  drives: Drive[];
  lines: WantedLine[];
}

export function toWanted(line: Line, bought = false): WantedLine {
  const { id, driveId, kind, code, brand, articleId, part, description } = line;
  const { quantity, quantityAssumed, unit, asked, unitPrice, discountPct } = line;
  const named = {
    id,
    driveId,
    kind,
    code,
    brand,
    articleId,
    part,
    description,
    quantity,
    unit,
    machineId: line.machineId,
  };
  if (!bought) return { ...named, quantityAssumed, asked };
  return {
    ...named,
    quantityAssumed: false,
    asked: "",
    ...(unitPrice && { last: { unitPrice, discountPct } }),
  };
}

/** What no price list gives, such as carriage or a free line, keeps its last price as a typed one. */
function pricedLine({ last, articleId, driveId, ...wanted }: WantedLine, book: PriceBook): Line {
  const offer = wanted.code ? todaysOffer({ ...wanted, articleId }, book) : noOffer;
  const line = { ...newLine(wanted, offer), driveId };
  const neverListed = articleId === null && offer.unitPrice === null;
  return last && neverListed ? { ...line, ...last, priceTyped: true, discountTyped: true } : line;
}

export interface PricedWanted extends Content {
  book: PriceBook;
}

/** At the account's prices of today. The lines keep their ids. */
export async function priceWanted(
  tx: Transaction,
  party: Pick<Quote, "accountId" | "locale">,
  wanted: Wanted,
): Promise<PricedWanted> {
  const book = await loadPriceBook(party.accountId, wanted.lines, tx);
  const content = {
    drives: wanted.drives.map((drive) => ({ ...drive })),
    lines: wanted.lines.map((line) => pricedLine(line, book)),
  };
  const designs = await loadDesigns(tx, content.drives);
  await followArticles(
    content,
    new Map(designs.map(({ id, snapshot }) => [id, snapshot])),
    party,
    book,
    tx,
  );
  return { ...content, book };
}

export function isReplaced(line: Line, was: WantedLine | undefined): boolean {
  return (
    was !== undefined && (line.code !== was.code || (was.brand !== "" && line.brand !== was.brand))
  );
}

function priceChange(line: Line, was: WantedLine | undefined, { t, f }: Words): string {
  if (!was?.last || isWording(line)) return "";
  const { unitPrice, discountPct } = line;
  const before = f.unitPrice(netUnitPrice(was.last));
  if (unitPrice === null) return t("ordering.again.unpriced", { before });
  if (line.priceTyped) return t("ordering.again.kept");
  const today = f.unitPrice(netUnitPrice({ unitPrice, discountPct }));
  return given([
    isReplaced(line, was) &&
      t("ordering.again.replaced", { code: given([was.code, was.brand]).join(" · ") }),
    today !== before && t("ordering.again.price", { before, today }),
  ]).join(" ");
}

/** What has changed since a line was ordered. Empty when nothing has, or it is new. */
export function changeText(line: Line, was: WantedLine | undefined, words: Words): string {
  const refitted = was?.refitted && words.t("ordering.again.refitted", was.refitted);
  return given([refitted, priceChange(line, was, words)]).join(" ");
}
