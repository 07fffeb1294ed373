import { changedFacts } from "@/lib/desk/documents/choice-words";
import { wordsOf } from "@/lib/desk/documents/letterhead";
import type { NamedGuest } from "@/lib/desk/quotes/base/guest";
import { record } from "@/lib/desk/quotes/base/history";
import { tellOfQuote } from "@/lib/desk/quotes/delivery/staff-mail";
import { supersede } from "@/lib/desk/quotes/lifecycle/revise-quote";
import type { Customer } from "@/lib/platform/auth/actor";
import type { Transaction } from "@/lib/platform/database/client";
import { nameOf } from "./answer-mail";
import { repricedContent, type ShortOrder } from "./difference";

/** Nothing is ordered. The salesperson gets a revision in those quantities, ready to send. */
export async function askForQuantities(
  tx: Transaction,
  by: Customer | NamedGuest,
  order: ShortOrder,
  reference: string,
  now: Date,
): Promise<void> {
  const { quote, document, selection } = order;
  const quoteId = await supersede(tx, by, quote, await repricedContent(tx, order), now);
  const summary = changedFacts(document, selection, wordsOf(document))
    .map(([name, change]) => `${name} · ${change}`)
    .join("\n");
  const { name, email } = by;
  await tx.orderRequest.create({
    data: { quoteId, name, email, reference, summary, ...selection, createdAt: now },
  });
  await record(tx, by, { quoteId: quote.id, kind: "quantitiesAsked", detail: summary }, now);
  await tellOfQuote(
    tx,
    quoteId,
    "quantitiesAsked",
    { ...nameOf(by), detail: summary, replyTo: email },
    now,
  );
}
