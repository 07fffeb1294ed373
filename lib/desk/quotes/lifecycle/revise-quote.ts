import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { numberAfter } from "@/lib/platform/database/lost-numbers";
import { found, UserError } from "@/lib/formats/errors";
import { lockSeen, type Seen } from "@/lib/desk/quotes/editing/change-draft";
import { duplicate } from "./copy-quote";
import { checkNotExported } from "@/lib/desk/quotes/base/exported";
import { record } from "@/lib/desk/quotes/base/history";
import { isDraft } from "@/lib/desk/quotes/base/status";

/**
 * Starts the next revision as a draft, and returns its id. The one it replaces is superseded at
 * once, so that nobody accepts or exports what is being changed.
 */
export function reviseQuote(actor: Staff, seen: Seen, now = new Date()): Promise<string> {
  return db.$transaction(async (tx) => {
    const quote = await lockSeen(tx, seen);
    const { status, threadId, number, customerReference } = quote;
    if (isDraft(status) || status === "superseded") {
      throw new UserError("quotes.error.notOpen", { status });
    }
    await checkNotExported(tx, quote.id);
    await tx.quote.update({
      where: { id: quote.id },
      data: {
        status: "superseded",
        formerStatus: status,
        updatedAt: now,
        version: { increment: 1 },
      },
    });
    await record(tx, actor, { quoteId: quote.id, kind: "superseded" }, now);
    // The customer is told to write to the owner, who may have left since.
    const stillHere = await tx.user.count({ where: { id: quote.ownerId, active: true } });
    const ownerId = stillHere ? quote.ownerId : actor.id;
    const id = crypto.randomUUID();
    const revision = await numberAfter(tx, found(number), quote.revision);
    await duplicate(tx, quote, { id, threadId, revision, number, ownerId, customerReference }, now);
    await record(tx, actor, { quoteId: id, kind: "revised" }, now);
    return id;
  });
}
