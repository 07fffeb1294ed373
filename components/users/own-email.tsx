import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { pageWords } from "@/lib/entry/web/words";

/** The address that someone signs in with. */
export function OwnEmail(): ReactNode {
  const { t } = pageWords();
  return (
    <Input name="email" type="email" label={t("common.email")} autoComplete="username" required />
  );
}
