import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import type { Actor } from "@/lib/platform/auth/actor";
import type { QuoteOverview } from "@/lib/desk/quotes/queries/get-quote";
import { pageWords } from "@/lib/entry/web/words";
import { QuoteStatusBadge } from "./status-badge";

interface Props {
  actor: Actor;
  quote: QuoteOverview;
  children?: ReactNode;
}

export function QuoteHeader({ actor, quote, children }: Props): ReactNode {
  const { t } = pageWords();
  const { number, revision, title, untitled } = quote;
  const staff = actor.role !== "customer";
  return (
    <PageHeader
      title={number ? t("quotes.name", { number, revision }) : untitled ? t("quotes.new") : title}
      badge={<QuoteStatusBadge status={quote.status} />}
      back={{ href: "/quotes", label: t("common.nav.quotes") }}
      lead={
        <>
          {staff && (
            <Link href={`/accounts/${quote.accountId}`} className="link">
              {quote.accountName}
            </Link>
          )}
          {number && !untitled && (staff ? ` · ${title}` : title)}
        </>
      }
    >
      {children}
    </PageHeader>
  );
}
