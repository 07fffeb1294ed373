import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { view } from "@/lib/entry/web/view";

/** The address that someone signs in with. */
export function OwnEmail(): ReactNode {
  const { t } = view();
  return (
    <Input name="email" type="email" label={t("common.email")} autoComplete="username" required />
  );
}
