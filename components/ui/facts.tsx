"use client";

import type { ReactNode } from "react";

export type Fact = [label: string, value: ReactNode];

/** Labelled values. One with no value is left out. */
export function Facts({ items }: { items: Fact[] }): ReactNode {
  return (
    <dl className="grid grid-cols-[repeat(auto-fill,minmax(8.5rem,1fr))] gap-x-4 gap-y-3">
      {items
        .filter(([, value]) => value || value === 0)
        .map(([label, value]) => (
          <div key={label}>
            <dt className="text-xs text-muted">{label}</dt>
            <dd className="font-medium whitespace-pre-line tabular-nums">{value}</dd>
          </div>
        ))}
    </dl>
  );
}
