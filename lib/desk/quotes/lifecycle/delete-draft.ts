import { refreshOrdered } from "@/lib/desk/machine-log/log";
import type { Staff } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";
import { lockDraft, type Seen } from "@/lib/desk/quotes/editing/change-draft";
import { record } from "@/lib/desk/quotes/base/history";

/** Puts back on the to-do list the requests that a draft closed, unless another quote has taken them up. */
export async function reopenRequests(tx: Transaction, id: string, since: Date): Promise<void> {
  await tx.$executeRaw`
    UPDATE "QuoteRequest" r SET "closedAt" = NULL
    WHERE r."closedAt" >= ${since}
      AND r."designId" IN (
        SELECT v."designId" FROM "QuoteDrive" d JOIN "DesignRevision" v ON v.id = d."designRevisionId"
        WHERE d."quoteId" = ${id}::uuid)
      AND NOT EXISTS (
        SELECT FROM "QuoteRequest" later
        WHERE later."designId" = r."designId" AND later.id <> r.id AND later."createdAt" >= r."createdAt")
      AND NOT EXISTS (
        SELECT FROM "DesignRevision" v JOIN "QuoteDrive" d ON d."designRevisionId" = v.id
        JOIN "Quote" q ON q.id = d."quoteId"
        WHERE v."designId" = r."designId" AND q.id <> ${id}::uuid
          AND (q."sentAt" IS NULL OR q."sentAt" >= r."createdAt"))`;
}

/** Deleting a revision's draft puts the one before it back as it was, and returns that one's id. */
export async function discardDraft(
  tx: Transaction,
  { id, threadId, createdAt }: Quote,
  now: Date,
): Promise<string | null> {
  await reopenRequests(tx, id, createdAt);
  await tx.quote.delete({ where: { id } });
  const previous = await tx.quote.findFirst({ where: { threadId }, orderBy: { revision: "desc" } });
  if (!previous?.formerStatus) return null;
  await tx.quote.update({
    where: { id: previous.id },
    data: {
      status: previous.formerStatus,
      formerStatus: null,
      updatedAt: now,
      version: { increment: 1 },
    },
  });
  await refreshOrdered(tx, previous.id);
  return previous.id;
}

export function deleteDraft(actor: Staff, seen: Seen, now = new Date()): Promise<string | null> {
  return db.$transaction(async (tx) => {
    const quoteId = await discardDraft(tx, await lockDraft(tx, seen), now);
    if (quoteId) await record(tx, actor, { quoteId, kind: "reinstated" }, now);
    return quoteId;
  });
}
