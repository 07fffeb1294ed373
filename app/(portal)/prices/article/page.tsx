import { Input } from "@/components/form/fields";
import { ActionButton, Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { ArticleFields, PriceFields } from "@/components/prices/article-fields";
import { LinkState, PartField } from "@/components/prices/link-fields";
import { ListField } from "@/components/prices/list-field";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { getArticle } from "@/lib/desk/catalogue/articles/list-articles";
import { priceLists } from "@/lib/desk/catalogue/articles/lists";
import { asSerial } from "@/lib/desk/catalogue/articles/schema";
import { page } from "@/lib/entry/web/page";
import { deletePrice, submitArticle, submitLinks, submitNewArticle, submitPrice } from "../actions";

export default page("manager", async ({ actor, t, query }) => {
  const [article, lists] = await Promise.all([
    getArticle(actor, { id: asSerial(query.id), code: query.code }),
    priceLists(actor),
  ]);
  const back = { href: "/prices", label: t("common.nav.prices") };
  if (!article) {
    return (
      <>
        <PageHeader title={t("prices.new")} back={back} />
        <div className="max-w-3xl">
          <Card>
            <Form action={submitNewArticle}>
              <Input
                name="code"
                label={t("files.fields.code")}
                hint={t("prices.codeHint")}
                defaultValue={query.code}
                required
              />
              <ArticleFields />
              <PriceFields price={{ minQuantity: 1 }} />
              <ListField lists={lists} defaultValue={t("prices.lists.own")} />
              <Submit>{t("prices.add")}</Submit>
            </Form>
          </Card>
        </div>
      </>
    );
  }
  const { id, prices } = article;
  const list = lists.find((one) => one.id === article.listId)?.name ?? "";
  return (
    <>
      <PageHeader title={article.code} lead={t("prices.editLead", { list })} back={back} />
      <div className="flex max-w-3xl flex-col gap-6">
        {prices.map((price) => {
          const { minQuantity } = price;
          const title = t("prices.fromQuantity", { quantity: minQuantity });
          return (
            <Card
              key={minQuantity}
              title={title}
              lead={[price.description, price.erpItem].filter(Boolean).join(" · ")}
              actions={
                <ActionButton
                  action={deletePrice}
                  values={{ id, minQuantity }}
                  variant="quiet"
                  label={t("common.removeNamed", { name: title })}
                >
                  {t("common.remove")}
                </ActionButton>
              }
            >
              <Form action={submitPrice} values={{ id, formerQuantity: minQuantity }}>
                <PriceFields price={price} />
                <Submit>{t("common.save")}</Submit>
              </Form>
            </Card>
          );
        })}
        <Card key={`new ${prices.length}`}>
          <Form action={submitPrice} values={{ id }} summary={t("prices.addBreak")}>
            <PriceFields />
            <Submit>{t("prices.addPrice")}</Submit>
          </Form>
        </Card>
        <Card title={t("prices.article")}>
          <Form action={submitArticle} values={{ id }}>
            <ArticleFields article={article} />
            <Submit>{t("common.save")}</Submit>
          </Form>
        </Card>
        <Card title={t("prices.links.stands")} lead={t("prices.links.fieldHint")}>
          <Form action={submitLinks} values={{ [`pick.${id}`]: "on" }}>
            <PartField article={article} />
            <LinkState article={article} />
            <div className="flex flex-wrap gap-2">
              <Submit name="verdict" value="confirm">
                {t("prices.links.verdicts.confirm")}
              </Submit>
              <Submit name="verdict" value="clear" variant="secondary">
                {t("prices.links.verdicts.clear")}
              </Submit>
            </div>
          </Form>
        </Card>
      </div>
    </>
  );
});
