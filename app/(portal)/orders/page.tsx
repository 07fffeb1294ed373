import { PackageCheck } from "lucide";
import { ActionButton } from "@/components/form/form";
import { EntryTable } from "@/components/orders/entry-table";
import { OrdersHeader } from "@/components/orders/orders-header";
import { SelectionForm } from "@/components/orders/selection-form";
import { UntilEdited } from "@/components/orders/until-edited";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Empty } from "@/components/ui/empty";
import { Icon } from "@/components/ui/icon";
import { Pager } from "@/components/ui/pager";
import { previewExport } from "@/lib/desk/orders/preview";
import { isOrders, readSelection, selectionSchema } from "@/lib/desk/orders/selection";
import { readFilters } from "@/lib/entry/web/filters";
import { page } from "@/lib/entry/web/page";
import { href } from "@/lib/formats/url";
import { exportSelection } from "./actions";

export default page("manager", async ({ actor, t, query }) => {
  const { value: selection, fieldErrors } = await readFilters(selectionSchema, query, (input) =>
    readSelection(actor, input),
  );
  const preview = selection && (await previewExport(actor, selection, query));
  const { source, grouping, from, to, account, salesperson } = query;
  const filtered = Boolean(from || to || account || salesperson);
  return (
    <>
      <OrdersHeader path="/orders" />
      <UntilEdited
        key={href("/orders", query)}
        notice={t("orders.edited")}
        form={<SelectionForm actor={actor} query={query} fieldErrors={fieldErrors} />}
      >
        {selection && preview && (
          <Card
            flush
            title={t(`orders.source.${selection.source}`)}
            lead={t(`orders.effect.${isOrders(selection) ? selection.grouping : "none"}`)}
            actions={
              preview.items.length > 0 && (
                <ActionButton
                  action={exportSelection}
                  values={{ source, grouping, from, to, account, salesperson }}
                  variant="primary"
                >
                  <Icon of={PackageCheck} />
                  {preview.hasNext || preview.number > 1
                    ? t("orders.exportAll")
                    : t("orders.export", { source: selection.source, count: preview.items.length })}
                </ActionButton>
              )
            }
          >
            <EntryTable
              source={selection.source}
              entries={preview.items}
              empty={
                <Empty
                  text={t("orders.empty", { source: filtered ? "filtered" : selection.source })}
                >
                  <ButtonLink href="/orders/batches">{t("orders.tabs.past")}</ButtonLink>
                </Empty>
              }
            />
            <Pager path="/orders" query={query} page={preview} />
          </Card>
        )}
      </UntilEdited>
    </>
  );
});
