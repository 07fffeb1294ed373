import {
  Building2,
  Calculator,
  ClipboardCheck,
  DraftingCompass,
  FileSpreadsheet,
  FileText,
  House,
  PackageCheck,
  Settings,
  Tags,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import { belongsTo, type Actor, type Audience } from "@/lib/platform/auth/actor";
import type { MessageKey } from "@/lib/formats/i18n/translator";
import { view } from "@/lib/entry/web/view";
import { NavLink } from "./nav-link";

type Entry = [href: string, label: MessageKey, icon: LucideIcon, audience: Audience];

const groups: Entry[][] = [
  [["/", "common.nav.home", House, "signedIn"]],
  [
    ["/size", "common.nav.size", Calculator, "signedIn"],
    ["/check", "common.nav.check", ClipboardCheck, "signedIn"],
    ["/enquiries", "common.nav.enquiries", FileSpreadsheet, "staff"],
  ],
  [
    ["/designs", "common.nav.designs", DraftingCompass, "signedIn"],
    ["/quotes", "common.nav.quotes", FileText, "signedIn"],
    ["/accounts", "common.nav.accounts", Building2, "staff"],
    ["/prices", "common.nav.prices", Tags, "staff"],
  ],
  [
    ["/orders", "common.nav.orders", PackageCheck, "manager"],
    ["/settings", "common.nav.settings", Settings, "manager"],
  ],
];

export async function Navigation({ actor }: { actor: Actor }): Promise<ReactNode> {
  const { t } = await view();
  return (
    <nav aria-label={t("common.nav.label")} className="grid gap-3">
      {groups.map((group, index) => (
        <ul key={index} className="grid gap-0.5 empty:hidden">
          {group
            .filter(([, , , audience]) => belongsTo(actor, audience))
            .map(([href, label, Icon]) => (
              <li key={href}>
                <NavLink href={href}>
                  <Icon aria-hidden />
                  {t(label)}
                </NavLink>
              </li>
            ))}
        </ul>
      ))}
    </nav>
  );
}
