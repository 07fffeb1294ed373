import { Plus } from "lucide";
import type { ReactNode } from "react";
import { Select } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Icon } from "@/components/ui/icon";
import { listOwnDrafts } from "@/lib/desk/quotes/queries/list-quotes";
import { pageWords } from "@/lib/entry/web/words";
import type { Actor } from "@/lib/platform/auth/actor";
import type { FormAction } from "@/lib/platform/forms/state";

export const toQuoteFormId = "to-quote";

export function countedCode(code: string, count: number): string {
  return count > 1 ? `${count} × ${code}` : code;
}

interface Props {
  actor: Actor;
  /** `addArticleToBasket` for a customer, else `addArticleToQuote`. */
  action: FormAction;
  quantity?: number;
  /** The account whose prices the page shows. The article then starts a quote for it. */
  accountId?: string;
}

/** Where the page's buttons put their article: a customer's basket, or at first the latest draft. */
export async function ToQuoteForm({
  actor,
  action,
  quantity,
  accountId,
}: Props): Promise<ReactNode> {
  const { t } = pageWords();
  const own = actor.role === "customer" || accountId ? [] : await listOwnDrafts(actor);
  const drafts = own.map(({ id, title, account }) => ({
    value: id,
    label: `${account.name} · ${title}`,
  }));
  return (
    <Form
      id={toQuoteFormId}
      action={action}
      values={{ quantity, account: accountId }}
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
      form={toQuoteFormId}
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
