import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import type { UserSummary } from "@/lib/desk/users/list-users";
import type { FormAction } from "@/lib/platform/forms/state";
import { pageWords } from "@/lib/entry/web/words";

interface Props {
  user: UserSummary;
  action: FormAction;
  folded?: boolean;
}

export function EmailForm({ user, action, folded }: Props): ReactNode {
  const { t } = pageWords();
  return (
    <Form action={action} values={{ id: user.id }} summary={folded && t("users.email.correct")}>
      <Input
        name="email"
        type="email"
        label={t("users.email.new")}
        hint={t("users.email.hint", { state: user.state })}
        defaultValue={user.email}
        required
      />
      <Submit variant="secondary">{t("users.email.submit")}</Submit>
    </Form>
  );
}
