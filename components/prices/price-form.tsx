import type { ReactNode } from "react";
import { FieldGrid } from "@/components/form/field-grid";
import { Input, TextArea } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import type { FormAction } from "@/lib/platform/forms/state";
import type { Price } from "@/lib/desk/catalogue/list-prices";
import { priceText } from "@/lib/desk/catalogue/price-rules";
import { view } from "@/lib/entry/web/view";

interface Props {
  action: FormAction;
  /** The article's code. Without `price`, the form adds a quantity break to it. */
  code?: string;
  price?: Price;
  /** What a new article's code field starts with. */
  suggestedCode?: string;
}

export async function PriceForm({ action, code, price, suggestedCode }: Props): Promise<ReactNode> {
  const { t, f } = await view();
  const amount = (value: Price["unitCost"] | undefined): string =>
    f.input(value && priceText(value.toFixed(4)));
  const newBreak = code !== undefined && !price;
  return (
    <Form
      action={action}
      values={code === undefined ? {} : { code, formerQuantity: price?.minQuantity }}
      summary={newBreak ? t("prices.addBreak") : undefined}
    >
      {code === undefined && (
        <Input
          name="code"
          label={t("files.fields.code")}
          hint={t("prices.codeHint")}
          defaultValue={suggestedCode}
          required
        />
      )}
      <FieldGrid>
        <Input
          name="unitPrice"
          label={t("files.fields.price")}
          hint={t("prices.priceHint")}
          inputMode="decimal"
          defaultValue={amount(price?.unitPrice)}
          required
        />
        <Input
          name="unitCost"
          label={t("files.fields.cost")}
          hint={t("prices.costHint")}
          inputMode="decimal"
          defaultValue={amount(price?.unitCost)}
        />
        <Input
          name="minQuantity"
          label={t("files.fields.minQuantity")}
          inputMode="numeric"
          defaultValue={newBreak ? "" : String(price?.minQuantity ?? 1)}
        />
      </FieldGrid>
      <TextArea
        name="description"
        label={t("files.fields.description")}
        rows={2}
        defaultValue={price?.description}
      />
      <FieldGrid>
        <Input name="erpItem" label={t("files.fields.erpItem")} defaultValue={price?.erpItem} />
        <Input
          name="leadTimeDays"
          label={t("files.fields.leadTimeDays")}
          inputMode="numeric"
          defaultValue={f.input(price?.leadTimeDays)}
        />
      </FieldGrid>
      <Submit>{t(price ? "common.save" : "prices.add")}</Submit>
    </Form>
  );
}
