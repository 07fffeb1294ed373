import { Plus } from "lucide";
import { TextArea } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { KeptRefusal } from "@/components/form/kept-refusal";
import { Submit } from "@/components/form/submit";
import { Basket } from "@/components/ordering/basket";
import { BoughtList } from "@/components/ordering/bought-list";
import { Card } from "@/components/ui/card";
import { Icon } from "@/components/ui/icon";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { basketLines } from "@/lib/desk/quotes/reorder/basket";
import { getBasket } from "@/lib/desk/quotes/reorder/price-basket";
import { page } from "@/lib/entry/web/page";
import { addListToBasket, repeatBought, submitBasket } from "./actions";

export default page("customer", async ({ actor, query: { asked, ...query }, t, f, locale }) => {
  const basket = await getBasket(actor, { t, f, locale });
  const filled = basket.lines.length > 0;
  return (
    <>
      <PageHeader
        title={t("ordering.title")}
        lead={t("ordering.lead")}
        back={{ href: "/", label: t("common.nav.home") }}
      />
      <KeptRefusal />
      {asked && !filled && (
        <Notice tone="good" role="status">
          {t("ordering.basket.asked")}
        </Notice>
      )}
      <Card>
        <Form
          action={addListToBasket}
          className="grid items-start gap-3 sm:grid-cols-[minmax(0,1fr)_auto]"
        >
          <TextArea
            name="list"
            label={t("ordering.list.label")}
            hint={t("ordering.list.hint", { max: basketLines })}
            placeholder="4 x SPB 2500"
            rows={2}
          />
          <div className="sm:pt-6">
            <Submit variant={filled ? "secondary" : "primary"}>
              <Icon of={Plus} />
              {t("ordering.list.add")}
            </Submit>
          </div>
        </Form>
      </Card>
      {filled && <Basket basket={basket} action={submitBasket} />}
      <h2 className="-mb-3 text-base font-semibold">{t("ordering.bought.title")}</h2>
      <BoughtList
        {...{ actor, query }}
        accountId={actor.accountId}
        path="/order"
        action={repeatBought}
      />
    </>
  );
});
