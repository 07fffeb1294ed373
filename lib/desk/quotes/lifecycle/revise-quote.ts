import { refreshOrdered } from "@/lib/desk/machine-log/log";
import { copyFiles } from "@/lib/desk/quotes/attachments/store-files";
import { speaksForCustomer, type Answerer } from "@/lib/desk/quotes/base/answer";
import { checkNotExported } from "@/lib/desk/quotes/base/exported";
import { record } from "@/lib/desk/quotes/base/history";
import { isDraft } from "@/lib/desk/quotes/base/status";
import { lockSeen, type Seen } from "@/lib/desk/quotes/editing/change-draft";
import type { Content } from "@/lib/desk/quotes/lines/content";
import { loadContent } from "@/lib/desk/quotes/lines/draft";
import { takenContent } from "@/lib/desk/quotes/lines/rework";
import { inChargeOf } from "@/lib/desk/users/notify";
import { found, UserError } from "@/lib/formats/errors";
import type { Staff } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";
import { numberAfter } from "@/lib/platform/database/lost-numbers";
import { duplicate } from "./copy-quote";

/** The customer is told to write to the owner, who may have left since. */
async function nextOwner(
  tx: Transaction,
  by: Answerer,
  { ownerId, accountId }: Quote,
): Promise<string> {
  if (await tx.user.count({ where: { id: ownerId, active: true } })) return ownerId;
  return speaksForCustomer(by) ? found((await inChargeOf(tx, accountId))[0]) : by.id;
}

/**
 * Starts the next revision as a draft of this content, and returns its id. The one it replaces is
 * superseded at once, so that nobody accepts or exports what is being changed.
 */
export async function supersede(
  tx: Transaction,
  by: Answerer,
  quote: Quote,
  content: Content,
  now: Date,
): Promise<string> {
  const { status, threadId, number, customerReference } = quote;
  await tx.quote.update({
    where: { id: quote.id },
    data: { status: "superseded", formerStatus: status, updatedAt: now, version: { increment: 1 } },
  });
  await refreshOrdered(tx, quote.id);
  const id = crypto.randomUUID();
  const ownerId = await nextOwner(tx, by, quote);
  const revision = await numberAfter(tx, found(number), quote.revision);
  await duplicate(
    tx,
    quote,
    content,
    { id, threadId, revision, number, ownerId, customerReference },
    now,
  );
  await copyFiles(tx, quote.id, id);
  return id;
}

/** The revision of an order in part starts from what was ordered. */
export function reviseQuote(actor: Staff, seen: Seen, now = new Date()): Promise<string> {
  return db.$transaction(async (tx) => {
    const quote = await lockSeen(tx, seen);
    const { status, quantities } = quote;
    if (isDraft(status) || status === "superseded")
      throw new UserError("quotes.error.notOpen", { status });
    await checkNotExported(tx, quote.id);
    const content = await loadContent(tx, quote.id);
    const id = await supersede(
      tx,
      actor,
      quote,
      quantities.length > 0 ? takenContent(content, quantities) : content,
      now,
    );
    await record(tx, actor, { quoteId: quote.id, kind: "superseded" }, now);
    await record(tx, actor, { quoteId: id, kind: "revised" }, now);
    return id;
  });
}
