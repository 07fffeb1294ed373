import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import type { QuoteOverview } from "@/lib/desk/quotes/queries/get-quote";
import { pageWords } from "@/lib/entry/web/words";
import { QuoteStatusBadge } from "./status-badge";

export function Revisions({ quote }: { quote: QuoteOverview }): ReactNode {
  if (quote.revisions.length < 2) return null;
  const { t } = pageWords();
  return (
    <Card
      flush
      title={t("quotes.history.revisions")}
      actions={
        <ButtonLink href={`/quotes/${quote.id}/compare`} variant="quiet">
          {t("quotes.history.compare")}
        </ButtonLink>
      }
    >
      <ul className="divide-y divide-line">
        {quote.revisions.toReversed().map(({ id, revision, status }) => (
          <li key={id} className="flex items-center justify-between gap-2 px-4 py-2">
            {id === quote.id ? (
              <span className="font-medium">{t("quotes.revision", { revision })}</span>
            ) : (
              <Link href={`/quotes/${id}`} className="link">
                {t("quotes.revision", { revision })}
              </Link>
            )}
            <QuoteStatusBadge status={status} />
          </li>
        ))}
      </ul>
    </Card>
  );
}
