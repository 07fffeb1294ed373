import type { ReactNode } from "react";
import { Ordered } from "@/components/quotes/answer/ordered";
import { Notice } from "@/components/ui/notice";
import type { Acceptance } from "@/lib/desk/documents/confirmation-paper";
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
export function GuestStanding({
  offer,
  acceptance,
}: {
  offer: GuestQuote;
  acceptance: Acceptance | null;
}): ReactNode {
  const { status, decidedAt, document, owner, successor = "sent" } = offer;
  if (status === "sent" || status === "draft" || status === "awaitingApproval") return null;
  const { t, f } = pageWords();
  const date = decidedAt ? f.date(decidedAt) : f.day(document.validUntil);
  const ordered = {
    by: acceptance?.name || document.customer.name,
    reference: acceptance?.reference ?? "",
  };
  return (
    <Notice tone={tones[status]} role="status">
      {status === "superseded"
        ? t(`replies.offer.superseded.${successor}`, owner)
        : t(`replies.offer.${status}`, { date, ...owner, ...ordered })}
      {status === "accepted" && <Ordered document={document} selection={offer} />}
    </Notice>
  );
}
