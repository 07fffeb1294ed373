import type { ReactNode } from "react";
import { Table, type Column } from "@/components/ui/table";
import { lossPct, reasonName, type Loss } from "@/lib/desk/reports/losses";
import type { Period } from "@/lib/desk/reports/period";
import { quotesHref } from "@/lib/desk/reports/selection";
import type { Amount } from "@/lib/desk/reports/tallies";
import { pageWords } from "@/lib/entry/web/words";
import { figureLink } from "./figure";

interface Props {
  rows: Loss[];
  /** All of them together. */
  lost: Amount;
  period: Period;
}

export function LossTable({ rows, lost, period }: Props): ReactNode {
  const { t, f } = pageWords();
  const column = (header: string, text: (row: Loss) => string): Column<Loss> => ({
    header,
    figure: true,
    cell: (row) => figureLink(quotesHref(period, "lost", { reason: row.reason }), text(row)),
  });
  return (
    <Table
      label={t("reports.view.reasons")}
      rows={rows}
      rowKey={({ reason }) => reason}
      columns={[
        { header: t("reports.row.reasons"), cell: ({ reason }) => reasonName(t, reason) },
        column(t("common.nav.quotes"), ({ count }) => f.number(count)),
        {
          ...column(t("reports.share"), (row) => f.percent(lossPct(row, lost), 0)),
          secondary: true,
        },
        column(t("reports.lost"), ({ net }) => f.money(net)),
      ]}
    />
  );
}
