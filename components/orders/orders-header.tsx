import type { ReactNode } from "react";
import { PageHeader } from "@/components/ui/page-header";
import { Tabs } from "@/components/ui/tabs";
import { pageWords } from "@/lib/entry/web/words";

export function OrdersHeader({ path }: { path: string }): ReactNode {
  const { t } = pageWords();
  const tabs = [
    { href: "/orders", label: t("orders.tabs.new") },
    { href: "/orders/batches", label: t("orders.tabs.past") },
    { href: "/orders/erp", label: t("orders.tabs.erp") },
  ];
  return (
    <>
      <PageHeader title={t("common.nav.orders")} />
      <Tabs label={t("common.nav.orders")} current={path} tabs={tabs} />
    </>
  );
}
