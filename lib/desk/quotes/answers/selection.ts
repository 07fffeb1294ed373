import { alternatives, type Choices } from "@/lib/desk/documents/choices";
import { orderItems, selectionOf, type OrderItem } from "@/lib/desk/documents/order-items";
import {
  driveCounts,
  orderedLines,
  quantitiesOf,
  type Selection,
} from "@/lib/desk/documents/ordered";
import { isWording, type QuoteDocument } from "@/lib/desk/documents/quote-document";
import type { OrderAnswer } from "@/lib/desk/quotes/base/answer";
import { quoteLimits } from "@/lib/desk/quotes/base/limits";
import { isGoods } from "@/lib/desk/quotes/lines/lines";
import { UserError } from "@/lib/formats/errors";
import type { Transaction } from "@/lib/platform/database/client";

function checkChoices({ picks = [] }: QuoteDocument, choices: Choices): void {
  const chosen = new Set(choices);
  const groups = [...alternatives(picks).values()];
  if (
    choices.some((index) => !picks[index]) ||
    groups.some((group) => group.filter((index) => chosen.has(index)).length !== 1)
  ) {
    throw new UserError("quotes.choices.oneEach");
  }
  for (const { name, needs } of choices.map((index) => picks[index]!)) {
    if (needs !== undefined && !chosen.has(needs)) {
      throw new UserError("quotes.choices.needs", { name, needed: picks[needs]!.name });
    }
  }
}

function checkQuantities(document: QuoteDocument, items: OrderItem[], quantities: number[]): void {
  const drives = driveCounts(document, quantities);
  for (const { key, name, lines } of items) {
    const { kind, drive } = document.lines[key]!;
    if (lines.some((index) => quantities[index]! > quoteLimits.quantity)) {
      throw new UserError(
        "quotes.error.quantity",
        { code: name, max: quoteLimits.quantity },
        `count.${key}`,
      );
    }
    if (kind === "spare" && quantities[key]! > 0 && drive !== null && drives[drive] === 0) {
      throw new UserError(
        "quotes.choices.needs",
        { name, needed: document.drives[drive]!.name },
        `count.${key}`,
      );
    }
  }
}

/** What an answer takes, if the quote allows it. Staff may record any quantities. */
export function readSelection(
  document: QuoteDocument,
  { choices = [], counts = {} }: OrderAnswer,
  byStaff: boolean,
): Selection {
  const sorted = document.picks ? [...new Set(choices)].sort((a, b) => a - b) : [];
  checkChoices(document, sorted);
  const items = orderItems(document, byStaff);
  const broken = items.find(({ key, unit }) => !unit && !Number.isInteger(counts[key] ?? 0));
  if (broken) throw new UserError("common.field.places", { places: 0 }, `count.${broken.key}`);
  const selection = selectionOf(document, items, sorted, counts);
  const inPart = selection.quantities.length > 0;
  if (inPart && document.wholeOrder && !byStaff) throw new UserError("ordering.part.refused");
  if (inPart) checkQuantities(document, items, selection.quantities);
  const { lines, totals } = orderedLines(document, selection);
  if (!lines.some(isGoods) && (inPart || (document.picks && sorted.length === 0))) {
    throw new UserError(inPart ? "ordering.part.nothing" : "quotes.choices.nothing");
  }
  if (Number(totals.net) > quoteLimits.netTotal)
    throw new UserError("quotes.error.total", { max: quoteLimits.netTotal });
  return selection;
}

/** Makes the quote's own lines and total hold what was taken: exports and figures read those. */
export async function storeSelection(
  tx: Transaction,
  id: string,
  document: QuoteDocument,
  selection: Selection,
): Promise<void> {
  if (!document.picks && selection.quantities.length === 0) return;
  const netTotal = orderedLines(document, selection).totals.net;
  if (Number(netTotal) < 0) throw new UserError("ordering.part.belowRebate");
  const quantities = quantitiesOf(document, selection);
  const counted = document.lines.map((line, index) => quantities[index]! > 0 && !isWording(line));
  await tx.$executeRaw`
    UPDATE "QuoteLine" l SET counted = t.counted, quantity = CASE WHEN t.counted THEN t.quantity ELSE l.quantity END
    FROM unnest(${counted}::bool[], ${quantities.map(String)}::numeric[]) WITH ORDINALITY t (counted, quantity, place)
    WHERE l."quoteId" = ${id}::uuid AND l.position = t.place - 1`;
  await tx.$executeRaw`
    UPDATE "QuoteDrive" d SET quantity = t.quantity
    FROM unnest(${driveCounts(document, quantities)}::int[]) WITH ORDINALITY t (quantity, place)
    WHERE d."quoteId" = ${id}::uuid AND d.position = t.place - 1 AND t.quantity NOT IN (0, d.quantity)`;
  await tx.quote.update({ where: { id }, data: { ...selection, netTotal } });
}
