import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { pageWords } from "@/lib/entry/web/words";

/** A figure that opens its quotes, or a dash when there is nothing behind it. */
export function figureLink(to: string, text: string | false): ReactNode {
  if (!text) return <span className="text-muted">–</span>;
  return (
    <Link href={to} className="underline decoration-edge/50 underline-offset-2 hover:text-accent">
      {text}
    </Link>
  );
}

/** In days, or in hours or minutes when it is less than one. */
export function durationText(days: number): string {
  const { t, f } = pageWords();
  const hours = days * 24;
  if (days >= 1) return t("reports.days", { count: Number(days.toFixed(1)) });
  if (hours >= 1) return t("reports.hours", { count: f.number(hours, 0) });
  return t("reports.minutes", { count: f.number(hours * 60, 0) });
}
