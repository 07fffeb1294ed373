import { cache, type ReactNode } from "react";
import { SuggestInput } from "@/components/form/suggest-input";
import { suggestAccounts } from "@/lib/desk/accounts/choose-account";
import type { Staff } from "@/lib/platform/auth/actor";
import { pageWords } from "@/lib/entry/web/words";
import { AccountPicker } from "./account-picker";

interface Props {
  actor: Staff;
  /** From `accountLabel`. */
  defaultValue?: string;
  label?: string;
  hint?: string;
  className?: string;
  autoFocus?: boolean;
  /** No offer to create one: the text goes to `findAccount`. */
  existingOnly?: boolean;
}

/** The sizing page has two of these fields. */
export const firstAccounts = cache(suggestAccounts);

/** Posts text named `account`, which the action gives to `chooseAccount`. */
export async function AccountField({ actor, existingOnly, ...props }: Props): Promise<ReactNode> {
  const { t } = pageWords();
  const initial = await firstAccounts(actor);
  const field = {
    name: "account",
    label: t("common.account"),
    placeholder: t("accounts.choose.hint"),
    initial,
    source: "/accounts/suggestions",
    ...props,
  };
  if (existingOnly) return <SuggestInput {...field} />;
  return (
    <AccountPicker {...field} createWords={t("accounts.choose.create", { name: "|" }).split("|")} />
  );
}
