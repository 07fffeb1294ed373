import type { ReactNode } from "react";
import type { Margin } from "@/lib/desk/quotes/lines/margin";
import { pageWords } from "@/lib/entry/web/words";

/** For staff only. */
export function MarginSummary({ margin }: { margin: Margin | null }): ReactNode {
  const { t, f } = pageWords();
  return (
    <div className="flex flex-wrap justify-between gap-x-3">
      <span className="text-muted">{t("quotes.totals.margin")}</span>
      {margin ? (
        <span className={`figure font-medium ${margin.amount.startsWith("-") ? "text-bad" : ""}`}>
          {f.money(margin.amount)}
          {margin.pct && ` · ${f.percent(margin.pct, 1)}`}
        </span>
      ) : (
        <span className="text-muted">{t("quotes.totals.noCost")}</span>
      )}
      {margin && margin.uncosted > 0 && (
        <p className="w-full text-xs text-muted">
          {t("quotes.totals.uncosted", { count: margin.uncosted })}
        </p>
      )}
    </div>
  );
}
