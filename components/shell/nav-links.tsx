"use client";

import {
  Building2,
  Calculator,
  ChartColumn,
  ClipboardCheck,
  DraftingCompass,
  Fan,
  FileSpreadsheet,
  FileText,
  House,
  PackageCheck,
  Settings,
  Tags,
} from "lucide";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";

const icons = {
  home: House,
  size: Calculator,
  check: ClipboardCheck,
  enquiries: FileSpreadsheet,
  machines: Fan,
  designs: DraftingCompass,
  quotes: FileText,
  accounts: Building2,
  prices: Tags,
  reports: ChartColumn,
  orders: PackageCheck,
  settings: Settings,
};

export type Section = keyof typeof icons;

/** Each group gives its sections' names. */
export function NavLinks({ groups }: { groups: Partial<Record<Section, string>>[] }): ReactNode {
  const current = usePathname().split("/")[1] || "home";
  return groups.map((group, index) => (
    <ul key={index} className="grid gap-0.5 empty:hidden">
      {Object.entries(group).map(([section, name]) => (
        <li key={section}>
          <Link
            href={section === "home" ? "/" : `/${section}`}
            aria-current={section === current ? "page" : undefined}
            className="nav-link"
          >
            <Icon of={icons[section as Section]} />
            {name}
          </Link>
        </li>
      ))}
    </ul>
  ));
}
