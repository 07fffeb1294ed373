import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { pageWords } from "@/lib/entry/web/words";
import { successorOf } from "@/lib/desk/quotes/queries/successor";
import { Ordered } from "@/components/quotes/answer/ordered";
import type { SentProps } from "@/components/quotes/answer/sent-props";

async function BeingRevised({ id }: { id: string }): Promise<ReactNode> {
  const { t } = pageWords();
  const asked = (await successorOf(id)) === "asked";
  return (
    <Notice role="status">
      {t(asked ? "quotes.sent.quantitiesAsked" : "quotes.sent.beingRevised")}
    </Notice>
  );
}

/** What became of a sent quote, in a sentence. Nothing while it is open. */
export function Standing({ actor, quote, document }: SentProps): ReactNode {
  const { t, f } = pageWords();
  const date = quote.decidedAt ? f.date(quote.decidedAt) : f.day(document.validUntil);
  const latest = quote.revisions.at(-1);
  switch (quote.status) {
    case "accepted":
      return (
        <Notice tone="good" role="status">
          {t("quotes.sent.accepted", { date, reference: quote.orderReference })}
          <Ordered document={document} selection={quote} />
        </Notice>
      );
    case "declined":
      return (
        <Notice tone="neutral" role="status">
          {t("quotes.sent.declined", {
            date,
            reason: quote.declineReason,
            detailed: String(quote.declineReason !== ""),
          })}
        </Notice>
      );
    case "withdrawn":
      return <Notice tone="neutral">{t("quotes.sent.withdrawn", { date })}</Notice>;
    case "expired":
      return (
        <Notice tone="warn">
          {actor.role === "customer"
            ? t("quotes.sent.expiredCustomer", { date, ...quote.owner })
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
        <BeingRevised id={quote.id} />
      );
    default:
      return null;
  }
}
