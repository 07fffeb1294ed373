import type { ReactNode } from "react";
import { PageHeader } from "@/components/ui/page-header";
import { Tabs } from "@/components/ui/tabs";
import { pageWords } from "@/lib/entry/web/words";

const paths = {
  company: "/settings",
  quotes: "/settings/quotes",
  users: "/settings/users",
  mail: "/settings/mail",
  api: "/settings/api",
};

type Section = keyof typeof paths;

export function SettingsHeader({ section }: { section: Section }): ReactNode {
  const { t } = pageWords();
  const tabs = (Object.keys(paths) as Section[]).map((name) => ({
    href: paths[name],
    label: t(`settings.tabs.${name}`),
  }));
  return (
    <>
      <PageHeader title={t("common.nav.settings")} />
      <Tabs label={t("common.nav.settings")} current={paths[section]} tabs={tabs} />
    </>
  );
}
