import { Input, Select } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { PriceTabs } from "@/components/prices/price-tabs";
import { Card } from "@/components/ui/card";
import { Empty } from "@/components/ui/empty";
import { PageHeader } from "@/components/ui/page-header";
import { listBrands } from "@/lib/desk/catalogue/editing/brand-settings";
import { wedgeBases } from "@/lib/engine";
import { page } from "@/lib/entry/web/page";
import { submitBrands } from "../actions";

export default page("manager", async ({ actor, t, f }) => {
  const brands = await listBrands(actor);
  const bases = [
    { value: "", label: t("prices.brands.lower") },
    ...wedgeBases.map((value) => ({ value, label: t(`engine.bases.${value}`) })),
  ];
  return (
    <>
      <PageHeader title={t("common.nav.prices")} />
      <PriceTabs current="/prices/brands" />
      <Card>
        {brands.length === 0 ? (
          <Empty text={t("prices.brands.empty")} />
        ) : (
          <Form action={submitBrands}>
            <p className="max-w-3xl text-muted">{t("prices.brands.lead")}</p>
            {brands.map(({ key, name, belts, others, rank, basis, deratingPct }, index) => (
              <div
                key={key}
                role="group"
                aria-label={name}
                className="grid grid-cols-2 items-start gap-3 border-t border-line pt-4 lg:grid-cols-[minmax(0,1fr)_9rem_20rem_9rem]"
              >
                <input type="hidden" name={`${index}.key`} value={key} />
                <p className="wrap-anywhere max-lg:col-span-2">
                  <span className="font-semibold">{name}</span>
                  <span className="block text-xs text-muted">
                    {t("prices.brands.holds", { belts, others })}
                  </span>
                </p>
                <Input
                  name={`${index}.rank`}
                  label={t("prices.brands.rank")}
                  inputMode="numeric"
                  defaultValue={f.input(rank)}
                />
                {belts > 0 && (
                  <>
                    <Select
                      name={`${index}.basis`}
                      label={t("prices.brands.basis")}
                      defaultValue={basis ?? ""}
                      options={bases}
                      className="max-lg:order-last max-lg:col-span-2"
                    />
                    <Input
                      name={`${index}.deratingPct`}
                      label={t("prices.brands.derating")}
                      unit="%"
                      inputMode="decimal"
                      defaultValue={f.input(deratingPct || null)}
                    />
                  </>
                )}
              </div>
            ))}
            <Submit>{t("common.save")}</Submit>
          </Form>
        )}
      </Card>
    </>
  );
});
