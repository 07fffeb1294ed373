import { ArrowRight } from "lucide";
import type { ReactNode } from "react";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";

export interface Way {
  href: string;
  text: ReactNode;
  detail?: ReactNode;
}

/** Links that each lead to an answer in one click. */
export function WaysOn({ title, ways }: { title: string; ways: Way[] }): ReactNode {
  if (ways.length === 0) return null;
  return (
    <div className="grid gap-2">
      <h3 className="text-xs font-medium text-muted">{title}</h3>
      <ul className="grid gap-2">
        {ways.map(({ href, text, detail }) => (
          <li key={href}>
            <Link
              href={`${href}#answer`}
              className="flex items-center justify-between gap-3 rounded-md border border-line bg-white px-3 py-2.5 text-left hover:border-accent hover:bg-accent-soft/40"
            >
              <span className="min-w-0">
                <span className="block font-medium">{text}</span>
                {detail && <span className="block text-muted">{detail}</span>}
              </span>
              <Icon of={ArrowRight} className="size-4 shrink-0 text-accent" />
            </Link>
          </li>
        ))}
      </ul>
    </div>
  );
}
