import { alternatives } from "@/lib/desk/documents/choices";
import { isWording } from "@/lib/desk/documents/quote-document";
import { isoDay } from "@/lib/formats/days";
import type { Message } from "@/lib/formats/i18n/translator";
import type { Account } from "@/lib/platform/database/generated/client";
import type { Draft } from "./draft";
import { picksOf } from "./options";

/** What must be put right before anyone can send the draft. */
export function obstacles(
  draft: Draft,
  account: Pick<Account, "vatTreatment" | "vatNumber">,
  today: string,
): Message[] {
  const found: Message[] = [];
  const { quote } = draft;
  const requests = draft.lines.filter(({ kind }) => kind === "request").length;
  const lines = draft.lines.filter((line) => !isWording(line) && line.kind !== "request");
  const count = lines.filter(({ unitPrice }) => unitPrice === null).length;
  if (requests > 0) found.push({ key: "quotes.obstacle.unsettled", values: { count: requests } });
  if (lines.length + requests === 0) found.push({ key: "quotes.obstacle.empty" });
  if (count > 0) found.push({ key: "quotes.obstacle.unpriced", values: { count } });
  const blank = draft.lines.filter(({ description }) => description === "").length;
  if (blank > 0) found.push({ key: "quotes.obstacle.blank", values: { count: blank } });
  for (const [choice, group] of alternatives(picksOf(draft))) {
    if (group.length < 2) found.push({ key: "quotes.obstacle.alone", values: { choice } });
  }
  if (quote.validUntil && isoDay(quote.validUntil) < today) {
    found.push({ key: "quotes.obstacle.lapsed" });
  }
  if (account.vatTreatment === "intraEu" && !account.vatNumber) {
    found.push({ key: "quotes.obstacle.vatNumber" });
  }
  return found;
}
