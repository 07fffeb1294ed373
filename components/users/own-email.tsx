import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { view } from "@/lib/entry/web/view";

/** The address that someone signs in with. */
export async function OwnEmail(): Promise<ReactNode> {
  const { t } = await view();
  return (
    <Input name="email" type="email" label={t("common.email")} autoComplete="username" required />
  );
}
