"use client";

import type { ReactNode } from "react";
import { Link } from "./link";

interface RowProps {
  href: string | undefined;
  title: ReactNode;
  detail?: ReactNode;
  /** On the right: an amount, a date, a badge. */
  aside?: ReactNode;
  /** Below, and clear of the link that covers the row. */
  children?: ReactNode;
}

/** One record in a short list. The whole row is its link. */
export function Row({ href, title, detail, aside, children }: RowProps): ReactNode {
  return (
    <li className="relative grid grid-cols-[minmax(0,1fr)_auto] gap-x-4 px-4 py-2.5 hover:bg-canvas/70">
      <div>
        {href ? (
          <Link href={href} className="line-clamp-2 font-medium after:absolute after:inset-0">
            {title}
          </Link>
        ) : (
          <p className="line-clamp-2 font-medium">{title}</p>
        )}
        {detail && <div className="line-clamp-2 text-xs text-muted">{detail}</div>}
      </div>
      <div className="grid content-start justify-items-end gap-0.5 tabular-nums">{aside}</div>
      {children && <div className="col-span-full pt-1">{children}</div>}
    </li>
  );
}

export function Rows({ children }: { children: ReactNode }): ReactNode {
  return <ul className="divide-y divide-line">{children}</ul>;
}
