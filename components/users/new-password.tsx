import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { passwordLength } from "@/lib/platform/forms/fields";
import { pageWords } from "@/lib/entry/web/words";

export function NewPassword(): ReactNode {
  const { t } = pageWords();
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
