import { Plus } from "lucide";
import type { ReactNode } from "react";
import { Select } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Icon } from "@/components/ui/icon";
import { listOwnDrafts } from "@/lib/desk/quotes/queries/list-quotes";
import { pageWords } from "@/lib/entry/web/words";
import type { Staff } from "@/lib/platform/auth/actor";
import type { FormAction } from "@/lib/platform/forms/state";

const formId = "to-quote";

/** Where each `ToQuoteButton` of the page puts its article: at first, the actor's latest draft. */
export async function ToQuoteForm({
  actor,
  action,
}: {
  actor: Staff;
  action: FormAction;
}): Promise<ReactNode> {
  const { t } = pageWords();
  const drafts = (await listOwnDrafts(actor)).map(({ id, title, account }) => ({
    value: id,
    label: `${account.name} · ${title}`,
  }));
  return (
    <Form
      id={formId}
      action={action}
      className={drafts.length > 0 ? "flex flex-col gap-2" : "contents"}
    >
      {drafts.length > 0 && (
        <Select
          name="quoteId"
          label={t("search.addTo")}
          defaultValue={drafts[0]!.value}
          options={[...drafts, { value: "", label: t("quotes.new") }]}
          className="max-w-xl sm:flex-row sm:items-center sm:gap-3 [&>label]:shrink-0 [&>select]:truncate"
        />
      )}
    </Form>
  );
}

/** For a customer, the same buttons fill the basket. */
export function ToBasketForm({ action }: { action: FormAction }): ReactNode {
  return (
    <Form id={formId} action={action} className="contents">
      {null}
    </Form>
  );
}

export function ToQuoteButton({
  id,
  code,
  staff = true,
}: {
  id: number;
  code: string;
  staff?: boolean;
}): ReactNode {
  const { t } = pageWords();
  return (
    <button
      form={formId}
      name="articleId"
      value={id}
      aria-label={t(staff ? "search.addNamed" : "ordering.search.addNamed", { code })}
      className="button button-quiet relative"
    >
      <Icon of={Plus} />
      {t(staff ? "search.add" : "ordering.search.add")}
    </button>
  );
}
