import type { OutputCell, OutputTable } from "@/lib/formats/files/write-table";
import type { Translate } from "@/lib/formats/i18n/translator";
import type { Report } from "./get-report";
import { groupName } from "./groups";
import { lossPct, reasonName } from "./losses";
import { marginPct, winRatePct, type Tally, type Times } from "./tallies";

type Column<Row> = [header: string, cell: (row: Row) => OutputCell];

const exact = (decimal: string | null): OutputCell => (decimal === null ? null : { decimal });
const rounded = (value: number | null, decimals: number): OutputCell =>
  value === null ? null : Number(value.toFixed(decimals));

function tallyColumns(t: Translate): Column<Tally>[] {
  return [
    ...(["quoted", "won", "lost"] as const).flatMap((figure): Column<Tally>[] => [
      [t(`reports.file.count.${figure}`), (row) => row[figure].count],
      [t(`reports.file.net.${figure}`), (row) => exact(row[figure].net)],
    ]),
    [t("reports.file.winRate"), (row) => rounded(winRatePct(row), 1)],
    [t("reports.margin"), (row) => exact(row.margin)],
    [t("reports.file.marginPct"), (row) => exact(marginPct(row))],
    [t("reports.file.uncosted"), (row) => row.uncosted],
  ];
}

function timeColumns(t: Translate): Column<Times>[] {
  return (["daysToAnswer", "daysToSend"] as const).map((time) => [
    t(`reports.file.${time}`),
    (row) => rounded(row[time], 2),
  ]);
}

function tableOf<Row>(rows: Row[], columns: Column<Row>[]): OutputTable {
  return {
    header: columns.map(([header]) => header),
    rows: rows.map((row) => columns.map(([, cell]) => cell(row))),
    widths: [40],
  };
}

/** A report's table, with a column for each number. It has no row of totals, so that it can be summed. */
export function reportFile(report: Report, t: Translate): OutputTable {
  const first = t(`reports.row.${report.view}`);
  switch (report.view) {
    case "salesperson":
    case "customer":
      return tableOf(report.rows, [
        [first, (row) => row.name],
        ...tallyColumns(t),
        ...timeColumns(t),
      ]);
    case "brand":
    case "family":
      return tableOf(report.rows, [
        [first, (row) => groupName(t, report.view, row.key)],
        ...tallyColumns(t),
      ]);
    case "reasons":
      return tableOf(report.rows, [
        [first, (row) => reasonName(t, row.reason)],
        [t("reports.file.count.lost"), (row) => row.count],
        [t("reports.file.sharePct"), (row) => rounded(lossPct(row, report.total.lost), 1)],
        [t("reports.file.net.lost"), (row) => exact(row.net)],
      ]);
    case "stopped":
      return tableOf(report.rows, [
        [first, (row) => row.name],
        [t("common.salesperson"), (row) => row.salesperson],
        [t("reports.lastOrder"), (row) => ({ date: row.lastOrderOn })],
        [t("reports.orders"), (row) => row.count],
        [t("reports.file.bought"), (row) => exact(row.net)],
      ]);
  }
}
