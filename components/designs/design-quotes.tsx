import type { ReactNode } from "react";
import { QuoteStatusBadge } from "@/components/quotes/status-badge";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { currentCompany } from "@/lib/desk/company/company";
import type { DesignQuote } from "@/lib/desk/designs/design-activity";
import { dayIn } from "@/lib/formats/days";
import { shownStatus } from "@/lib/desk/quotes/base/status";
import { pageWords } from "@/lib/entry/web/words";

interface Props {
  quotes: DesignQuote[];
  /** The form that asks for a quote, or makes one. */
  children: ReactNode;
}

export async function DesignQuotes({ quotes, children }: Props): Promise<ReactNode> {
  if (quotes.length === 0 && !children) return null;
  const { t } = pageWords();
  const company = await currentCompany();
  const today = dayIn(company?.timeZone ?? "UTC", new Date());
  return (
    <Card title={t("designs.quotes")} flush>
      <ul className="divide-y divide-line">
        {quotes.map((quote) => (
          <li key={quote.id} className="flex items-center justify-between gap-2 px-4 py-2.5">
            <Link href={`/quotes/${quote.id}`} className="link min-w-0">
              {quote.number ?? quote.title}
              {quote.revision > 1 && ` · ${t("designs.revision", { number: quote.revision })}`}
            </Link>
            <QuoteStatusBadge status={shownStatus(quote, today)} />
          </li>
        ))}
        {children && <li className="p-4">{children}</li>}
      </ul>
    </Card>
  );
}
