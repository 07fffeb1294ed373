import type { ReactNode } from "react";
import { Table, type Column } from "@/components/ui/table";
import type { Figure } from "@/lib/desk/reports/figures";
import type { ReportTable } from "@/lib/desk/reports/get-report";
import { groupName } from "@/lib/desk/reports/groups";
import type { Period } from "@/lib/desk/reports/period";
import { quotesHref } from "@/lib/desk/reports/selection";
import {
  marginPct,
  winRatePct,
  type GroupTally,
  type PartyTally,
} from "@/lib/desk/reports/tallies";
import { pageWords } from "@/lib/entry/web/words";
import { durationText, figureLink } from "./figure";

type Row = GroupTally & Partial<PartyTally>;

interface Props {
  table: Exclude<ReportTable, { view: "reasons" | "stopped" }>;
  period: Period;
}

/** The figures by salesperson, customer, brand or family. */
export function TallyTable({ table: { view, rows }, period }: Props): ReactNode {
  const { t, f } = pageWords();
  const byGroup = view === "brand" || view === "family";
  const parameter = view === "customer" ? "account" : view;
  const column = (
    header: string,
    figure: Figure,
    text: (row: Row) => string | false,
    note?: (row: Row) => string | false,
  ): Column<Row> => ({
    header,
    figure: true,
    cell: (row) => (
      <>
        {figureLink(quotesHref(period, figure, { [parameter]: row.key }), text(row))}
        {note && text(row) && <p className="text-xs text-muted">{note(row)}</p>}
      </>
    ),
  });
  const percent = (pct: number | string | null, decimals: number): string | false =>
    pct !== null && f.percent(pct, decimals);
  return (
    <Table<Row>
      label={t(`reports.view.${view}`)}
      rows={rows}
      rowKey={({ key }) => key}
      columns={[
        {
          header: t(`reports.row.${view}`),
          cell: ({ key, name }) => (byGroup ? groupName(t, view, key) : name),
        },
        ...(["quoted", "won", "lost"] as const).map((figure) =>
          column(
            t(`reports.${figure}`),
            figure,
            (row) => row[figure].count > 0 && f.money(row[figure].net),
            (row) => t("reports.quotes", { count: row[figure].count }),
          ),
        ),
        column(t("reports.winRate"), "closed", (row) => percent(winRatePct(row), 0)),
        column(
          t("reports.margin"),
          "won",
          ({ margin }) => margin !== null && f.money(margin),
          (row) => percent(marginPct(row), 1),
        ),
        !byGroup &&
          column(
            t("reports.toAnswer"),
            "answered",
            ({ daysToAnswer = null }) => daysToAnswer !== null && durationText(daysToAnswer),
          ),
      ]}
    />
  );
}
