import type { Actor } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { found } from "@/lib/formats/errors";
import { buildDocument } from "./build-document";
import { readQuoteDocument, type QuoteDocument } from "@/lib/desk/documents/quote-document";
import { loadDraft } from "./draft";
import { quoteScope } from "./status";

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

/** The PDF as it was sent. Null for a draft, which only staff can find. */
export async function getFrozenPdf(actor: Actor, id: string): Promise<Uint8Array | null> {
  const { frozen } = found(
    await db.quote.findUnique({
      where: { id, ...quoteScope(actor) },
      select: { frozen: { select: { pdf: true } } },
    }),
  );
  return frozen?.pdf ?? null;
}
