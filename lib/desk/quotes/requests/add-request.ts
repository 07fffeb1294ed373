import { quoteLimits } from "@/lib/desk/quotes/base/limits";
import { editDetails } from "@/lib/desk/quotes/editing/edit-details";
import type { Change } from "@/lib/desk/quotes/lines/draft";
import { append } from "@/lib/desk/quotes/lines/order";
import { UserError } from "@/lib/formats/errors";
import { lineFor } from "./item-lines";
import type { Mark, Marks } from "./messages";
import { findSenders, type OpenRequest } from "./open-request";
import { bookFor } from "./understand";

/** Keeps a customer's message whole, and makes a line of each item that it asks for. */
export function addRequest(request: OpenRequest): Change {
  return async (draft, tx, now) => {
    const { id: quoteId, accountId } = draft.quote;
    const { source, text, items, history } = request;
    if ((await tx.customerMessage.count({ where: { quoteId } })) >= quoteLimits.messages) {
      throw new UserError("requests.tooManyMessages", { max: quoteLimits.messages });
    }
    const book = await bookFor(tx, accountId, items);
    const marks: Mark[] = history.map((span) => ({ ...span, as: "history" }));
    for (const item of items) {
      const { start, end, stance } = item;
      const asked = text.slice(start, end).slice(0, quoteLimits.entry).toWellFormed();
      const line =
        stance !== "unwanted" && (await lineFor({ tx, quote: draft.quote, item, book }, asked));
      if (line) append(draft, [line]);
      if (line) marks.push({ start, end, as: "item", lineId: line.id });
      if (stance === "unwanted") marks.push({ start, end, as: "unwanted" });
    }

    const notes = [...request.notes];
    const senders = await findSenders([request], tx);
    const contact = senders.find((one) => one.accountId === accountId);
    if (contact) await editDetails({ contactId: contact.id })(draft, tx, now);
    else if (senders[0]) notes.push({ key: "requests.otherAccount", values: senders[0].account });
    if (!request.continued && !marks.some(({ as }) => as === "item"))
      notes.push({ key: "requests.noItems" });

    const stored: Marks = { version: 1, marks: marks.sort((a, b) => a.start - b.start), notes };
    await tx.customerMessage.create({
      data: { quoteId, source, text, marks: stored as object, createdAt: now },
    });
  };
}
