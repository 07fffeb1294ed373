"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";

interface Props {
  id: string;
  title: string;
  open: boolean;
  /** In place of children: the page that has them, which is fetched as the fold opens. */
  source?: { href: string; label: string };
  children: ReactNode;
}

/** One fold of a drive's workings. */
export function Working({ id, title, open, source, children }: Props): ReactNode {
  const router = useRouter();
  return (
    <details
      id={id}
      open={open}
      onToggle={({ currentTarget }) =>
        source && currentTarget.open && router.replace(source.href, { scroll: false })
      }
    >
      <summary className="px-4 py-3 font-semibold -outline-offset-2 hover:bg-canvas/60">
        {title}
      </summary>
      <div className="px-4 pt-1 pb-4">
        {source ? (
          <Link href={`${source.href}#${id}`} className="link">
            {source.label}
          </Link>
        ) : (
          children
        )}
      </div>
    </details>
  );
}
