import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import type { DesignActivity } from "@/lib/desk/designs/design-activity";
import type { DesignDetail } from "@/lib/desk/designs/get-design";
import { pageWords } from "@/lib/entry/web/words";

interface Props {
  design: DesignDetail;
  revisions: DesignActivity["revisions"];
}

export function Revisions({ design, revisions }: Props): ReactNode {
  const { t, f } = pageWords();
  return (
    <Card title={t("designs.revisions")} flush>
      <ol className="divide-y divide-line">
        {revisions.map(({ number, author, createdAt }) => (
          <li key={number}>
            <Link
              href={`/designs/${design.id}?revision=${number}`}
              aria-current={number === design.revision ? "page" : undefined}
              className="grid px-4 py-2 -outline-offset-2 hover:bg-canvas aria-[current]:shadow-[inset_2px_0_var(--color-accent)]"
            >
              <span className="font-medium">{t("designs.revision", { number })}</span>
              <span className="text-xs text-muted">
                {author.name} · {f.dateTime(createdAt)}
              </span>
            </Link>
          </li>
        ))}
      </ol>
    </Card>
  );
}
