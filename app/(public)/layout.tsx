import type { ReactNode } from "react";
import { LanguageSwitch } from "@/components/shell/language-switch";
import { loadWords } from "@/lib/entry/web/words";
import { switchLanguage } from "../actions";

export default async function PublicLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  await loadWords();
  return (
    <>
      {children}
      <footer className="flex justify-center pb-8">
        <LanguageSwitch action={switchLanguage} />
      </footer>
    </>
  );
}
