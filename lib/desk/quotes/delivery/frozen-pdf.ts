import { readQuoteDocument } from "@/lib/desk/documents/quote-document";
import { renderQuotePdf } from "@/lib/desk/documents/render-pdf";
import { db } from "@/lib/platform/database/client";

// Next loads this module once for each bundle, and the mail worker has its own.
const shared = globalThis as { entraxeFreezing?: Map<string, Promise<void>> };

async function freeze(quoteId: string): Promise<void> {
  const where = { quoteId, pdf: null };
  const waiting = await db.frozenQuote.findFirst({ where, select: { document: true } });
  if (!waiting) return;
  const pdf = new Uint8Array(await renderQuotePdf(readQuoteDocument(waiting.document)));
  await db.frozenQuote.updateMany({ where, data: { pdf } });
}

/**
 * Lays out a sent quote's PDF unless it has one. Whoever first needs it does so, which covers a
 * crash after the send; only the first to be stored is ever given out.
 */
export function freezePdf(quoteId: string): Promise<void> {
  const underWay = (shared.entraxeFreezing ??= new Map<string, Promise<void>>());
  const freezing = underWay.get(quoteId) ?? freeze(quoteId).finally(() => underWay.delete(quoteId));
  underWay.set(quoteId, freezing);
  return freezing;
}

/** The PDF of a sent quote. Null for a draft. */
export async function frozenPdf(quoteId: string): Promise<Uint8Array | null> {
  await freezePdf(quoteId);
  const frozen = await db.frozenQuote.findUnique({ where: { quoteId }, select: { pdf: true } });
  return frozen?.pdf ?? null;
}
