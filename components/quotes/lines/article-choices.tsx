import { Check } from "lucide";
import type { ReactNode } from "react";
import { availability } from "@/components/prices/availability";
import { spokenPrice } from "@/components/prices/spoken-price";
import { useEditor } from "@/components/quotes/state/editor-context";
import type { ShownLine } from "@/components/quotes/state/editor-state";
import { IntentButton } from "@/components/quotes/state/intent";
import { Icon } from "@/components/ui/icon";
import { given } from "@/lib/formats/paper/paper";

/** In a line's menu: the articles that it could sell. They arrive a moment after the menu opens. */
export function ArticleChoices({ line }: { line: ShownLine }): ReactNode {
  const { t, f, draft } = useEditor();
  const articles = draft.menu?.id === line.id ? draft.menu.articles : undefined;
  return (
    <div
      role="group"
      aria-label={t("editor.menu.articles")}
      className="mt-1 border-t border-line pt-1"
    >
      <p className="px-2 py-1 text-xs font-medium text-muted">
        {articles?.every(({ current }) => current)
          ? t("editor.menu.noOther")
          : t("editor.menu.articles")}
        {!articles && " …"}
      </p>
      <div className="max-h-60 overflow-y-auto">
        {articles?.some(({ current }) => !current) &&
          articles.map((one) => (
            <IntentButton
              key={one.id}
              intent="swap"
              target={line.id}
              detail={one.id}
              variant="menu"
              disabled={one.current}
            >
              <Icon of={Check} className={one.current ? "" : "invisible"} />
              <span className="min-w-0 grow">
                {given([
                  one.brand,
                  one.part !== line.part && one.part,
                  one.bush && t("editor.menu.bush", { bush: one.bush }),
                ]).join(" · ")}{" "}
                <span className="code block truncate text-xs font-normal text-muted">
                  {one.code}
                </span>
              </span>
              <span className="figure">
                {one.netUnitPrice ? spokenPrice(f, one.netUnitPrice) : t("editor.line.noPrice")}{" "}
                <span className="block text-xs text-muted">
                  {given([
                    availability(t, one),
                    one.marginPct && t("editor.line.margin", { pct: f.percent(one.marginPct, 0) }),
                  ]).join(" · ")}
                </span>
              </span>
            </IntentButton>
          ))}
      </div>
    </div>
  );
}
