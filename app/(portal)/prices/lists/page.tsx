import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { ExportLinks } from "@/components/prices/export-links";
import { PriceTabs } from "@/components/prices/price-tabs";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Empty } from "@/components/ui/empty";
import { PageHeader } from "@/components/ui/page-header";
import { countedLists } from "@/lib/desk/catalogue/articles/lists";
import { page } from "@/lib/entry/web/page";
import { href } from "@/lib/formats/url";
import { deleteList, submitListName } from "../actions";

export default page("manager", async ({ actor, t }) => {
  const lists = await countedLists(actor);
  return (
    <>
      <PageHeader title={t("common.nav.prices")} />
      <PriceTabs current="/prices/lists" />
      {lists.length === 0 && (
        <Card flush>
          <Empty text={t("prices.empty")} />
        </Card>
      )}
      <div className="grid items-start gap-6 lg:grid-cols-2">
        {lists.map(({ id, name, ...counts }) => (
          <Card
            key={id}
            title={name}
            lead={t("prices.lists.holds", counts)}
            actions={
              <ButtonLink href={href("/prices", { list: id })}>{t("prices.lists.see")}</ButtonLink>
            }
          >
            <ExportLinks path="/prices/export" list={id} />
            <Form action={submitListName} values={{ id }} summary={t("prices.lists.rename")}>
              <Input name="name" label={t("prices.lists.name")} defaultValue={name} required />
              <Submit>{t("common.save")}</Submit>
            </Form>
            <Form action={deleteList} values={{ id }} summary={t("prices.lists.remove")}>
              <p>{t("prices.lists.removeText", counts)}</p>
              <Submit variant="danger">{t("common.removeNamed", { name })}</Submit>
            </Form>
          </Card>
        ))}
      </div>
    </>
  );
});
