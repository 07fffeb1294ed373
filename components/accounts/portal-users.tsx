import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { EmailForm } from "@/components/users/email-form";
import { UserState } from "@/components/users/user-state";
import type { FormAction } from "@/lib/platform/forms/state";
import type { UserSummary } from "@/lib/desk/users/list-users";
import { pageWords } from "@/lib/entry/web/words";
import { Confirmation } from "@/components/form/confirmation";
import { RecordsCard } from "./records-card";

interface Props {
  accountId: string;
  users: UserSummary[];
  invite: FormAction;
  renew: FormAction;
  changeEmail: FormAction;
}

export function PortalUsers({ accountId, users, invite, renew, changeEmail }: Props): ReactNode {
  const { t } = pageWords();
  return (
    <RecordsCard
      title={t("accounts.users.title")}
      empty={t("accounts.users.empty")}
      items={users}
      render={(user) => (
        <>
          <div className="flex items-center justify-between gap-2">
            <p className="min-w-0 font-medium">{user.name}</p>
            <UserState user={user} />
          </div>
          <p className="text-muted">{user.email}</p>
          {user.state === "invited" && (
            <>
              <Form action={renew} values={{ id: user.id }}>
                <Submit variant="secondary">{t("users.renewInvitation")}</Submit>
              </Form>
              <EmailForm user={user} action={changeEmail} folded />
            </>
          )}
        </>
      )}
    >
      <Form action={invite} values={{ accountId }} summary={t("accounts.users.add")}>
        <Input name="name" label={t("common.name")} required />
        <Input name="email" type="email" label={t("common.email")} required />
        <Confirmation name="move" label={t("users.moveHere")} />
        <Submit variant="secondary">{t("users.invite")}</Submit>
      </Form>
    </RecordsCard>
  );
}
