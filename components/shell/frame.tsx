"use client";

import { Menu, Search } from "lucide";
import type { ReactNode } from "react";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { Brand } from "./brand";

interface Props {
  words: Record<
    "skip" | "menu" | "search" | "searchHint" | "company" | "user" | "role" | "sample",
    string
  >;
  navigation: ReactNode;
  controls: ReactNode;
  children: ReactNode;
}

/** On a phone the side bar is a popover, which needs no JavaScript. */
export function Frame({ words, navigation, controls, children }: Props): ReactNode {
  return (
    <div className="lg:pl-60 print:pl-0">
      <a
        href="#main"
        className="button button-primary fixed -top-20 left-2 z-20 focus:top-2 print:hidden"
      >
        {words.skip}
      </a>
      <header className="print:hidden">
        <div className="flex items-center justify-between border-b border-line bg-white px-4 py-2 lg:hidden">
          <Brand />
          <button popoverTarget="side-bar" className="button button-secondary">
            <Icon of={Menu} />
            {words.menu}
          </button>
        </div>
        <div
          id="side-bar"
          popover="auto"
          className="fixed inset-y-0 right-auto left-0 h-full w-60 flex-col gap-4 overflow-y-auto border-r border-line bg-white p-3 text-ink backdrop:bg-ink/40 open:flex lg:flex"
        >
          <div className="grid gap-1 px-1.5 pt-2">
            <Brand />
            <p className="truncate text-xs text-muted">{words.company}</p>
          </div>
          <form role="search" aria-label={words.search} action="/search" className="relative">
            <Icon of={Search} className="absolute top-2.5 left-2.5 size-4 text-muted" />
            <input
              type="search"
              name="q"
              aria-label={words.search}
              placeholder={words.searchHint}
              className="control border-line bg-canvas pl-8"
            />
          </form>
          {navigation}
          <div className="mt-auto grid gap-1 border-t border-line pt-3">
            <Link href="/profile" className="grid rounded-md px-2 py-1 hover:bg-canvas">
              <span className="truncate font-medium">{words.user}</span>
              <span className="text-xs text-muted">{words.role}</span>
            </Link>
            <div className="flex flex-wrap justify-between text-xs">{controls}</div>
          </div>
        </div>
        {words.sample && (
          <p className="bg-warn-soft px-4 py-1.5 text-center text-xs text-warn">{words.sample}</p>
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
