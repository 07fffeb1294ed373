import type { ReactNode } from "react";
import { Select } from "@/components/form/fields";
import { staffRoles, type Staff } from "@/lib/platform/auth/actor";
import { view } from "@/lib/entry/web/view";

export function RoleField({ role }: { role: Staff["role"] }): ReactNode {
  const { t } = view();
  const options = staffRoles.map((value) => ({ value, label: t(`common.roles.${value}`) }));
  return (
    <Select
      name="role"
      label={t("users.role")}
      hint={t("users.roleHint")}
      defaultValue={role}
      options={options}
    />
  );
}
