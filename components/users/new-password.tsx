import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { passwordLength } from "@/lib/platform/forms/fields";
import { view } from "@/lib/entry/web/view";

export function NewPassword(): ReactNode {
  const { t } = view();
  return (
    <Input
      name="password"
      type="password"
      label={t("auth.newPassword")}
      hint={t("auth.passwordHint", passwordLength)}
      autoComplete="new-password"
      required
    />
  );
}
