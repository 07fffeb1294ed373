import type { Actor } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { found } from "@/lib/formats/errors";
import { buildDocument } from "@/lib/desk/quotes/delivery/build-document";
import { asOrdered } from "@/lib/desk/documents/ordered";
import { readQuoteDocument, type QuoteDocument } from "@/lib/desk/documents/quote-document";
import { loadDraft } from "@/lib/desk/quotes/lines/draft";
import { frozenPdf } from "@/lib/desk/quotes/delivery/frozen-pdf";
import { quoteScope } from "@/lib/desk/quotes/base/status";

/** What was sent or, for a member of staff's draft, what would be. */
export async function getQuoteDocument(
  actor: Actor,
  id: string,
  now = new Date(),
): Promise<QuoteDocument> {
  const where = { id, ...quoteScope(actor) };
  const frozen = await db.frozenQuote.findUnique({
    where: { quoteId: id, quote: where },
    select: { document: true },
  });
  if (frozen) return readQuoteDocument(frozen.document);
  const quote = found(await db.quote.findUnique({ where }));
  return buildDocument(db, await loadDraft(db, quote), now);
}

/** What is ordered: what the customer took or, until then, the first alternatives. */
export async function getChosenDocument(actor: Actor, id: string): Promise<QuoteDocument> {
  const document = await getQuoteDocument(actor, id);
  const selection = found(
    await db.quote.findUnique({ where: { id }, select: { choices: true, quantities: true } }),
  );
  return asOrdered(document, selection);
}

/** The PDF as it was sent. Null for a draft, which only staff can find. */
export async function getFrozenPdf(actor: Actor, id: string): Promise<Uint8Array | null> {
  found(await db.quote.findUnique({ where: { id, ...quoteScope(actor) }, select: { id: true } }));
  return frozenPdf(id);
}
