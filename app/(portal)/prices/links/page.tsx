import { Checkbox } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { listFilters } from "@/components/prices/article-filters";
import { LinkState, PartField } from "@/components/prices/link-fields";
import { PriceTabs } from "@/components/prices/price-tabs";
import { Empty } from "@/components/ui/empty";
import { List } from "@/components/ui/list";
import { PageHeader } from "@/components/ui/page-header";
import {
  articleQuery,
  countArticles,
  listArticles,
} from "@/lib/desk/catalogue/articles/list-articles";
import { priceLists } from "@/lib/desk/catalogue/articles/lists";
import { matchVerdicts } from "@/lib/desk/catalogue/editing/settle-matches";
import { page } from "@/lib/entry/web/page";
import { submitLinks } from "../actions";

export default page("manager", async ({ actor, t, query }) => {
  const asked = articleQuery(query);
  const [articles, count, lists] = await Promise.all([
    listArticles(actor, asked),
    countArticles(actor, asked),
    priceLists(actor),
  ]);
  const { q, only, list } = query;
  return (
    <>
      <PageHeader title={t("common.nav.prices")} />
      <PriceTabs current="/prices/links" />
      <p className="max-w-3xl text-muted">{t("prices.links.lead")}</p>
      <List
        label={t("prices.links.title")}
        path="/prices/links"
        query={query}
        page={articles}
        rowKey={({ id }) => String(id)}
        filters={listFilters(t, lists)}
        around={(table) => (
          <Form
            action={submitLinks}
            values={{ q, only, list }}
            className="flex flex-col [&>[role=alert]]:m-3 [&>[role=status]]:m-3"
          >
            {table}
            {count > 0 && (
              <div className="flex flex-wrap items-center gap-2 border-t border-line bg-canvas/60 p-3">
                {/* First, so that Enter saves what was typed and judges nothing else. */}
                <Submit name="verdict" value="">
                  {t("prices.links.save")}
                </Submit>
                <Checkbox
                  name="all"
                  label={t("prices.links.all", { count })}
                  className="mx-2 lg:ml-auto"
                />
                {matchVerdicts.map((verdict) => (
                  <Submit key={verdict} name="verdict" value={verdict} variant="secondary">
                    {t(`prices.links.verdicts.${verdict}`)}
                  </Submit>
                ))}
              </div>
            )}
          </Form>
        )}
        columns={[
          {
            header: t("prices.links.pick"),
            controls: true,
            cell: ({ id, code }) => (
              <Checkbox
                name={`pick.${id}`}
                label={t("prices.links.pickNamed", { code })}
                labelHidden
              />
            ),
          },
          {
            header: t("prices.article"),
            cell: ({ code, brand, description }) => (
              <>
                <span className="code">{code}</span> <span className="text-muted">{brand}</span>
                <span className="line-clamp-2 min-w-40 text-xs text-muted">{description}</span>
              </>
            ),
          },
          { header: t("prices.links.stands"), cell: (article) => <PartField article={article} /> },
          { header: t("common.status"), cell: (article) => <LinkState article={article} /> },
        ]}
        empty={<Empty text={t("prices.empty")} />}
      />
    </>
  );
});
