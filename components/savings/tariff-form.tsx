import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Notice } from "@/components/ui/notice";
import { getCompany } from "@/lib/desk/company/company";
import type { Tariff } from "@/lib/desk/savings/energy";
import { pageWords } from "@/lib/entry/web/words";
import type { Query } from "@/lib/formats/url";
import type { FormAction } from "@/lib/platform/forms/state";

interface Props {
  tariff: Tariff;
  action: FormAction;
  values: Query;
}

export async function TariffForm({ tariff, action, values }: Props): Promise<ReactNode> {
  const { t, f } = pageWords();
  const { currency } = await getCompany();
  return (
    <>
      {!tariff.pricePerKwh && <Notice>{t("savings.tariff.ask")}</Notice>}
      <Form action={action} values={values} className="flex flex-wrap items-start gap-3">
        <Input
          name="daysPerYear"
          label={t("savings.tariff.days")}
          inputMode="numeric"
          defaultValue={String(tariff.daysPerYear)}
          className="w-28"
        />
        <Input
          name="energyPrice"
          label={t("savings.tariff.price")}
          unit={`${currency}/kWh`}
          inputMode="decimal"
          defaultValue={f.input(tariff.pricePerKwh && Number(tariff.pricePerKwh))}
          className="w-40"
        />
        <div className="sm:pt-6">
          <Submit variant="secondary">{t("savings.tariff.apply")}</Submit>
        </div>
      </Form>
    </>
  );
}
