import type { ReactNode } from "react";
import { Chosen } from "@/components/quotes/chosen";
import { Notice } from "@/components/ui/notice";
import type { Offer } from "@/lib/desk/answers/offer";
import { view } from "@/lib/entry/web/view";

const tones = {
  accepted: "good",
  declined: "neutral",
  withdrawn: "warn",
  expired: "warn",
  superseded: "warn",
} as const;

/** Why the revision can no longer be answered. It names no other revision. */
export function OfferStanding({ offer }: { offer: Offer }): ReactNode {
  const { status, decidedAt, document, choices } = offer;
  if (status === "sent" || status === "draft" || status === "awaitingApproval") return null;
  const { t, f } = view();
  const date = decidedAt ? f.date(decidedAt) : f.day(document.validUntil);
  return (
    <Notice tone={tones[status]} role="status">
      {t(`answers.offer.${status}`, { date, ...document.salesperson })}
      {status === "accepted" && <Chosen document={document} choices={choices} />}
    </Notice>
  );
}
