import type { ReactNode } from "react";
import type { QuoteDocument } from "@/lib/desk/documents/quote-document";
import { pageWords } from "@/lib/entry/web/words";
import { formatter } from "@/lib/formats/i18n/format";

/** Above a customer's answer: how much, unless that follows their choices, and until when. */
export function Offered({ document }: { document: QuoteDocument }): ReactNode {
  const { t, locale } = pageWords();
  const f = formatter(locale, document);
  const date = f.day(document.validUntil);
  if (document.picks) return <p className="text-muted">{t("quotes.choices.terms", { date })}</p>;
  return (
    <p className="text-muted">
      <span className="block text-2xl font-semibold tracking-tight text-ink tabular-nums">
        {f.money(document.totals.net)}
      </span>
      {t("quotes.answer.terms", { date })}
    </p>
  );
}
