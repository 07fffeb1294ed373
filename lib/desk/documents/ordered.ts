import { lineNet } from "@/lib/formats/money/totals";
import { leftOut, sumOfNets, totalsAt, type Choices } from "./choices";
import type { DocumentLine, QuoteDocument } from "./quote-document";

/** What an acceptance took of a quote. The quote itself stays as it was sent. */
export interface Selection {
  choices: Choices;
  /** One for each line, and 0 for a line not taken. Empty when all that was chosen is taken as quoted. */
  quantities: number[];
}

/** Enough of a line to price an order, which the answer form also holds. */
export type OfferedLine = Pick<
  DocumentLine,
  "kind" | "quantity" | "unitPrice" | "discountPct" | "net" | "holdsFrom"
>;

export interface Offered<Line extends OfferedLine = OfferedLine> extends Pick<
  QuoteDocument,
  "version" | "picks" | "totals" | "rebateFrom"
> {
  lines: Line[];
}

/** The quantity taken of each line. */
export function quantitiesOf(
  { lines, picks = [] }: Offered,
  { choices, quantities }: Selection,
): number[] {
  if (quantities.length > 0) return quantities;
  const dropped = leftOut(picks, choices);
  return lines.map(({ quantity }, index) => (dropped.has(index) ? 0 : quantity));
}

/** The lines that are taken, in their quantities, at the quoted prices. */
export function orderedLines<Line extends OfferedLine>(
  quote: Offered<Line>,
  selection: Selection,
): Pick<Offered<Line>, "lines" | "totals"> {
  if (!quote.picks && selection.quantities.length === 0)
    return { lines: quote.lines, totals: quote.totals };
  const lines = quantitiesOf(quote, selection).flatMap((quantity, index) => {
    const line = quote.lines[index]!;
    const { unitPrice, discountPct } = line;
    if (quantity === 0) return [];
    if (quantity === line.quantity || unitPrice === null) return line;
    return { ...line, quantity, net: lineNet({ quantity, unitPrice, discountPct }) };
  });
  return { lines, totals: totalsAt(sumOfNets(lines), quote.totals) };
}

/** How many of each drive are taken. Its parts keep their proportions, so the first of them tells. */
export function driveCounts({ drives, lines }: QuoteDocument, quantities: number[]): number[] {
  const counts = drives.map(({ quantity }) => quantity);
  for (const [index, { kind, drive, quantity }] of lines.entries()) {
    if (kind === "part" && drive !== null)
      counts[drive] = Math.round((drives[drive]!.quantity * quantities[index]!) / quantity);
  }
  return counts;
}

/** The quote as if it had offered only what was taken. */
export function asOrdered(document: QuoteDocument, selection: Selection): QuoteDocument {
  const { picks, ...rest } = document;
  const quantities = quantitiesOf(document, selection);
  const counts = driveCounts(document, quantities);
  // What was said of the stock and of the lead time was said of the quantities quoted.
  const isMore = document.lines.some(({ quantity }, index) => quantities[index]! > quantity);
  const offered = document.lines.map(({ availability, ...line }, index): DocumentLine =>
    availability && quantities[index]! <= line.quantity ? { ...line, availability } : line,
  );
  const { lines, totals } = orderedLines({ ...document, lines: offered }, selection);
  const kept = [...new Set(lines.flatMap(({ drive }) => drive ?? []))];
  const places = new Map<number | null, number>(kept.map((index, place) => [index, place]));
  return {
    ...rest,
    leadTime: isMore ? "" : rest.leadTime,
    drives: kept.map((index) => ({ ...document.drives[index]!, quantity: counts[index]! })),
    lines: lines.map((line) => ({ ...line, drive: places.get(line.drive) ?? null })),
    totals,
  };
}
