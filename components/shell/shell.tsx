import { Menu, Search } from "lucide";
import type { ReactNode } from "react";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import type { Actor } from "@/lib/platform/auth/actor";
import { currentCompany } from "@/lib/desk/company/company";
import { view } from "@/lib/entry/web/view";
import { Brand } from "./brand";
import { Navigation } from "./navigation";

interface Props {
  actor: Actor;
  /** Language and sign-out buttons. */
  controls: ReactNode;
  children: ReactNode;
}

/** The portal's frame. On a phone the side bar is a popover, which needs no JavaScript. */
export async function Shell({ actor, controls, children }: Props): Promise<ReactNode> {
  const [{ t }, company] = await Promise.all([view(), currentCompany()]);
  return (
    <div className="lg:pl-60 print:pl-0">
      <a
        href="#main"
        className="button button-primary fixed -top-20 left-2 z-20 focus:top-2 print:hidden"
      >
        {t("common.nav.skip")}
      </a>
      <header className="print:hidden">
        <div className="flex items-center justify-between border-b border-line bg-white px-4 py-2 lg:hidden">
          <Brand />
          <button popoverTarget="side-bar" className="button button-secondary">
            <Icon of={Menu} />
            {t("common.nav.menu")}
          </button>
        </div>
        <div
          id="side-bar"
          popover="auto"
          className="fixed inset-y-0 right-auto left-0 h-full w-60 flex-col gap-4 overflow-y-auto border-r border-line bg-white p-3 text-ink backdrop:bg-ink/40 open:flex lg:flex"
        >
          <div className="grid gap-1 px-1.5 pt-2">
            <Brand />
            <p className="truncate text-xs text-muted">{company?.name}</p>
          </div>
          <form
            role="search"
            aria-label={t("common.nav.search")}
            action="/search"
            className="relative"
          >
            <Icon of={Search} className="absolute top-2.5 left-2.5 size-4 text-muted" />
            <input
              type="search"
              name="q"
              aria-label={t("common.nav.search")}
              placeholder={t("common.nav.searchHint")}
              className="control border-line bg-canvas pl-8"
            />
          </form>
          <Navigation actor={actor} />
          <div className="mt-auto grid gap-1 border-t border-line pt-3">
            <Link href="/profile" className="grid rounded-md px-2 py-1 hover:bg-canvas">
              <span className="truncate font-medium">{actor.name}</span>
              <span className="text-xs text-muted">{t(`common.roles.${actor.role}`)}</span>
            </Link>
            <div className="flex flex-wrap justify-between text-xs">{controls}</div>
          </div>
        </div>
        {company?.sample && (
          <p className="bg-warn-soft px-4 py-1.5 text-center text-xs text-warn">
            {t("common.sample")}
          </p>
        )}
      </header>
      <main
        id="main"
        className="mx-auto flex max-w-7xl flex-col gap-6 px-4 py-6 sm:px-8 print:block print:max-w-none print:p-0"
      >
        {children}
      </main>
    </div>
  );
}
