import type { ReactNode } from "react";
import { measure, shownLoadPct } from "@/lib/formats/paper/drive-text";
import type { Drive } from "@/lib/engine";
import { pageWords } from "@/lib/entry/web/words";

/** Design power against capacity. */
export function LoadBar({ drive }: { drive: Drive }): ReactNode {
  const words = pageWords();
  const { t, f } = words;
  const { loadPct, designKw, capacityKw } = drive;
  const rated = loadPct !== undefined;
  return (
    <div className="grid gap-1.5">
      <p className="flex items-baseline justify-between gap-2">
        <span className="text-muted">{t("sizing.facts.load")}</span>
        <span className="font-semibold tabular-nums">
          {rated ? f.percent(shownLoadPct(loadPct)) : t("sizing.unrated")}
        </span>
      </p>
      <svg aria-hidden className="h-2 w-full rounded-full bg-line">
        {rated && (
          <rect
            width={`${Math.min(loadPct, 100)}%`}
            height="100%"
            className={loadPct > 100 ? "fill-bad" : "fill-accent"}
          />
        )}
      </svg>
      {rated && (
        <p className="text-xs text-muted tabular-nums">
          {t("sizing.loadOf", {
            design: measure(words, designKw, "kW", 2),
            capacity: measure(words, capacityKw, "kW", 2),
          })}
        </p>
      )}
    </div>
  );
}
