import { Download } from "lucide";
import { describeRequest } from "@/components/orders/describe-request";
import { OrdersHeader } from "@/components/orders/orders-header";
import { ButtonLink } from "@/components/ui/button";
import { Empty } from "@/components/ui/empty";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { List } from "@/components/ui/list";
import { listBatches } from "@/lib/desk/orders/batches";
import { page } from "@/lib/entry/web/page";

export default page("manager", async ({ actor, t, f, query }) => (
  <>
    <OrdersHeader path="/orders/batches" />
    <List
      label={t("orders.tabs.past")}
      path="/orders/batches"
      query={query}
      page={await listBatches(actor, query)}
      rowKey={(batch) => batch.id}
      columns={[
        {
          header: t("orders.batch"),
          cell: ({ id, number, request, entryCount }) => (
            <>
              <Link href={`/orders/batches/${id}`} className="link">
                {t("orders.numbered", { number })}
              </Link>
              {` · ${t("orders.count", { source: request.source, count: entryCount })}`}
              <p className="text-xs text-muted">{describeRequest(request, { t, f })}</p>
            </>
          ),
        },
        { header: t("common.date"), cell: (batch) => f.dateTime(batch.createdAt), secondary: true },
        { header: t("orders.madeBy"), cell: (batch) => batch.createdBy.name, secondary: true },
        {
          header: t("orders.rows"),
          cell: (batch) => f.number(batch.rowCount),
          figure: true,
          secondary: true,
        },
        {
          header: t("orders.download"),
          controls: true,
          cell: ({ id, number }) => (
            <ButtonLink file variant="quiet" href={`/orders/batches/${id}/file`}>
              <Icon of={Download} />
              CSV
              <span className="sr-only">{t("orders.numbered", { number })}</span>
            </ButtonLink>
          ),
        },
      ]}
      empty={
        <Empty text={t("orders.noBatches")}>
          <ButtonLink href="/orders">{t("orders.tabs.new")}</ButtonLink>
        </Empty>
      }
    />
  </>
));
