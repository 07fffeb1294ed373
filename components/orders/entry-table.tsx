import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import { Table } from "@/components/ui/table";
import type { EntryHead } from "@/lib/desk/orders/entry";
import { isOrders, type Selection } from "@/lib/desk/orders/selection";
import { pageWords } from "@/lib/entry/web/words";

interface Props {
  source: Selection["source"];
  entries: EntryHead[];
  empty?: ReactNode;
}

export function EntryTable({ source, entries, empty }: Props): ReactNode {
  const { t, f } = pageWords();
  const designs = source === "designs";
  return (
    <Table
      label={t(`orders.source.${source}`)}
      rows={entries}
      rowKey={(entry) => entry.id}
      empty={empty}
      columns={[
        {
          header: t(designs ? "orders.column.design" : "orders.column.quote"),
          cell: ({ id, number, title, customerName, cancelled }) => (
            <>
              <Link
                href={`/${designs ? "designs" : "quotes"}/${id}`}
                className={designs ? "link" : "link code"}
              >
                {number || title}
              </Link>{" "}
              {cancelled && <Badge tone="warn">{t("orders.cancelled")}</Badge>}
              <p className="text-xs text-muted md:hidden">{customerName}</p>
            </>
          ),
        },
        { header: t("orders.column.customer"), cell: (row) => row.customerName, secondary: true },
        isOrders({ source }) && {
          header: t("orders.column.orderReference"),
          cell: (row) => row.orderReference,
          secondary: true,
        },
        { header: t("common.salesperson"), cell: (row) => row.salesperson, secondary: true },
        {
          header: t("orders.column.day", { source }),
          cell: (row) => f.day(row.day),
          figure: true,
          secondary: !designs,
        },
        !designs && {
          header: t("orders.column.net"),
          cell: ({ net, cancelled }) => net && f.money(cancelled ? `-${net}` : net),
          figure: true,
        },
      ]}
    />
  );
}
