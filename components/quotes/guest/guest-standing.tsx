import type { ReactNode } from "react";
import { Chosen } from "@/components/quotes/sent/chosen";
import { Notice } from "@/components/ui/notice";
import type { GuestQuote } from "@/lib/desk/quotes/guests/guest-quote";
import { pageWords } from "@/lib/entry/web/words";

const tones = {
  accepted: "good",
  declined: "neutral",
  withdrawn: "warn",
  expired: "warn",
  superseded: "warn",
} as const;

/** Why the revision can no longer be answered. It names no other revision. */
export function GuestStanding({ offer }: { offer: GuestQuote }): ReactNode {
  const { status, decidedAt, document, choices } = offer;
  if (status === "sent" || status === "draft" || status === "awaitingApproval") return null;
  const { t, f } = pageWords();
  const date = decidedAt ? f.date(decidedAt) : f.day(document.validUntil);
  return (
    <Notice tone={tones[status]} role="status">
      {t(`replies.offer.${status}`, { date, ...document.salesperson })}
      {status === "accepted" && <Chosen document={document} choices={choices} />}
    </Notice>
  );
}
