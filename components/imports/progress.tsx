import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { pageWords } from "@/lib/entry/web/words";
import { AutoRefresh } from "./auto-refresh";

export function Progress({
  status,
  percent,
}: {
  status: "reading" | "applying";
  percent: number;
}): ReactNode {
  const { t, f } = pageWords();
  const label = t(`files.import.progress.${status}`);
  return (
    <Card>
      <p role="status" className="flex justify-between gap-4 font-medium">
        {label}
        <span className="figure">{f.percent(percent)}</span>
      </p>
      <div
        role="progressbar"
        aria-label={label}
        aria-valuenow={percent}
        className="h-2 overflow-clip rounded-full bg-line"
      >
        <div
          className="h-full bg-accent transition-[width]"
          style={{ width: `${Math.max(percent, 2)}%` }}
        />
      </div>
      <p className="text-muted">{t("files.import.progress.hint")}</p>
      <AutoRefresh />
    </Card>
  );
}
