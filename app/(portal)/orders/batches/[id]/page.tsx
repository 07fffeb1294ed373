import { describeRequest } from "@/components/orders/describe-request";
import { Downloads } from "@/components/orders/downloads";
import { EntryTable } from "@/components/orders/entry-table";
import { TotalTable } from "@/components/orders/total-table";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { Pager } from "@/components/ui/pager";
import { paged } from "@/lib/platform/database/paging";
import { readEntries, readTotals } from "@/lib/desk/orders/batch-content";
import { suitsErp } from "@/lib/desk/orders/batch-file";
import { getBatch } from "@/lib/desk/orders/batches";
import { erpWarnings } from "@/lib/desk/orders/erp-warnings";
import { page } from "@/lib/entry/web/page";

export default page("manager", async ({ actor, t, f, params, query }) => {
  const batch = await getBatch(actor, params.id);
  const { source, grouping } = batch.request;
  const content =
    grouping === "totals"
      ? { totals: await paged(query, (window) => readTotals(batch, window)) }
      : { entries: await paged(query, (window) => readEntries(batch, window)) };
  return (
    <>
      <PageHeader
        title={t("orders.numbered", { number: batch.number })}
        lead={`${f.dateTime(batch.createdAt)} · ${batch.createdBy.name}`}
        back={{ href: "/orders/batches", label: t("orders.tabs.past") }}
      />
      <Downloads
        batch={batch}
        warnings={suitsErp(batch) ? await erpWarnings(actor, batch) : undefined}
      />
      <Card
        flush
        title={t("orders.holds", {
          entries: t("orders.count", { source, count: batch.entryCount }),
          rows: batch.rowCount,
        })}
        lead={describeRequest(batch.request, { t, f })}
      >
        {content.totals ? (
          <TotalTable source={source} totals={content.totals.items} />
        ) : (
          <EntryTable source={source} entries={content.entries.items} />
        )}
        <Pager
          path={`/orders/batches/${batch.id}`}
          query={query}
          page={content.totals ?? content.entries}
        />
      </Card>
    </>
  );
});
