import type { ReactNode } from "react";
import { Select } from "@/components/form/fields";
import { staffRoles, type Staff } from "@/lib/platform/auth/actor";
import { pageWords } from "@/lib/entry/web/words";

export function RoleField({ role }: { role: Staff["role"] }): ReactNode {
  const { t } = pageWords();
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
