import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { groupName } from "@/lib/desk/reports/groups";
import { reasonName } from "@/lib/desk/reports/losses";
import type { Selection } from "@/lib/desk/reports/selection";
import { pageWords } from "@/lib/entry/web/words";

/** Tells the reader of the list which figure of the reports it is narrowed to. */
export function SelectionNote({ selection }: { selection: Selection }): ReactNode {
  const { t, f } = pageWords();
  const { figure, scope, reason, groups } = selection;
  const sentences = [
    t(`reports.only.${figure}`, { from: f.day(scope.from), to: f.day(scope.to) }),
    reason && t("reports.only.reason", { name: reasonName(t, reason) }),
    ...groups.map(({ grouping, key }) =>
      t(`reports.only.${grouping}`, { name: groupName(t, grouping, key) }),
    ),
    groups.length > 0 && t("reports.only.wholeTotals"),
  ];
  return (
    <Notice>
      {sentences.filter(Boolean).join(" ")}{" "}
      <Link href="/quotes" className="link whitespace-nowrap">
        {t("common.list.clear")}
      </Link>
    </Notice>
  );
}
