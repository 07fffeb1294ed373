import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { SettingsHeader } from "@/components/settings/settings-header";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { List } from "@/components/ui/list";
import { RoleField } from "@/components/users/role-field";
import { UserState } from "@/components/users/user-state";
import { Role } from "@/lib/platform/database/generated/enums";
import { listUsers } from "@/lib/desk/users/list-users";
import { page } from "@/lib/entry/web/page";
import { oneOf } from "@/lib/formats/url";
import { inviteColleague } from "./actions";

const roles = Object.values(Role);

export default page("manager", async ({ actor, t, query }) => (
  <>
    <SettingsHeader section="users" />
    <div className="grid items-start gap-6 xl:grid-cols-[1fr_20rem]">
      <List
        label={t("settings.tabs.users")}
        path="/settings/users"
        query={query}
        page={await listUsers(actor, { ...query, role: oneOf(roles, query.role) })}
        rowKey={(user) => user.id}
        filters={[
          {
            name: "role",
            label: t("users.role"),
            options: [
              { value: "", label: t("users.allRoles") },
              ...roles.map((value) => ({ value, label: t(`common.roles.${value}`) })),
            ],
          },
        ]}
        columns={[
          {
            header: t("common.name"),
            cell: ({ id, name, email }) => (
              <>
                <Link href={`/settings/users/${id}`} className="link">
                  {name}
                </Link>
                <p className="text-xs wrap-anywhere text-muted">{email}</p>
              </>
            ),
          },
          { header: t("users.role"), cell: (user) => t(`common.roles.${user.role}`) },
          { header: t("common.account"), cell: (user) => user.accountName, secondary: true },
          { header: t("common.status"), cell: (user) => <UserState user={user} /> },
        ]}
        empty={null}
      />
      <Card title={t("users.inviteColleague")} lead={t("users.inviteLead")}>
        <Form action={inviteColleague}>
          <Input name="name" label={t("common.name")} required />
          <Input name="email" type="email" label={t("common.email")} required />
          <RoleField role="sales" />
          <Submit>{t("users.invite")}</Submit>
        </Form>
      </Card>
    </div>
  </>
));
