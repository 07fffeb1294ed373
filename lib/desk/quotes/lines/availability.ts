import type { Availability } from "@/lib/desk/documents/quote-document";
import { dayIn } from "@/lib/formats/days";
import { translator } from "@/lib/formats/i18n/translator";
import type { PricedDraft } from "./draft";
import type { Line } from "./lines";

/** For staff: with the stock figure. */
export interface Supply extends Availability {
  stock: number | null;
}

/** What a customer is told of it, which is never the stock figure. */
export function availabilityOf(supply: Supply | undefined): Availability | undefined {
  if (!supply) return undefined;
  const { inStock, leadTimeDays, asOf } = supply;
  return { inStock, leadTimeDays, asOf };
}

function shareInStock(stock: number | null, quantity: number): Availability["inStock"] {
  if (stock === null) return "unknown";
  if (stock >= quantity) return "all";
  return stock > 0 ? "some" : "none";
}

/**
 * By line id, for the lines whose list gives a stock or a lead time. Lines of one article draw on the
 * same stock, in their order; alternatives do not, since only one of them is taken.
 */
export function suppliesOf(
  { lines, drives, book }: Pick<PricedDraft, "lines" | "drives" | "book">,
  timeZone: string,
): Map<string, Supply> {
  const choices = new Map<string | null, string>(drives.map(({ id, choice }) => [id, choice]));
  const isAlternative = (line: Line): boolean =>
    Number(line.choice || choices.get(line.driveId)) > 0;
  const taken = new Map<number, number>();
  const days = new Map<string | null, string | null>([[null, null]]);
  const supplies = new Map<string, Supply>();
  for (const line of lines) {
    if (!line.code || line.kind === "fee") continue;
    const { id = 0, stock = null, stockAt = null } = book.offer(line, 1).article ?? {};
    if (stock === null && line.leadTimeDays === null) continue;
    const before = taken.get(id) ?? 0;
    if (!isAlternative(line)) taken.set(id, before + line.quantity);
    if (!days.has(stockAt)) days.set(stockAt, dayIn(timeZone, new Date(stockAt!)));
    const inStock = shareInStock(stock === null ? null : stock - before, line.quantity);
    // A list's "from stock" says nothing of when a sold-out article comes back.
    const waitUnknown = inStock !== "unknown" && line.leadTimeDays === 0;
    supplies.set(line.id, {
      inStock,
      stock,
      leadTimeDays: inStock === "all" ? 0 : waitUnknown ? null : line.leadTimeDays,
      asOf: stock === null ? null : (days.get(stockAt) ?? null),
    });
  }
  return supplies;
}

/** The longest wait for any article, but only when each one's is known. */
export function listedLeadTime(
  { lines, quote }: PricedDraft,
  supplies: Map<string, Supply>,
): string {
  const days = lines
    .filter(({ code, kind }) => code && kind !== "fee")
    .map(({ id }) => supplies.get(id)?.leadTimeDays ?? null);
  if (days.length === 0 || !days.every((one) => one !== null)) return "";
  return translator(quote.locale)("quotes.leadTimeDays", { days: Math.max(...days) });
}
