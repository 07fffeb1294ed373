import { ActionButton } from "@/components/form/form";
import { PriceForm } from "@/components/prices/price-form";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { articlePrices } from "@/lib/desk/catalogue/list-prices";
import { page } from "@/lib/entry/web/page";
import { deletePrice, submitPrice } from "../actions";

export default page("manager", async ({ actor, t, query: { code = "" } }) => {
  const prices = await articlePrices(actor, code);
  const known = prices.length > 0;
  return (
    <>
      <PageHeader
        title={known ? code : t("prices.new")}
        lead={t("prices.editLead")}
        back={{ href: "/prices", label: t("common.nav.prices") }}
      />
      <div className="flex max-w-3xl flex-col gap-6">
        {prices.map((price) => {
          const title = t("prices.fromQuantity", { quantity: price.minQuantity });
          return (
            <Card
              key={price.minQuantity}
              title={title}
              actions={
                <ActionButton
                  action={deletePrice}
                  values={{ code, minQuantity: price.minQuantity }}
                  variant="quiet"
                  label={t("common.removeNamed", { name: title })}
                >
                  {t("common.remove")}
                </ActionButton>
              }
            >
              <PriceForm action={submitPrice} code={code} price={price} />
            </Card>
          );
        })}
        <Card key={`new ${prices.length}`}>
          <PriceForm action={submitPrice} code={known ? code : undefined} suggestedCode={code} />
        </Card>
      </div>
    </>
  );
});
