"use client";

import type { ReactNode } from "react";

interface Props {
  title?: string;
  lead?: ReactNode;
  actions?: ReactNode;
  /** No padding, for a table or list that runs to the edges. */
  flush?: boolean;
  children: ReactNode;
}

export function Card({ title, lead, actions, flush, children }: Props): ReactNode {
  return (
    <section className="min-w-0 overflow-clip rounded-lg border border-line bg-white shadow-card">
      {title && (
        <div className="flex min-h-12 flex-wrap items-center justify-between gap-x-4 gap-y-1 border-b border-line px-4 py-2">
          <div className="min-w-0">
            <h2 className="font-semibold">{title}</h2>
            {lead && <p className="text-xs text-muted">{lead}</p>}
          </div>
          {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
        </div>
      )}
      <div className={flush ? undefined : "flex flex-col gap-4 p-4"}>{children}</div>
    </section>
  );
}
