import { AccountField } from "@/components/accounts/account-field";
import { Checkbox, Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { AwayCard } from "@/components/users/away-card";
import { HandoverCard } from "@/components/users/handover-card";
import { EmailForm } from "@/components/users/email-form";
import { RoleField } from "@/components/users/role-field";
import { UserState } from "@/components/users/user-state";
import { getUser } from "@/lib/desk/users/list-users";
import { page } from "@/lib/entry/web/page";
import { renewUserLink } from "../../../accounts/actions";
import { submitAbsence } from "../../../profile/actions";
import { submitHandover, submitUser, submitUserAccount, submitUserEmail } from "../actions";

export default page("manager", async ({ actor, t, params: { id } }) => {
  const user = await getUser(actor, id);
  return (
    <>
      <PageHeader
        title={user.name}
        badge={<UserState user={user} />}
        lead={[user.email, user.accountName].filter(Boolean).join(" · ")}
        back={{ href: "/settings/users", label: t("settings.tabs.users") }}
      />
      <div className="grid max-w-4xl items-start gap-6 md:grid-cols-2">
        <Card title={t("users.access")}>
          <Form action={submitUser} values={{ id }}>
            <Input name="name" label={t("common.name")} defaultValue={user.name} required />
            {user.role !== "customer" && <RoleField role={user.role} />}
            <Checkbox
              name="active"
              label={t("users.active")}
              hint={t("users.activeHint")}
              checked={user.state !== "deactivated"}
            />
            <Submit>{t("common.save")}</Submit>
          </Form>
        </Card>
        <Card title={t("common.email")}>
          <EmailForm user={user} action={submitUserEmail} />
        </Card>
        {user.role !== "customer" && (
          <>
            <AwayCard {...{ actor, id }} action={submitAbsence} />
            <HandoverCard {...{ actor, id }} action={submitHandover} />
          </>
        )}
        {user.role === "customer" && (
          <Card title={t("users.move")}>
            <Form action={submitUserAccount} values={{ id }}>
              <AccountField actor={actor} hint={t("users.moveHint")} existingOnly />
              <Submit variant="secondary">{t("users.moveSubmit")}</Submit>
            </Form>
          </Card>
        )}
        {user.state !== "deactivated" && (
          <Card title={t("auth.password")} lead={t("users.linkLead")}>
            <Form action={renewUserLink} values={{ id }}>
              <Submit variant="secondary">
                {t(user.state === "invited" ? "users.renewInvitation" : "users.resetPassword")}
              </Submit>
            </Form>
          </Card>
        )}
      </div>
    </>
  );
});
