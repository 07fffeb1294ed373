import { getCompany } from "@/lib/desk/company/company";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { AcceptanceWay } from "@/lib/platform/database/generated/enums";
import { found, UserError } from "@/lib/formats/errors";
import { dayIn } from "@/lib/formats/days";
import type { Choices } from "@/lib/desk/documents/choices";
import type { Answer, Answerer } from "@/lib/desk/quotes/base/answer";
import { queueAnswerMail } from "@/lib/desk/quotes/delivery/answer-mail";
import { record, type EventKind } from "@/lib/desk/quotes/base/history";
import { reachedBy } from "@/lib/desk/quotes/base/guest";
import { shownStatus } from "@/lib/desk/quotes/base/status";
import { storeChoices } from "./store-choices";

const ways = {
  guest: "link",
  customer: "signedIn",
  sales: "recorded",
  manager: "recorded",
} as const;

function eventKind(way: AcceptanceWay, { status }: Answer, expired: boolean): EventKind {
  if (way !== "recorded") return status;
  if (status === "declined") return "declineRecorded";
  return expired ? "lateAcceptanceRecorded" : "acceptanceRecorded";
}

async function answer(
  tx: Transaction,
  by: Answerer,
  id: string,
  given: Answer,
  now: Date,
): Promise<void> {
  const { status, detail, choices = [], name = "" } = given;
  const today = dayIn((await getCompany(tx)).timeZone, now);
  const where = reachedBy(by, id, now);
  const way = ways[by.role];
  const inTimeOnly = way !== "recorded" && status === "accepted";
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
  // This also sees a link that was revoked while the update waited for the row.
  const quote = found(await tx.quote.findFirst({ where }));
  if (count === 0) {
    throw new UserError("quotes.error.notOpen", { status: shownStatus(quote, today) });
  }
  if (status === "accepted") {
    await storeChoices(tx, id, choices);
    const who = way === "recorded" ? { name, recordedBy: by.name } : { name: by.name };
    await tx.acceptance.create({
      data: { quoteId: id, way, ...who, reference: detail, acceptedAt: now },
    });
  }
  const expired = shownStatus({ ...quote, status: "sent" }, today) === "expired";
  await record(tx, by, { quoteId: id, kind: eventKind(way, given, expired), detail }, now);
  await queueAnswerMail(tx, by, id, given);
}

/** A customer accepts through the last day of validity; staff can record an acceptance after it. */
export function giveAnswer(
  by: Answerer,
  id: string,
  given: Answer,
  now = new Date(),
): Promise<void> {
  return db.$transaction((tx) => answer(tx, by, id, given, now));
}

export function acceptQuote(
  by: Answerer,
  id: string,
  orderReference: string,
  now?: Date,
  choices?: Choices,
): Promise<void> {
  return giveAnswer(by, id, { status: "accepted", detail: orderReference, choices }, now);
}

export function declineQuote(by: Answerer, id: string, reason: string, now?: Date): Promise<void> {
  return giveAnswer(by, id, { status: "declined", detail: reason }, now);
}
