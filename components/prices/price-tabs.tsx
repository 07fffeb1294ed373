import type { ReactNode } from "react";
import { Tabs } from "@/components/ui/tabs";
import { pageWords } from "@/lib/entry/web/words";

export function PriceTabs({ current }: { current: string }): ReactNode {
  const { t } = pageWords();
  const tabs = [
    { href: "/prices", label: t("prices.list") },
    ...(["links", "coverage", "brands", "lists"] as const).map((name) => ({
      href: `/prices/${name}`,
      label: t(`prices.${name}.title`),
    })),
    { href: "/prices/ratings", label: t("prices.ratings.title") },
  ];
  return <Tabs label={t("common.nav.prices")} current={current} tabs={tabs} />;
}
