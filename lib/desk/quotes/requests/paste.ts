import { noOffer } from "@/lib/desk/catalogue/pricing/offer";
import type { PriceBook } from "@/lib/desk/catalogue/pricing/price-book";
import { readRequest, type RequestItem } from "@/lib/formats/designations/read-request";
import { UserError } from "@/lib/formats/errors";
import type { Transaction } from "@/lib/platform/database/client";
import { append, type Change, type Draft } from "@/lib/desk/quotes/lines/draft";
import { quoteLimits } from "@/lib/desk/quotes/base/limits";
import { newLine, type Line } from "@/lib/desk/quotes/lines/lines";
import { bookFor, understand } from "./understand";

const unsettled = (description: string, fields = {}): Line =>
  newLine({ kind: "request", code: "", description, quantity: 1, ...fields }, noOffer);

async function lineOf(
  tx: Transaction,
  quote: Draft["quote"],
  item: RequestItem,
  book: PriceBook,
): Promise<Line> {
  const { text: asked, unit } = item;
  const quantity = Number(item.quantity ?? 1);
  const sound = quantity > 0 && quantity <= quoteLimits.quantity && (unit || quantity % 1 === 0);
  // A count too large to be read as one must not become a single piece.
  const unread = !item.quantity && /^\d[\d\s.,]*[x×*]\s/i.test(asked);
  if (!sound || unread) return unsettled(asked, { asked });
  const found = await understand({ tx, quote, item, quantity, book });
  if (!found) return unsettled(item.designation || asked, { asked, quantity, unit });
  const { offer, ...named } = found;
  return newLine({ kind: "article", ...named, quantity, unit, asked }, offer);
}

/**
 * A line for each thing that the customer's words ask for: priced when it is understood, else to be
 * settled. The rest of the message, which may hold a date or a condition, is one more to settle.
 */
export function pasteRequest(text: string): Change {
  return async (draft, tx) => {
    const lines: Line[] = [];
    const rest: string[] = [];
    const items = readRequest(text);
    if (items.length > quoteLimits.pastedItems) {
      const values = { count: items.length, max: quoteLimits.pastedItems };
      throw new UserError("quotes.paste.tooMany", values, "paste");
    }
    const book = await bookFor(tx, draft.quote.accountId, items);
    for (const item of items) {
      // A code of ours, alone on its line, can look like a heading.
      const line = await lineOf(tx, draft.quote, item, book);
      if (item.aside && line.kind === "request") rest.push(item.text);
      else lines.push(line);
    }
    if (rest.length > 0) lines.push(unsettled(rest.join("\n")));
    if (lines.length === 0) throw new UserError("quotes.paste.nothing", {}, "paste");
    append(draft, lines);
  };
}
