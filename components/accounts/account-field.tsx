import type { ReactNode } from "react";
import { SuggestInput } from "@/components/form/suggest-input";
import { suggestAccounts } from "@/lib/desk/accounts/choose-account";
import type { Staff } from "@/lib/platform/auth/actor";
import { view } from "@/lib/entry/web/view";

interface Props {
  actor: Staff;
  /** From `accountLabel`. */
  defaultValue?: string;
  label?: string;
  hint?: string;
  className?: string;
}

/** Posts text named `account`, which the action gives to `chooseAccount`. */
export async function AccountField({ actor, ...field }: Props): Promise<ReactNode> {
  const [{ t }, initial] = await Promise.all([view(), suggestAccounts(actor)]);
  return (
    <SuggestInput
      name="account"
      label={t("common.account")}
      placeholder={t("accounts.choose.hint")}
      initial={initial}
      source="/accounts/suggestions"
      {...field}
    />
  );
}
