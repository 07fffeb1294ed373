import type { ReactNode } from "react";
import { Table } from "@/components/ui/table";
import { spareName, type Spare } from "@/lib/desk/machines/spares";
import { pageWords } from "@/lib/entry/web/words";

export function SpareTable({ spares }: { spares: (Spare & { site?: string })[] }): ReactNode {
  const { t, f } = pageWords();
  return (
    <Table
      label={t("savings.site.spares")}
      rows={spares}
      rowKey={(spare) => [spare.site, ...spareName(spare)].join()}
      columns={[
        spares.some(({ site }) => site) && {
          header: t("machines.site.title"),
          cell: ({ site }) => site,
        },
        {
          header: t("savings.site.article"),
          cell: (spare) => {
            const [code, detail] = spareName(spare);
            return (
              <>
                <p className="code">{code}</p>
                <p className="text-xs text-muted">{detail}</p>
              </>
            );
          },
        },
        {
          header: t("savings.site.drives"),
          cell: ({ drives }) => f.number(drives),
          figure: true,
          secondary: true,
        },
        {
          header: t("savings.site.toHold"),
          cell: ({ quantity }) => f.number(quantity),
          figure: true,
        },
        {
          header: t("savings.facts.price"),
          cell: ({ net }) => (net ? f.money(net) : t("sizing.onRequest")),
          figure: true,
        },
      ]}
    />
  );
}
