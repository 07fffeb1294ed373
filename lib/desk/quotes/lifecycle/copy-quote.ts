import type { Staff } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";
import {
  lockQuote,
  loadContent,
  storeContent,
  toDraft,
  withPrices,
} from "@/lib/desk/quotes/lines/draft";
import { record } from "@/lib/desk/quotes/base/history";

type Identity = Pick<
  Quote,
  "id" | "threadId" | "revision" | "number" | "ownerId" | "customerReference"
>;

/** A draft with the same content and prices, but neither the validity date nor an approval. */
export async function duplicate(
  tx: Transaction,
  source: Quote,
  identity: Identity,
  now: Date,
): Promise<void> {
  const { accountId, title, untitled, locale, contactId, deliveryAddressId } = source;
  const { leadTime, paymentTerms, deliveryTerms, depositPct, customerNote, internalNote } = source;
  await tx.quote.create({
    data: {
      ...identity,
      ...{ accountId, title, untitled, locale, contactId, deliveryAddressId },
      ...{ leadTime, paymentTerms, deliveryTerms, depositPct, customerNote, internalNote },
      createdAt: now,
      updatedAt: now,
    },
  });
  const content = await loadContent(tx, source.id);
  // Approval measures from today's list prices, or copying an old quote would get round it.
  for (const line of content.lines) line.referencePrice = null;
  const { drives, lines } = await withPrices(tx, toDraft(source, content));
  const driveIds = new Map<string | null, string>();
  const netTotal = await storeContent(tx, identity.id, {
    drives: drives.map((drive) => {
      const id = crypto.randomUUID();
      driveIds.set(drive.id, id);
      return { ...drive, id };
    }),
    lines: lines.map((line) => ({
      ...line,
      id: crypto.randomUUID(),
      driveId: driveIds.get(line.driveId) ?? null,
    })),
  });
  await tx.quote.update({ where: { id: identity.id }, data: { netTotal } });
}

/** A new quote for the same account, which will take a number of its own. Returns its id. */
export function copyQuote(actor: Staff, sourceId: string, now = new Date()): Promise<string> {
  return db.$transaction(async (tx) => {
    const source = await lockQuote(tx, sourceId);
    const id = crypto.randomUUID();
    await duplicate(
      tx,
      source,
      { id, threadId: id, revision: 1, number: null, ownerId: actor.id, customerReference: "" },
      now,
    );
    const detail = source.number ?? source.title;
    await record(tx, actor, { quoteId: id, kind: "copied", detail }, now);
    return id;
  });
}
