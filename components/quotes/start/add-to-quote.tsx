import type { ReactNode } from "react";
import { Input, Select } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import type { Staff } from "@/lib/platform/auth/actor";
import type { FormAction } from "@/lib/platform/forms/state";
import { listDrafts } from "@/lib/desk/quotes/queries/list-quotes";
import { pageWords } from "@/lib/entry/web/words";

interface Props {
  actor: Staff;
  /** `addDesignToQuote`. */
  action: FormAction;
  designId: string;
  accountId: string;
  /** What the customer asked for, if they did. */
  quantity?: number;
}

/** Puts a design on a new quote, or on one of its account's drafts. */
export async function AddToQuote(props: Props): Promise<ReactNode> {
  const { actor, action, designId, accountId, quantity = 1 } = props;
  const { t, f } = pageWords();
  const drafts = await listDrafts(actor, accountId);
  return (
    <Form action={action} values={{ designId }} className="flex flex-wrap items-end gap-3">
      <Input
        name="quantity"
        label={t("quotes.line.quantity")}
        inputMode="numeric"
        defaultValue={String(quantity)}
        className="w-24"
      />
      {drafts.length > 0 && (
        <Select
          name="quoteId"
          label={t("quotes.add.to")}
          className="flex-1 basis-40"
          options={[
            { value: "", label: t("quotes.new") },
            ...drafts.map(({ id, title, updatedAt }) => ({
              value: id,
              label: `${title} · ${f.date(updatedAt)}`,
            })),
          ]}
        />
      )}
      <Submit>{t("quotes.add.quoteThis")}</Submit>
    </Form>
  );
}
