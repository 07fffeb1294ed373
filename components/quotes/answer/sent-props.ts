import type { QuoteDocument } from "@/lib/desk/documents/quote-document";
import type { QuoteOverview } from "@/lib/desk/quotes/queries/get-quote";
import type { Actor } from "@/lib/platform/auth/actor";

/** What each part of a sent quote's page is given. */
export interface SentProps {
  actor: Actor;
  quote: QuoteOverview;
  document: QuoteDocument;
}
