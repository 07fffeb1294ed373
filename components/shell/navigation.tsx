import type { ReactNode } from "react";
import { belongsTo, type Actor, type Audience } from "@/lib/platform/auth/actor";
import { pageWords } from "@/lib/entry/web/words";
import { NavLinks, type Section } from "./nav-links";

const groups: Partial<Record<Section, Audience>>[] = [
  { home: "signedIn" },
  { size: "signedIn", check: "signedIn", enquiries: "staff" },
  {
    machines: "signedIn",
    designs: "signedIn",
    quotes: "signedIn",
    accounts: "staff",
    prices: "staff",
  },
  { reports: "manager", orders: "manager", settings: "manager" },
];

export function Navigation({ actor }: { actor: Actor }): ReactNode {
  const { t } = pageWords();
  const named = groups.map((group) =>
    Object.fromEntries(
      Object.entries(group)
        .filter(([, audience]) => belongsTo(actor, audience))
        .map(([section]) => [section, t(`common.nav.${section as Section}`)]),
    ),
  );
  return (
    <nav aria-label={t("common.nav.label")} className="grid gap-3">
      <NavLinks groups={named} />
    </nav>
  );
}
