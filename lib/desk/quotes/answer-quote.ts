import type { Actor } from "@/lib/platform/auth/actor";
import { getCompany } from "@/lib/desk/company/company";
import { db, type Transaction } from "@/lib/platform/database/client";
import { found, UserError } from "@/lib/formats/errors";
import { dayIn } from "@/lib/formats/days";
import type { Choices } from "@/lib/desk/documents/choices";
import { record, type EventKind } from "./history";
import { queueAnswerNotice } from "./quote-mail";
import { quoteScope, shownStatus } from "./status";
import { storeChoices } from "./store-choices";

interface Answer {
  status: "accepted" | "declined";
  /** The order reference, or the reason. */
  detail: string;
  choices?: Choices;
}

function eventKind(actor: Actor, { status }: Answer, expired: boolean): EventKind {
  if (actor.role === "customer") return status;
  if (status === "declined") return "declineRecorded";
  return expired ? "lateAcceptanceRecorded" : "acceptanceRecorded";
}

async function answer(
  tx: Transaction,
  actor: Actor,
  id: string,
  given: Answer,
  now: Date,
): Promise<void> {
  const { status, detail } = given;
  const today = dayIn((await getCompany(tx)).timeZone, now);
  const where = { id, ...quoteScope(actor) };
  const inTimeOnly = actor.role === "customer" && status === "accepted";
  // One conditional update: of two answers, or an answer and a revision, only one finds it open.
  const { count } = await tx.quote.updateMany({
    where: { ...where, status: "sent", validUntil: inTimeOnly ? { gte: new Date(today) } : {} },
    data: {
      status,
      [status === "accepted" ? "orderReference" : "declineReason"]: detail,
      decidedAt: now,
      updatedAt: now,
      version: { increment: 1 },
    },
  });
  const quote = found(await tx.quote.findUnique({ where }));
  if (count === 0) {
    throw new UserError("quotes.error.notOpen", { status: shownStatus(quote, today) });
  }
  if (given.choices) await storeChoices(tx, id, given.choices);
  const expired = shownStatus({ ...quote, status: "sent" }, today) === "expired";
  await record(tx, actor, { quoteId: id, kind: eventKind(actor, given, expired), detail }, now);
  await queueAnswerNotice(tx, actor, id, given);
}

/** A customer accepts through the last day of validity; staff can record an acceptance after it. */
export function acceptQuote(
  actor: Actor,
  id: string,
  orderReference: string,
  now = new Date(),
  choices: Choices = [],
): Promise<void> {
  return db.$transaction((tx) =>
    answer(tx, actor, id, { status: "accepted", detail: orderReference, choices }, now),
  );
}

export function declineQuote(
  actor: Actor,
  id: string,
  reason: string,
  now = new Date(),
): Promise<void> {
  return db.$transaction((tx) =>
    answer(tx, actor, id, { status: "declined", detail: reason }, now),
  );
}
