import { getCompany } from "@/lib/desk/company/company";
import { readQuoteDocument, type QuoteDocument } from "@/lib/desk/documents/quote-document";
import { dayIn } from "@/lib/formats/days";
import { found, UserError } from "@/lib/formats/errors";
import type { Actor } from "@/lib/platform/auth/actor";
import type { Transaction } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";
import { reachedBy, type Guest } from "./guest";
import { shownStatus } from "./status";

export interface OpenQuote {
  quote: Quote;
  expired: boolean;
}

/**
 * Holds a quote that awaits its answer until the transaction ends. Of two answers, or an answer and
 * a revision, only one finds it open.
 */
export async function lockOpen(
  tx: Transaction,
  party: Actor | Guest,
  id: string,
  { evenExpired }: { evenExpired: boolean },
  now: Date,
): Promise<OpenQuote> {
  await tx.$executeRaw`SELECT FROM "Quote" WHERE id = ${id}::uuid FOR UPDATE`;
  // This also sees a link that was revoked during the wait for the row.
  const quote = found(await tx.quote.findFirst({ where: reachedBy(party, id, now) }));
  const status = shownStatus(quote, dayIn((await getCompany(tx)).timeZone, now));
  const expired = status === "expired";
  if (status !== "sent" && !(expired && evenExpired))
    throw new UserError("quotes.error.notOpen", { status });
  return { quote, expired };
}

export async function frozenDocument(tx: Transaction, quoteId: string): Promise<QuoteDocument> {
  const frozen = await tx.frozenQuote.findUnique({
    where: { quoteId },
    select: { document: true },
  });
  return readQuoteDocument(found(frozen).document);
}
