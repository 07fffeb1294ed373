import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import type { QuoteOverview } from "@/lib/desk/quotes/queries/get-quote";
import type { HistoryEntry } from "@/lib/desk/quotes/base/history";
import { pageWords } from "@/lib/entry/web/words";
import { given } from "@/lib/formats/paper/paper";

const unfolded = 6;

/** `folded` puts it all behind its title. */
export function History({ quote, folded }: { quote: QuoteOverview; folded?: boolean }): ReactNode {
  const { t, f } = pageWords();
  const list = (entries: HistoryEntry[]): ReactNode => (
    <ol className="ml-1 grid gap-3 border-l border-line">
      {entries.map(({ id, kind, detail, revision, userName: name, byLink, createdAt }) => (
        <li
          key={id}
          className="relative min-w-0 pl-4 before:absolute before:top-1.5 before:-left-1 before:size-1.75 before:rounded-full before:bg-edge"
        >
          <p className="font-medium">
            {t(`quotes.history.event.${kind}`)}
            {quote.revisions.length > 1 && (
              <span className="font-normal text-muted">{` · ${t("quotes.history.short", { revision })}`}</span>
            )}
          </p>
          {detail && <p className="whitespace-pre-line wrap-anywhere">{detail}</p>}
          <p className="text-xs text-muted">
            {given([
              byLink ? t("replies.byLink", { name }) : name,
              f.dateTime(new Date(createdAt)),
            ]).join(" · ")}
          </p>
        </li>
      ))}
    </ol>
  );
  if (folded) {
    return (
      <details className="px-4">
        <summary className="w-fit py-1 font-medium text-accent">
          {t("quotes.history.title")}
        </summary>
        <div className="py-2">{list(quote.history)}</div>
      </details>
    );
  }
  const earlier = quote.history.slice(unfolded);
  return (
    <Card title={t("quotes.history.title")}>
      {list(quote.history.slice(0, unfolded))}
      {earlier.length > 0 && (
        <details>
          <summary className="py-1 font-medium text-accent">
            {t("quotes.history.earlier", { count: earlier.length })}
          </summary>
          <div className="pt-2">{list(earlier)}</div>
        </details>
      )}
    </Card>
  );
}
