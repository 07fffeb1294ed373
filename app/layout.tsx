import type { ReactNode } from "react";
import { LinkRouter } from "@/components/shell/link-router";
import { loadWords } from "@/lib/entry/web/words";
import "./globals.css";

// Every page depends on the database and on who is asking: nothing is rendered at build time.
export const dynamic = "force-dynamic";

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const { locale } = await loadWords();
  return (
    <html lang={locale}>
      <body>
        {children}
        <LinkRouter />
      </body>
    </html>
  );
}
