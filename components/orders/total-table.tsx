import type { ReactNode } from "react";
import { Table } from "@/components/ui/table";
import { partDescription } from "@/lib/formats/i18n/engine-text";
import { withUnit } from "@/lib/formats/money/quantity";
import type { readTotals } from "@/lib/desk/orders/batch-content";
import type { Selection } from "@/lib/desk/orders/selection";
import { pageWords } from "@/lib/entry/web/words";

interface Props {
  source: Selection["source"];
  totals: Awaited<ReturnType<typeof readTotals>>;
}

export function TotalTable({ source, totals }: Props): ReactNode {
  const { t, f } = pageWords();
  return (
    <Table
      label={t("orders.grouping.totals")}
      rows={totals}
      rowKey={(total) => String(total.position)}
      columns={[
        {
          header: t("orders.column.code"),
          cell: (row) => <span className="code">{row.code}</span>,
        },
        totals.some(({ brand }) => brand) && {
          header: t("orders.column.brand"),
          cell: (row) => row.brand,
        },
        {
          header: t("orders.column.description"),
          cell: ({ code, description }) => description || partDescription(t, { code }),
        },
        {
          header: t("orders.column.entryCount", { source }),
          cell: (row) => f.number(row.entryCount),
          figure: true,
          secondary: true,
        },
        {
          header: t("orders.column.quantity"),
          cell: (row) => withUnit(f.number(row.quantity, 3), row.unit),
          figure: true,
        },
      ]}
    />
  );
}
