import { confirmationPaper, type Acceptance } from "@/lib/desk/documents/confirmation-paper";
import { readQuoteDocument } from "@/lib/desk/documents/quote-document";
import { renderPdf } from "@/lib/desk/documents/render-pdf";
import { reachedBy, type Guest } from "@/lib/desk/quotes/base/guest";
import { found } from "@/lib/formats/errors";
import type { Paper } from "@/lib/formats/paper/paper";
import type { Actor } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";

interface Confirmation {
  paper: Paper;
  pdf: Uint8Array;
}

/** Null when the revision was never accepted. It stays after a cancellation or a revision. */
export function getAcceptance(
  party: Actor | Guest,
  quoteId: string,
  now = new Date(),
): Promise<Acceptance | null> {
  return db.acceptance.findFirst({
    where: { quote: reachedBy(party, quoteId, now) },
    omit: { pdf: true },
  });
}

/** Laid out from frozen facts when first asked for, and again only if its order reference is corrected. */
export async function confirmationOf(quoteId: string): Promise<Confirmation> {
  const { quote, pdf, ...acceptance } = found(
    await db.acceptance.findUnique({
      where: { quoteId },
      include: {
        quote: {
          select: { choices: true, quantities: true, frozen: { select: { document: true } } },
        },
      },
    }),
  );
  const document = readQuoteDocument(found(quote.frozen).document);
  const paper = confirmationPaper(document, quote, acceptance);
  if (pdf) return { paper, pdf };
  // Of two first requests, both are given the file that was stored first.
  await db.acceptance.updateMany({
    where: { quoteId, pdf: null, reference: acceptance.reference },
    data: { pdf: new Uint8Array(await renderPdf(paper)) },
  });
  return confirmationOf(quoteId);
}

export async function getConfirmation(
  party: Actor | Guest,
  quoteId: string,
): Promise<Confirmation> {
  found(await getAcceptance(party, quoteId));
  return confirmationOf(quoteId);
}
