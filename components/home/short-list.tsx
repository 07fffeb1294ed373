import { CircleCheck } from "lucide";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Icon } from "@/components/ui/icon";
import { Rows } from "@/components/ui/rows";
import { listLength } from "@/lib/desk/home/briefs";
import { pageWords } from "@/lib/entry/web/words";

interface Props<Item> {
  title: string;
  lead?: string;
  /** One more than `length` says that there are others. */
  items: Item[];
  length?: number;
  row: (item: Item) => ReactNode;
  /** The page that lists them all. */
  all?: string;
  /** With no text for it, an empty list is not shown. */
  empty?: string;
}

export function ShortList<Item>(props: Props<Item>): ReactNode {
  const { title, lead, items, length = listLength, row, all, empty } = props;
  if (items.length === 0 && !empty) return null;
  const { t } = pageWords();
  const more = items.length > length;
  const link = more && all && (
    <ButtonLink href={all} variant="quiet">
      {t("home.seeAll")}
      <span className="sr-only">{title}</span>
    </ButtonLink>
  );
  return (
    <Card flush title={title} lead={lead} actions={link}>
      {items.length > 0 ? (
        <Rows>{items.slice(0, length).map(row)}</Rows>
      ) : (
        <p className="flex gap-2 p-4 text-muted">
          <Icon of={CircleCheck} className="mt-0.5 size-4 shrink-0" />
          {empty}
        </p>
      )}
      {more && !all && (
        <p className="border-t border-line px-4 py-2 text-xs text-muted">{t("home.more")}</p>
      )}
    </Card>
  );
}
