import type { ReactNode } from "react";
import { pageWords } from "@/lib/entry/web/words";

export interface DayRangeProps {
  /** Stands before the first day, in place of "From". */
  label?: string | undefined;
  from?: string | undefined;
  to?: string | undefined;
}

/** The fields `from` and `to` of a form that is sent in the address. */
export function DayRange({ label, from, to }: DayRangeProps): ReactNode {
  const { t } = pageWords();
  const field = (name: string, words: string, day: string | undefined): ReactNode => (
    <label className="flex min-w-0 gap-x-2 max-sm:flex-1 max-sm:flex-col sm:items-center">
      <span className="whitespace-nowrap text-muted max-sm:text-xs">{words}</span>
      <input
        type="date"
        name={name}
        defaultValue={day}
        min="2000-01-01"
        max="2999-12-31"
        className="control tabular-nums sm:w-auto"
      />
    </label>
  );
  return (
    <div className="flex gap-2 max-sm:w-full">
      {field("from", label ?? t("common.list.from"), from)}
      {field("to", t("common.list.to"), to)}
    </div>
  );
}
