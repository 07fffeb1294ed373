import type { ReactNode } from "react";
import { Link } from "./link";

interface Props {
  label: string;
  /** The `href` of the page being shown. */
  current: string;
  tabs: { href: string; label: string }[];
}

/** Links between sibling pages. */
export function Tabs({ label, current, tabs }: Props): ReactNode {
  return (
    <nav
      aria-label={label}
      className="-mt-2 flex flex-wrap gap-x-5 border-b border-line print:hidden"
    >
      {tabs.map((tab) => (
        <Link
          key={tab.href}
          href={tab.href}
          scroll={false}
          aria-current={tab.href === current ? "page" : undefined}
          className="-mb-px border-b-2 border-transparent py-2 font-medium text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-accent-strong"
        >
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}
