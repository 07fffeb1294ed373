import { getCompany } from "@/lib/desk/company/company";
import type { Choices } from "@/lib/desk/documents/choices";
import { readQuoteDocument, type QuoteDocument } from "@/lib/desk/documents/quote-document";
import { reachedBy, type Guest } from "@/lib/desk/quotes/base/guest";
import { shownStatus, type ShownStatus } from "@/lib/desk/quotes/base/status";
import { dayIn } from "@/lib/formats/days";
import { found } from "@/lib/formats/errors";
import { db } from "@/lib/platform/database/client";

/** All that a link shows of its revision, beside the acceptance and its own questions. */
export interface GuestQuote {
  document: QuoteDocument;
  status: ShownStatus;
  decidedAt: Date | null;
  choices: Choices;
}

export async function getGuestQuote(guest: Guest, now = new Date()): Promise<GuestQuote> {
  const { frozen, decidedAt, choices, ...quote } = found(
    await db.quote.findFirst({
      where: reachedBy(guest, guest.quoteId, now),
      select: {
        status: true,
        validUntil: true,
        decidedAt: true,
        choices: true,
        frozen: { select: { document: true } },
      },
    }),
  );
  const status = shownStatus(quote, dayIn((await getCompany()).timeZone, now));
  return { document: readQuoteDocument(found(frozen).document), status, decidedAt, choices };
}
