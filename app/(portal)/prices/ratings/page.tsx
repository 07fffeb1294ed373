import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { PriceTabs } from "@/components/prices/price-tabs";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { variableSpeedModels } from "@/lib/engine";
import { loadRatings } from "@/lib/desk/catalogue/articles/ratings";
import { page } from "@/lib/entry/web/page";
import { submitRatings } from "../actions";

export default page("manager", async ({ t, f }) => {
  const ratings = await loadRatings();
  return (
    <>
      <PageHeader title={t("common.nav.prices")} />
      <PriceTabs current="/prices/ratings" />
      <Card title={t("prices.ratings.heading")}>
        <p className="max-w-3xl text-muted">{t("prices.ratings.lead")}</p>
        <Form action={submitRatings}>
          <div className="grid grid-cols-[repeat(auto-fill,minmax(8.5rem,1fr))] gap-4">
            {variableSpeedModels.map((model) => (
              <Input
                key={model}
                name={model}
                label={model}
                inputMode="decimal"
                placeholder={t("prices.ratings.none")}
                defaultValue={f.input(ratings[model])}
              />
            ))}
          </div>
          <Submit>{t("common.save")}</Submit>
        </Form>
      </Card>
    </>
  );
});
