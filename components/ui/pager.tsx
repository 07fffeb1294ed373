import type { ReactNode } from "react";
import type { Page } from "@/lib/platform/database/paging";
import { href, type Query } from "@/lib/formats/url";
import { pageWords } from "@/lib/entry/web/words";
import { ButtonLink } from "./button";

interface Props {
  path: string;
  query: Query;
  page: Page<unknown>;
}

/** The foot of a paged table. A list of one page has none. */
export function Pager({ path, query, page }: Props): ReactNode {
  if (!page.hasNext && page.number === 1) return null;
  const { t } = pageWords();
  const to = (number: number): string => href(path, { ...query, page: number });
  return (
    <nav
      aria-label={t("common.list.pages")}
      className="flex items-center gap-2 border-t border-line px-4 py-2"
    >
      <span className="mr-auto text-muted">{t("common.list.page", { number: page.number })}</span>
      {page.number > 1 && (
        <ButtonLink href={to(page.number - 1)}>{t("common.list.previous")}</ButtonLink>
      )}
      {page.hasNext && <ButtonLink href={to(page.number + 1)}>{t("common.list.next")}</ButtonLink>}
    </nav>
  );
}
