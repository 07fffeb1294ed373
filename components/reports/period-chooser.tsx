import type { ReactNode } from "react";
import { DayRange } from "@/components/ui/day-range";
import { Link } from "@/components/ui/link";
import type { View } from "@/lib/desk/reports/get-report";
import { presets, type Preset, type Scope } from "@/lib/desk/reports/period";
import { pageWords } from "@/lib/entry/web/words";
import { href } from "@/lib/formats/url";

export function PeriodChooser({ scope, view }: { scope: Scope; view: View }): ReactNode {
  const { t } = pageWords();
  const { from, to, today } = scope;
  return (
    <form
      key={`${from} ${to}`}
      action="/reports"
      aria-label={t("reports.period")}
      className="flex flex-wrap items-center gap-2 print:hidden"
    >
      <div className="mr-auto flex flex-wrap gap-0.5">
        {Object.entries(presets(today)).map(([preset, period]) => (
          <Link
            key={preset}
            href={href("/reports", { ...period, view })}
            aria-current={period.from === from && period.to === to ? "true" : undefined}
            className="nav-link"
          >
            {t(`reports.preset.${preset as Preset}`)}
          </Link>
        ))}
      </div>
      <div className="flex flex-wrap gap-2 max-sm:w-full">
        <DayRange from={from} to={to} />
        <input type="hidden" name="view" value={view} />
        <button className="button button-secondary">{t("reports.show")}</button>
      </div>
    </form>
  );
}
