import type { ReactNode } from "react";
import { FieldGrid } from "@/components/form/field-grid";
import { Checkbox, Input, TextArea } from "@/components/form/fields";
import type { Article, Price } from "@/lib/desk/catalogue/articles/article";
import { pageWords } from "@/lib/entry/web/words";

export function ArticleFields({ article }: { article?: Article }): ReactNode {
  const { t, f } = pageWords();
  return (
    <>
      <TextArea
        name="description"
        label={t("files.fields.description")}
        rows={2}
        defaultValue={article?.description}
      />
      <FieldGrid>
        {(["brand", "family", "erpItem"] as const).map((name) => (
          <Input
            key={name}
            name={name}
            label={t(`files.fields.${name}`)}
            defaultValue={article?.[name]}
          />
        ))}
        <Input
          name="stock"
          label={t("files.fields.stock")}
          inputMode="numeric"
          defaultValue={f.input(article?.stock)}
        />
      </FieldGrid>
      <Checkbox name="fee" label={t("prices.fee")} checked={article?.fee} />
    </>
  );
}

export function PriceFields({ price }: { price?: Partial<Price> }): ReactNode {
  const { t, f } = pageWords();
  return (
    <FieldGrid>
      <Input
        name="unitPrice"
        label={t("files.fields.price")}
        hint={t("prices.priceHint")}
        inputMode="decimal"
        defaultValue={f.input(price?.unitPrice)}
      />
      <Input
        name="unitCost"
        label={t("files.fields.cost")}
        hint={t("prices.costHint")}
        inputMode="decimal"
        defaultValue={f.input(price?.unitCost)}
      />
      <Input
        name="minQuantity"
        label={t("files.fields.minQuantity")}
        inputMode="numeric"
        defaultValue={f.input(price?.minQuantity)}
      />
      <Input
        name="leadTimeDays"
        label={t("files.fields.leadTimeDays")}
        inputMode="numeric"
        defaultValue={f.input(price?.leadTimeDays)}
      />
    </FieldGrid>
  );
}
