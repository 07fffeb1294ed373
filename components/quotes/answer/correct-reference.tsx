import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import type { QuoteOverview } from "@/lib/desk/quotes/queries/get-quote";
import { pageWords } from "@/lib/entry/web/words";
import type { FormAction } from "@/lib/platform/forms/state";

export function CorrectReference({
  quote,
  action,
}: {
  quote: QuoteOverview;
  action: FormAction;
}): ReactNode {
  const { t } = pageWords();
  return (
    <Form action={action} values={{ id: quote.id }} summary={t("ordering.reference.correct")}>
      <Input
        name="orderReference"
        label={t("ordering.reference.right")}
        defaultValue={quote.orderReference}
        required
      />
      <Submit variant="secondary">{t("common.save")}</Submit>
    </Form>
  );
}
