import { getCompany } from "@/lib/desk/company/company";
import type { Selection } from "@/lib/desk/documents/ordered";
import { successorOf, type Successor } from "@/lib/desk/quotes/queries/successor";
import { readQuoteDocument, type QuoteDocument } from "@/lib/desk/documents/quote-document";
import { reachedBy, type Guest } from "@/lib/desk/quotes/base/guest";
import { shownStatus, type ShownStatus } from "@/lib/desk/quotes/base/status";
import { dayIn } from "@/lib/formats/days";
import { found } from "@/lib/formats/errors";
import { db } from "@/lib/platform/database/client";

/** All that a link shows of its revision, beside the acceptance and its own questions. */
export interface GuestQuote extends Selection {
  document: QuoteDocument;
  status: ShownStatus;
  decidedAt: Date | null;
  /** Who looks after it today, who may not be who sent it. */
  owner: { name: string; email: string };
  successor: Successor | undefined;
}

export async function getGuestQuote(guest: Guest, now = new Date()): Promise<GuestQuote> {
  const { frozen, decidedAt, choices, quantities, owner, ...quote } = found(
    await db.quote.findFirst({
      where: reachedBy(guest, guest.quoteId, now),
      select: {
        status: true,
        validUntil: true,
        decidedAt: true,
        choices: true,
        quantities: true,
        owner: { select: { name: true, email: true } },
        frozen: { select: { document: true } },
      },
    }),
  );
  const status = shownStatus(quote, dayIn((await getCompany()).timeZone, now));
  const successor = status === "superseded" ? await successorOf(guest.quoteId) : undefined;
  return {
    document: readQuoteDocument(found(frozen).document),
    status,
    decidedAt,
    choices,
    quantities,
    owner,
    successor,
  };
}
