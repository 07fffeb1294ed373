import type { ReactNode } from "react";
import type { Actor } from "@/lib/platform/auth/actor";
import { currentCompany } from "@/lib/desk/company/company";
import { pageWords } from "@/lib/entry/web/words";
import { Frame } from "./frame";
import { Navigation } from "./navigation";

interface Props {
  actor: Actor;
  /** Language and sign-out buttons. */
  controls: ReactNode;
  children: ReactNode;
}

/** The portal's frame, in this user's words. */
export async function Shell({ actor, controls, children }: Props): Promise<ReactNode> {
  const { t } = pageWords();
  const company = await currentCompany();
  const words = {
    skip: t("common.nav.skip"),
    menu: t("common.nav.menu"),
    search: t("common.nav.search"),
    searchHint: t("common.nav.searchHint"),
    company: company?.name ?? "",
    user: actor.name,
    role: t(`common.roles.${actor.role}`),
    sample: company?.sample ? t("common.sample") : "",
  };
  return (
    <Frame words={words} navigation={<Navigation actor={actor} />} controls={controls}>
      {children}
    </Frame>
  );
}
