import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { dueRules } from "@/lib/desk/machine-log/due";
import type { MachineBrief } from "@/lib/desk/machines/list-machines";
import { pageWords } from "@/lib/entry/web/words";
import { daysBetween } from "@/lib/formats/days";

export function DueMark({
  dueOn,
  hungry,
  today,
}: Pick<MachineBrief, "dueOn" | "hungry"> & { today: string }): ReactNode {
  const { t, f } = pageWords();
  if (hungry) return <Badge tone="bad">{t("machines.hungry.mark")}</Badge>;
  if (!dueOn) return null;
  const text = t("machines.due.on", { day: f.day(dueOn) });
  return daysBetween(today, dueOn) <= dueRules.soonDays ? (
    <Badge tone="warn">{text}</Badge>
  ) : (
    <span className="text-xs text-muted">{text}</span>
  );
}
