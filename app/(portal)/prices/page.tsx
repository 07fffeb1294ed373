import { Plus, Upload } from "lucide-react";
import { ExportLinks } from "@/components/prices/export-links";
import { PriceTabs } from "@/components/prices/price-tabs";
import { ButtonLink } from "@/components/ui/button";
import { Empty } from "@/components/ui/empty";
import { Link } from "@/components/ui/link";
import { List } from "@/components/ui/list";
import { PageHeader } from "@/components/ui/page-header";
import { listPrices, priceFilters } from "@/lib/desk/catalogue/list-prices";
import { page } from "@/lib/entry/web/page";
import { href, oneOf } from "@/lib/formats/url";

export default page("staff", async ({ actor, t, f, query }) => {
  const prices = await listPrices(actor, { ...query, only: oneOf(priceFilters, query.only) });
  const manager = actor.role === "manager";
  return (
    <>
      <PageHeader title={t("common.nav.prices")}>
        {manager && (
          <>
            <ButtonLink href="/prices/article">
              <Plus aria-hidden />
              {t("prices.new")}
            </ButtonLink>
            <ButtonLink href="/prices/import" variant="primary">
              <Upload aria-hidden />
              {t("files.import.kinds.prices.title")}
            </ButtonLink>
          </>
        )}
      </PageHeader>
      {manager && <PriceTabs current="/prices" />}
      <List
        label={t("prices.list")}
        path="/prices"
        query={query}
        page={prices}
        rowKey={({ code, minQuantity }) => `${minQuantity} ${code}`}
        filters={[
          {
            name: "only",
            label: t("prices.filter.label"),
            options: [
              { value: "", label: t("prices.filter.all") },
              ...priceFilters.map((value) => ({ value, label: t(`prices.filter.${value}`) })),
            ],
          },
        ]}
        columns={[
          {
            header: t("files.fields.code"),
            cell: ({ code }) =>
              manager ? (
                <Link href={href("/prices/article", { code })} className="link code">
                  {code}
                </Link>
              ) : (
                <span className="code">{code}</span>
              ),
          },
          {
            header: t("files.fields.description"),
            cell: (row) => <span className="line-clamp-2">{row.description}</span>,
            secondary: true,
          },
          { header: t("prices.from"), cell: (row) => f.number(row.minQuantity), figure: true },
          {
            header: t("files.fields.price"),
            cell: (row) => <span className="font-medium">{f.unitPrice(row.unitPrice)}</span>,
            figure: true,
          },
          {
            header: t("files.fields.cost"),
            cell: (row) => row.unitCost && f.unitPrice(row.unitCost),
            figure: true,
            secondary: true,
          },
          {
            header: t("files.fields.leadTimeDays"),
            cell: (row) => row.leadTimeDays,
            figure: true,
            secondary: true,
          },
          prices.items.some(({ erpItem }) => erpItem) && {
            header: t("files.fields.erpItem"),
            cell: (row) => <span className="code">{row.erpItem}</span>,
            secondary: true,
          },
        ]}
        empty={<Empty text={t(manager ? "prices.empty" : "prices.emptyForSales")} />}
      />
      {manager && <ExportLinks path="/prices/export" />}
    </>
  );
});
