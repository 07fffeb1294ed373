import { LogOut } from "lucide";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/form";
import { LanguageSwitch } from "@/components/shell/language-switch";
import { Shell } from "@/components/shell/shell";
import { Icon } from "@/components/ui/icon";
import { requireActor } from "@/lib/entry/web/guard";
import { loadWords } from "@/lib/entry/web/words";
import { leave, switchLanguage } from "../actions";

export default async function PortalLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const [actor, { t }] = await Promise.all([requireActor("signedIn"), loadWords()]);
  const controls = (
    <>
      <LanguageSwitch action={switchLanguage} />
      <ActionButton action={leave} variant="quiet">
        <Icon of={LogOut} />
        {t("auth.signOut")}
      </ActionButton>
    </>
  );
  return (
    <Shell actor={actor} controls={controls}>
      {children}
    </Shell>
  );
}
