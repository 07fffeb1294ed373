import type { ReactNode } from "react";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import type { AccountDraft } from "@/lib/desk/accounts/drafts";
import type { FormAction } from "@/lib/platform/forms/state";
import { pageWords } from "@/lib/entry/web/words";

const draftsNamed = 5;

interface Props {
  kind: "address" | "contact";
  id: string;
  name: string;
  /** Those that use the record. */
  drafts: AccountDraft[];
  action: FormAction;
}

/** One button; but if drafts use the record, a fold that first says what becomes of them. */
export function RemoveRecord({ kind, id, name, drafts, action }: Props): ReactNode {
  const { t } = pageWords();
  const used = drafts.length > 0;
  return (
    <Form
      action={action}
      values={{ id, drafts: drafts.length }}
      summary={used && t("accounts.removeUsed", { count: drafts.length })}
      className="flex flex-col gap-2"
    >
      {used && (
        <Notice tone="warn">
          {t(`accounts.${kind}.used`, { count: drafts.length })}
          <ul className="mt-1">
            {drafts.slice(0, draftsNamed).map((draft) => (
              <li key={draft.id} className="py-0.5">
                <Link href={`/quotes/${draft.id}`} className="font-medium underline">
                  {draft.title}
                </Link>
              </li>
            ))}
          </ul>
        </Notice>
      )}
      <div className="-ml-2">
        <Submit variant="danger" label={t("common.removeNamed", { name })}>
          {t("common.remove")}
        </Submit>
      </div>
    </Form>
  );
}
