import { wordsOf } from "@/lib/desk/documents/letterhead";
import { shortfallsOf } from "@/lib/desk/documents/order-items";
import { record } from "@/lib/desk/quotes/base/history";
import { frozenDocument } from "@/lib/desk/quotes/base/open-quote";
import { lockDraft } from "@/lib/desk/quotes/editing/change-draft";
import { discardDraft } from "@/lib/desk/quotes/lifecycle/delete-draft";
import { found } from "@/lib/formats/errors";
import type { Staff } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { OrderRequest, Quote } from "@/lib/platform/database/generated/client";
import { placeOrder } from "./answer-quote";
import { describeDifference, type ShortOrder } from "./difference";

/** For the revision that a request prepared: what was asked of the one before it. */
async function askedOrder(
  tx: Transaction,
  draft: Quote,
  { choices, quantities }: OrderRequest,
): Promise<ShortOrder> {
  const quote = found(
    await tx.quote.findFirst({
      where: { threadId: draft.threadId, revision: { lt: draft.revision } },
      orderBy: { revision: "desc" },
    }),
  );
  const document = await frozenDocument(tx, quote.id);
  const selection = { choices, quantities };
  return { quote, document, selection, shortfalls: found(shortfallsOf(document, selection)) };
}

function differenceFor(tx: Transaction, { locale }: Staff, order: ShortOrder): Promise<string[]> {
  return describeDifference(tx, order, wordsOf({ ...order.document, locale }));
}

export interface ShownRequest extends OrderRequest {
  /** Empty unless it asks for other quantities of a quote. */
  difference: string[];
}

/** The customer's request that a draft was prepared from, if any. */
export async function getRequest(actor: Staff, draft: Quote): Promise<ShownRequest | null> {
  const request = await db.orderRequest.findUnique({ where: { quoteId: draft.id } });
  if (!request) return null;
  const inPart = request.quantities.length > 0;
  return {
    ...request,
    difference: inPart ? await differenceFor(db, actor, await askedOrder(db, draft, request)) : [],
  };
}

/** Drops the prepared revision, and takes the order as asked at the quoted prices. Returns its id. */
export function honourRequest(actor: Staff, draftId: string, now = new Date()): Promise<string> {
  return db.$transaction(async (tx) => {
    const draft = await lockDraft(tx, { id: draftId });
    const request = found(await tx.orderRequest.findUnique({ where: { quoteId: draftId } }));
    const order = await askedOrder(tx, draft, request);
    const quoteId = order.quote.id;
    const detail = (await differenceFor(tx, actor, order)).join("\n");
    await discardDraft(tx, draft, now);
    await record(tx, actor, { quoteId, kind: "pricesHonoured", detail }, now);
    await placeOrder(
      tx,
      actor,
      quoteId,
      { ...order, reference: request.reference, person: request },
      now,
    );
    return quoteId;
  });
}
