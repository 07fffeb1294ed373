import type { ReactNode } from "react";
import { LanguageSwitch } from "@/components/shell/language-switch";
import { loadView } from "@/lib/entry/web/view";
import { switchLanguage } from "../actions";

export default async function PublicLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  await loadView();
  return (
    <>
      {children}
      <footer className="flex justify-center pb-8">
        <LanguageSwitch action={switchLanguage} />
      </footer>
    </>
  );
}
