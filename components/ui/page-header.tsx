"use client";

import { ChevronLeft } from "lucide";
import type { ReactNode } from "react";
import { Icon } from "./icon";
import { Link } from "./link";

interface Props {
  title: string;
  lead?: ReactNode;
  badge?: ReactNode;
  back?: { href: string; label: string };
  /** The page's actions, the primary one last. */
  children?: ReactNode;
}

export function PageHeader({ title, lead, badge, back, children }: Props): ReactNode {
  return (
    <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-3 print:hidden">
      <title>{`${title} · Entraxe`}</title>
      <div className="flex min-w-0 flex-col items-start gap-1">
        {back && (
          <Link
            href={back.href}
            className="-ml-1 flex min-h-6 items-center gap-0.5 text-muted hover:text-ink"
          >
            <Icon of={ChevronLeft} className="size-4 shrink-0" />
            {back.label}
          </Link>
        )}
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <h1 className="text-2xl font-semibold tracking-tight wrap-anywhere">{title}</h1>
          {badge}
        </div>
        {lead && <p className="max-w-3xl text-muted">{lead}</p>}
      </div>
      {children && <div className="flex flex-wrap items-center gap-2">{children}</div>}
    </div>
  );
}
