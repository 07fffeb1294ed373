import { logOrder } from "@/lib/desk/machine-log/log";
import { shortfallsOf } from "@/lib/desk/documents/order-items";
import type { Selection } from "@/lib/desk/documents/ordered";
import type { QuoteDocument } from "@/lib/desk/documents/quote-document";
import { wordsOf } from "@/lib/desk/documents/letterhead";
import { storeFiles } from "@/lib/desk/quotes/attachments/store-files";
import { speaksForCustomer, type Answerer, type OrderAnswer } from "@/lib/desk/quotes/base/answer";
import { record } from "@/lib/desk/quotes/base/history";
import { frozenDocument, lockOpen } from "@/lib/desk/quotes/base/open-quote";
import { tellOfQuote } from "@/lib/desk/quotes/delivery/staff-mail";
import { UserError } from "@/lib/formats/errors";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { LostReason } from "@/lib/platform/database/generated/enums";
import { confirmToCustomer, nameOf } from "./answer-mail";
import { askForQuantities } from "./ask-quantities";
import { describeDifference } from "./difference";
import { readSelection, storeSelection } from "./selection";

interface Order {
  document: QuoteDocument;
  selection: Selection;
  reference: string;
  /** The person at the customer's. Staff may know neither. */
  person: { name: string; email: string };
  expired?: boolean;
}

/** Makes an order of a quote that the caller holds open, and confirms it to both sides. */
export async function placeOrder(
  tx: Transaction,
  by: Answerer,
  id: string,
  order: Order,
  now: Date,
): Promise<void> {
  const { document, selection, reference, person, expired } = order;
  await tx.quote.update({
    where: { id },
    data: {
      status: "accepted",
      orderReference: reference,
      decidedAt: now,
      updatedAt: now,
      version: { increment: 1 },
    },
  });
  await storeSelection(tx, id, document, selection);
  const own = speaksForCustomer(by);
  const way = own ? (by.role === "guest" ? "link" : "signedIn") : "recorded";
  await tx.acceptance.create({
    data: {
      quoteId: id,
      way,
      name: person.name,
      recordedBy: own ? "" : by.name,
      reference,
      acceptedAt: now,
    },
  });
  const recorded = expired ? "lateAcceptanceRecorded" : "acceptanceRecorded";
  await record(tx, by, { quoteId: id, kind: own ? "accepted" : recorded, detail: reference }, now);
  await logOrder(tx, id, person.name || by.name, now);
  await confirmToCustomer(tx, id, document, person.email, now);
  const news = {
    ...nameOf(by),
    detail: reference,
    quoteId: id,
    confirms: true,
    replyTo: person.email,
  };
  await tellOfQuote(tx, id, "accepted", news, now);
}

/**
 * A customer accepts through the last day of validity; staff can record an acceptance after it.
 * Quantities that the quoted prices do not hold for make a customer's answer a request.
 */
export function acceptQuote(
  by: Answerer,
  id: string,
  answer: OrderAnswer,
  now = new Date(),
): Promise<"ordered" | "asked"> {
  const { reference, files = [], name = "", honour } = answer;
  const own = speaksForCustomer(by);
  return db.$transaction(async (tx) => {
    const { quote, expired } = await lockOpen(tx, by, id, { evenExpired: !own }, now);
    const document = await frozenDocument(tx, id);
    const selection = readSelection(document, answer, !own);
    const shortfalls = shortfallsOf(document, selection);
    await storeFiles(tx, by, files, { quoteId: id }, { shared: true, frozen: true }, now);
    if (shortfalls) {
      const short = { quote, document, selection, shortfalls };
      if (own) return askForQuantities(tx, by, short, reference, now).then(() => "asked");
      const words = wordsOf({ ...document, locale: by.locale });
      const detail = (await describeDifference(tx, short, words)).join("\n");
      if (!honour) throw new UserError("ordering.difference.refusal", { detail }, "honour");
      await record(tx, by, { quoteId: id, kind: "pricesHonoured", detail }, now);
    }
    const person = own ? by : { name, email: "" };
    await placeOrder(tx, by, id, { document, selection, reference, person, expired }, now);
    return "ordered";
  });
}

/** It takes a reason from the list, in words, or both. The customer sees only the words. */
export function declineQuote(
  by: Answerer,
  id: string,
  reason: string,
  now = new Date(),
  lostReason: LostReason = "other",
): Promise<void> {
  return db.$transaction(async (tx) => {
    if (lostReason === "other" && !reason)
      throw new UserError("quotes.answer.reasonNeeded", {}, "reason");
    await lockOpen(tx, by, id, { evenExpired: true }, now);
    await tx.quote.update({
      where: { id },
      data: {
        status: "declined",
        lostReason,
        declineReason: reason,
        decidedAt: now,
        updatedAt: now,
        version: { increment: 1 },
      },
    });
    const own = speaksForCustomer(by);
    await record(
      tx,
      by,
      { quoteId: id, kind: own ? "declined" : "declineRecorded", detail: reason },
      now,
    );
    await tellOfQuote(
      tx,
      id,
      "declined",
      { ...nameOf(by), detail: reason, except: own ? undefined : by.id },
      now,
    );
  });
}
