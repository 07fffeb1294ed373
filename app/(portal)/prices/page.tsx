import { Plus, Upload } from "lucide";
import { listFilters } from "@/components/prices/article-filters";
import { availability } from "@/components/prices/availability";
import { ExportLinks } from "@/components/prices/export-links";
import { PriceBreaks } from "@/components/prices/price-breaks";
import { PriceTabs } from "@/components/prices/price-tabs";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Empty } from "@/components/ui/empty";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { List } from "@/components/ui/list";
import { PageHeader } from "@/components/ui/page-header";
import { articleQuery, listArticles } from "@/lib/desk/catalogue/articles/list-articles";
import { priceLists } from "@/lib/desk/catalogue/articles/lists";
import { page } from "@/lib/entry/web/page";
import { href } from "@/lib/formats/url";

export default page("staff", async ({ actor, t, f, query }) => {
  const asked = articleQuery(query);
  const [articles, lists] = await Promise.all([listArticles(actor, asked), priceLists(actor)]);
  const manager = actor.role === "manager";
  const any = (field: "brand" | "erpItem"): boolean => articles.items.some((one) => one[field]);
  return (
    <>
      <PageHeader title={t("common.nav.prices")}>
        {manager && (
          <>
            <ButtonLink href="/prices/article">
              <Icon of={Plus} />
              {t("prices.new")}
            </ButtonLink>
            <ButtonLink href="/prices/import" variant="primary">
              <Icon of={Upload} />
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
        page={articles}
        rowKey={({ id }) => String(id)}
        filters={listFilters(t, lists)}
        columns={[
          {
            header: t("files.fields.code"),
            cell: ({ id, code }) =>
              manager ? (
                <Link href={href("/prices/article", { id })} className="link code">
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
          any("brand") && {
            header: t("files.fields.brand"),
            cell: (row) => row.brand,
            secondary: true,
          },
          {
            header: t("files.fields.part"),
            cell: ({ part, link }) =>
              link === "doubtful" ? (
                <Badge tone="warn">{t("prices.links.states.doubtful")}</Badge>
              ) : (
                <span className="code">{part}</span>
              ),
          },
          {
            header: t("files.fields.price"),
            cell: (row) => <PriceBreaks {...row} />,
            figure: true,
          },
          {
            header: t("files.fields.cost"),
            cell: ({ prices: [first] }) => first?.unitCost && f.unitPrice(first.unitCost),
            figure: true,
            secondary: true,
          },
          {
            header: t("prices.availability"),
            cell: ({ stock, prices }) =>
              availability(t, { stock, leadTimeDays: prices[0]?.leadTimeDays ?? null }),
            figure: true,
            secondary: true,
          },
          any("erpItem") && {
            header: t("files.fields.erpItem"),
            cell: (row) => <span className="code">{row.erpItem}</span>,
            secondary: true,
          },
        ]}
        empty={<Empty text={t(manager ? "prices.empty" : "prices.emptyForSales")} />}
      />
      {manager && <ExportLinks path="/prices/export" list={asked.listId} />}
    </>
  );
});
