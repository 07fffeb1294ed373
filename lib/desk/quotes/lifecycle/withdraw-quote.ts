import { refreshOrdered } from "@/lib/desk/machine-log/log";
import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { UserError } from "@/lib/formats/errors";
import { lockSeen, type Seen } from "@/lib/desk/quotes/editing/change-draft";
import { checkNotExported } from "@/lib/desk/quotes/base/exported";
import { record } from "@/lib/desk/quotes/base/history";

/** Takes back an open quote, or cancels an order that has not been exported. */
export function withdrawQuote(
  actor: Staff,
  seen: Seen,
  reason: string,
  now = new Date(),
): Promise<void> {
  return db.$transaction(async (tx) => {
    const quote = await lockSeen(tx, seen);
    const { id, status } = quote;
    if (status !== "sent" && status !== "accepted") {
      throw new UserError("quotes.error.notOpen", { status });
    }
    await checkNotExported(tx, quote.id);
    await tx.quote.update({
      where: { id },
      data: { status: "withdrawn", decidedAt: now, updatedAt: now, version: { increment: 1 } },
    });
    await refreshOrdered(tx, id);
    await record(tx, actor, { quoteId: id, kind: "withdrawn", detail: reason }, now);
  });
}
