import type { ReactNode } from "react";
import { Availability } from "@/components/prices/availability";
import { Badge } from "@/components/ui/badge";
import { Table } from "@/components/ui/table";
import type { ShownLine } from "@/lib/desk/quotes/get-draft";
import { view } from "@/lib/entry/web/view";
import { IntentButton } from "./intent";

/** The other articles for a line's part, folded away under it. */
export async function ArticleChoices({ line }: { line: ShownLine }): Promise<ReactNode> {
  const { t, f } = await view();
  const { choices, part } = line;
  const count = choices.filter(({ current }) => !current).length;
  return (
    <details className="col-span-full min-w-0 xl:col-start-2 xl:-mt-1 xl:pl-2.75">
      <summary className="w-fit py-1 text-xs font-medium text-accent">
        {t("quotes.swap.others", { count })}
      </summary>
      <div className="mt-1 overflow-clip rounded-md border border-line">
        <Table
          label={t("quotes.swap.table", { part, position: line.position + 1 })}
          rows={choices}
          rowKey={({ id }) => String(id)}
          columns={[
            {
              header: t("quotes.line.code"),
              cell: (one) => (
                <>
                  <span className="code">{one.code}</span>{" "}
                  <span className="text-muted">
                    {one.brand} {one.part !== part && one.part}{" "}
                    {one.bush && t("documents.bom.bush", { bush: one.bush })}
                  </span>
                </>
              ),
            },
            {
              header: t("quotes.swap.price"),
              cell: ({ netUnitPrice }) =>
                netUnitPrice ? f.unitPrice(netUnitPrice) : t("prices.onRequest"),
              figure: true,
            },
            {
              header: t("quotes.totals.margin"),
              cell: ({ marginPct }) => marginPct && f.percent(marginPct, 1),
              figure: true,
            },
            {
              header: t("quotes.swap.stock"),
              cell: (one) => <Availability {...one} />,
              figure: true,
            },
            {
              header: t("common.actions"),
              controls: true,
              cell: ({ id, code, current }) =>
                current ? (
                  <Badge tone="accent">{t("quotes.swap.current")}</Badge>
                ) : (
                  <IntentButton
                    intent="swap"
                    target={`${line.id}_${id}`}
                    variant="quiet"
                    label={t("quotes.swap.useNamed", { code })}
                  >
                    {t("quotes.swap.use")}
                  </IntentButton>
                ),
            },
          ]}
        />
      </div>
    </details>
  );
}
