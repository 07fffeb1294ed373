import type { ReactNode } from "react";
import { setStatus } from "./request";
import { loadWords } from "./words";

export async function MissingPage(): Promise<ReactNode> {
  const { t } = await loadWords();
  return (
    <div className="mx-auto grid max-w-md justify-items-center gap-4 px-4 py-[15vh] text-center">
      <title>{`${t("common.notFound.title")} · Entraxe`}</title>
      <h1 className="text-2xl font-semibold tracking-tight">{t("common.notFound.title")}</h1>
      <p className="text-muted">{t("common.notFound.text")}</p>
      {/* eslint-disable-next-line @next/next/no-html-link-for-pages -- lib cannot use the kit's link */}
      <a href="/" className="button button-primary">
        {t("common.notFound.home")}
      </a>
    </div>
  );
}

/** In place of Next's `notFound()`, whose page is blank without JavaScript. */
export function answerMissing(): ReactNode {
  setStatus(404);
  return <MissingPage />;
}
