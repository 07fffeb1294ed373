import type { ReactNode } from "react";
import type { Figure } from "@/lib/desk/reports/figures";
import type { Period } from "@/lib/desk/reports/period";
import { quotesHref } from "@/lib/desk/reports/selection";
import { marginPct, winRatePct, type Tally, type Times } from "@/lib/desk/reports/tallies";
import { pageWords } from "@/lib/entry/web/words";
import { durationText, figureLink } from "./figure";

export function Totals({ total, period }: { total: Tally & Times; period: Period }): ReactNode {
  const { t, f } = pageWords();
  const { margin, uncosted, daysToAnswer, daysToSend } = total;
  const [winRate, marginRate] = [winRatePct(total), marginPct(total)];
  const link = (figure: Figure, text: string | false): ReactNode =>
    figureLink(quotesHref(period, figure), text);
  const tile = (title: string, value: ReactNode, ...notes: ReactNode[]): ReactNode => (
    <div key={title} className="bg-white px-4 py-3">
      <dt className="font-medium text-muted">{title}</dt>
      <dd className="text-base font-semibold tracking-tight tabular-nums sm:text-xl">{value}</dd>
      {notes.filter(Boolean).map((note, index) => (
        <dd key={index} className="text-xs text-muted">
          {note}
        </dd>
      ))}
    </div>
  );
  return (
    <dl className="grid grid-cols-2 gap-px overflow-clip rounded-lg border border-line bg-line shadow-card md:grid-cols-3">
      {(["quoted", "won", "lost"] as const).map((figure) => {
        const { count, net } = total[figure];
        const value = link(figure, count > 0 && f.money(net));
        return tile(t(`reports.${figure}`), value, t("reports.quotes", { count }));
      })}
      {tile(
        t("reports.winRate"),
        link("closed", winRate !== null && f.percent(winRate, 0)),
        t("reports.winRateNote"),
      )}
      {tile(
        t("reports.margin"),
        link("won", margin !== null && f.money(margin)),
        marginRate !== null && t("reports.marginNote", { pct: f.percent(marginRate) }),
        uncosted > 0 && t("quotes.totals.uncosted", { count: uncosted }),
      )}
      {tile(
        t("reports.toAnswer"),
        link("answered", daysToAnswer !== null && durationText(daysToAnswer)),
        t("reports.toAnswerNote"),
        daysToSend !== null &&
          link("quoted", t("reports.toSendNote", { time: durationText(daysToSend) })),
      )}
    </dl>
  );
}
