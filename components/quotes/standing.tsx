import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import type { Actor } from "@/lib/platform/auth/actor";
import { chosenFacts } from "@/lib/desk/documents/choice-words";
import { chosenLines } from "@/lib/desk/documents/choices";
import type { QuoteDocument } from "@/lib/desk/documents/quote-document";
import type { QuoteOverview } from "@/lib/desk/quotes/get-quote";
import { view } from "@/lib/entry/web/view";

export interface SentProps {
  actor: Actor;
  quote: QuoteOverview;
  document: QuoteDocument;
}

/** What became of a sent quote, in a sentence. Nothing while it is open. */
export async function Standing({ actor, quote, document }: SentProps): Promise<ReactNode> {
  const words = await view();
  const { t, f } = words;
  const date = quote.decidedAt ? f.date(quote.decidedAt) : f.day(document.validUntil);
  const latest = quote.revisions.at(-1);
  switch (quote.status) {
    case "accepted":
      return (
        <Notice tone="good" role="status">
          {t("quotes.sent.accepted", { date, reference: quote.orderReference })}
          {document.picks && (
            <dl className="mt-2 grid max-w-2xl grid-cols-[minmax(0,1fr)_auto] gap-x-4">
              {[
                ...chosenFacts(document, quote.choices, words),
                [
                  t("quotes.choices.total"),
                  f.money(chosenLines(document, quote.choices).totals.net),
                ],
              ].map(([label, amount]) => (
                <div key={label} className="contents last:font-semibold">
                  <dt className="wrap-anywhere">{label}</dt>
                  <dd className="figure">{amount}</dd>
                </div>
              ))}
            </dl>
          )}
        </Notice>
      );
    case "declined":
      return (
        <Notice tone="neutral" role="status">
          {t("quotes.sent.declined", { date, reason: quote.declineReason })}
        </Notice>
      );
    case "withdrawn":
      return <Notice tone="neutral">{t("quotes.sent.withdrawn", { date })}</Notice>;
    case "expired":
      return (
        <Notice tone="warn">
          {actor.role === "customer"
            ? t("quotes.sent.expiredCustomer", { date, ...document.salesperson })
            : t("quotes.sent.expired", { date })}
        </Notice>
      );
    case "superseded":
      return latest && latest.id !== quote.id ? (
        <Notice>
          {t("quotes.sent.superseded")}{" "}
          <Link href={`/quotes/${latest.id}`} className="link">
            {t("quotes.sent.openLatest", { revision: latest.revision })}
          </Link>
        </Notice>
      ) : (
        <Notice>{t("quotes.sent.beingRevised")}</Notice>
      );
    default:
      return null;
  }
}
