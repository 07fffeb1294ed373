import { KeptRefusal } from "@/components/form/kept-refusal";
import { Basket } from "@/components/ordering/basket";
import { BoughtList } from "@/components/ordering/bought-list";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { getBasket } from "@/lib/desk/quotes/reorder/price-basket";
import { page } from "@/lib/entry/web/page";
import { repeatBought, submitBasket } from "./actions";

export default page(
  "customer",
  async ({ actor, query: { asked, rebate, ...query }, t, f, locale }) => {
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
        {rebate && filled && <Notice role="status">{t("ordering.again.rebate")}</Notice>}
        <Basket basket={basket} action={submitBasket} />
        <h2 className="-mb-3 text-base font-semibold">{t("ordering.bought.title")}</h2>
        <BoughtList
          {...{ actor, query }}
          accountId={actor.accountId}
          path="/order"
          action={repeatBought}
        />
      </>
    );
  },
);
