import { record } from "@/lib/desk/quotes/base/history";
import type { Content } from "@/lib/desk/quotes/lines/content";
import {
  loadContent,
  lockQuote,
  storeContent,
  toDraft,
  withPrices,
} from "@/lib/desk/quotes/lines/draft";
import { withNewIds } from "@/lib/desk/quotes/lines/rework";
import { summaryOf } from "@/lib/desk/quotes/lines/summary";
import type { Staff } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";

type Identity = Pick<
  Quote,
  "id" | "threadId" | "revision" | "number" | "ownerId" | "customerReference"
>;

/** A draft of this content with the source's terms, but neither its validity date nor an approval. */
export async function duplicate(
  tx: Transaction,
  source: Quote,
  content: Content,
  identity: Identity,
  now: Date,
): Promise<void> {
  const { accountId, title, untitled, locale, contactId, deliveryAddressId, wholeOrder } = source;
  const { leadTime, paymentTerms, deliveryTerms, depositPct, customerNote, internalNote } = source;
  await tx.quote.create({
    data: {
      ...identity,
      ...{ accountId, title, untitled, locale, contactId, deliveryAddressId, wholeOrder },
      ...{ leadTime, paymentTerms, deliveryTerms, depositPct, customerNote, internalNote },
      createdAt: now,
      updatedAt: now,
    },
  });
  // Approval measures from today's list prices, or copying an old quote would get round it.
  for (const line of content.lines) line.referencePrice = null;
  const draft = await withPrices(tx, toDraft(source, content));
  const netTotal = await storeContent(tx, identity.id, withNewIds(draft));
  await tx.quote.update({
    where: { id: identity.id },
    data: { netTotal, title: untitled ? summaryOf(draft) : title },
  });
}

/** A new quote for the same account, which will take a number of its own. Returns its id. */
export function copyQuote(actor: Staff, sourceId: string, now = new Date()): Promise<string> {
  return db.$transaction(async (tx) => {
    const source = await lockQuote(tx, sourceId);
    const id = crypto.randomUUID();
    const identity = {
      id,
      threadId: id,
      revision: 1,
      number: null,
      ownerId: actor.id,
      customerReference: "",
    };
    await duplicate(tx, source, await loadContent(tx, sourceId), identity, now);
    const detail = source.number ?? source.title;
    await record(tx, actor, { quoteId: id, kind: "copied", detail }, now);
    return id;
  });
}
