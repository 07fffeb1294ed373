import { loadPriceBook } from "@/lib/desk/catalogue/pricing/load-book";
import type { Shortfalls } from "@/lib/desk/documents/order-items";
import { orderedLines, type Selection } from "@/lib/desk/documents/ordered";
import type { QuoteDocument } from "@/lib/desk/documents/quote-document";
import type { Content } from "@/lib/desk/quotes/lines/content";
import { loadContent } from "@/lib/desk/quotes/lines/draft";
import { lineName, withArticle, type Line } from "@/lib/desk/quotes/lines/lines";
import { countedTotal, withCounted } from "@/lib/desk/quotes/lines/options";
import { takenContent } from "@/lib/desk/quotes/lines/rework";
import type { Words } from "@/lib/formats/i18n/words";
import { netUnitPrice } from "@/lib/formats/money/totals";
import { given } from "@/lib/formats/paper/paper";
import type { Transaction } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";

/** An order that the quoted prices do not hold for. */
export interface ShortOrder {
  quote: Quote;
  document: QuoteDocument;
  selection: Selection;
  shortfalls: Shortfalls;
}

/** What was asked for, with today's price where the quoted one does not hold, and no rebate if that does not. */
export async function repricedContent(
  tx: Transaction,
  { quote, selection, shortfalls }: ShortOrder,
): Promise<Content> {
  const { drives, lines } = takenContent(await loadContent(tx, quote.id), selection.quantities);
  const short = new Set(shortfalls.lines);
  const book = await loadPriceBook(
    quote.accountId,
    lines.filter(({ position }) => short.has(position)),
    tx,
  );
  const repriced = (line: Line): Line => {
    const offer = book.offer(line, line.quantity);
    return offer.unitPrice === null ? line : withArticle({ ...line, discountTyped: false }, offer);
  };
  return {
    drives,
    lines: lines
      .filter(({ kind }) => kind !== "rebate" || !shortfalls.rebate)
      .map((line) => (short.has(line.position) ? repriced(line) : line)),
  };
}

/** For staff, a sentence for each price that does not hold, and the two totals. */
export async function describeDifference(
  tx: Transaction,
  order: ShortOrder,
  { t, f }: Words,
): Promise<string[]> {
  const { document, selection, shortfalls } = order;
  const content = await repricedContent(tx, order);
  const each = ({ unitPrice, discountPct }: Pick<Line, "unitPrice" | "discountPct">): string =>
    f.unitPrice(netUnitPrice({ unitPrice: unitPrice ?? "0", discountPct }));
  const lines = content.lines
    .filter(({ position }) => shortfalls.lines.includes(position))
    .map((line) => {
      const quoted = document.lines[line.position]!;
      return t("ordering.difference.line", {
        name: lineName(line),
        quantity: line.quantity,
        from: quoted.holdsFrom ?? quoted.quantity,
        quoted: each(quoted),
        today: each(line),
        listed: String(each(line) !== each(quoted)),
      });
    });
  const { rebate } = shortfalls;
  return given([
    ...lines,
    rebate &&
      t("ordering.difference.rebate", { from: f.money(rebate.from), order: f.money(rebate.order) }),
    t("ordering.difference.totals", {
      quoted: f.money(orderedLines(document, selection).totals.net),
      today: f.money(countedTotal(withCounted(content))),
    }),
  ]);
}
