import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Table, type Column } from "@/components/ui/table";
import type { Scope } from "@/lib/desk/reports/period";
import { quotesHref } from "@/lib/desk/reports/selection";
import { stoppedPeriods, type StoppedCustomer } from "@/lib/desk/reports/stopped";
import { pageWords } from "@/lib/entry/web/words";
import { figureLink } from "./figure";

export function StoppedTable({
  rows,
  scope,
}: {
  rows: StoppedCustomer[];
  scope: Scope;
}): ReactNode {
  const { t, f } = pageWords();
  const { buying } = stoppedPeriods(scope);
  const column = (
    header: string,
    text: (row: StoppedCustomer) => string,
  ): Column<StoppedCustomer> => ({
    header,
    figure: true,
    cell: (row) => figureLink(quotesHref(buying, "won", { account: row.id }), text(row)),
  });
  return (
    <Table
      label={t("reports.view.stopped")}
      rows={rows}
      rowKey={({ id }) => id}
      columns={[
        {
          header: t("reports.row.stopped"),
          cell: ({ id, name }) => (
            <Link href={`/accounts/${id}`} className="link wrap-anywhere">
              {name}
            </Link>
          ),
        },
        { header: t("common.salesperson"), cell: (row) => row.salesperson, secondary: true },
        { header: t("reports.lastOrder"), cell: (row) => f.day(row.lastOrderOn), figure: true },
        { ...column(t("reports.orders"), ({ count }) => f.number(count)), secondary: true },
        column(t("reports.bought"), ({ net }) => f.money(net)),
      ]}
    />
  );
}
