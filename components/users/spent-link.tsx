import type { ReactNode } from "react";
import { Centered } from "@/components/shell/centered";
import { ButtonLink } from "@/components/ui/button";
import { view } from "@/lib/entry/web/view";

export function SpentLink(): ReactNode {
  const { t } = view();
  return (
    <Centered title={t("auth.linkSpentTitle")} lead={t("auth.linkSpent")}>
      <ButtonLink href="/sign-in">{t("auth.backToSignIn")}</ButtonLink>
    </Centered>
  );
}
