import type { ReactNode } from "react";
import { Centered } from "@/components/shell/centered";
import { ButtonLink } from "@/components/ui/button";
import { pageWords } from "@/lib/entry/web/words";

export function SpentLink(): ReactNode {
  const { t } = pageWords();
  return (
    <Centered title={t("auth.linkSpentTitle")} lead={t("auth.linkSpent")}>
      <ButtonLink href="/sign-in">{t("auth.backToSignIn")}</ButtonLink>
    </Centered>
  );
}
