import type { ReactNode } from "react";
import { availability } from "@/components/prices/availability";
import { spokenPrice } from "@/components/prices/spoken-price";
import { useEditor } from "@/components/quotes/state/editor-context";
import type { Suggestion } from "@/lib/desk/quotes/editor/suggestions";
import { given } from "@/lib/formats/paper/paper";

/** An article with its brand, stock, net price and last order; or a saved design. */
export function SuggestionRow({ name, article }: Suggestion): ReactNode {
  const { t, f } = useEditor();
  if (!article) {
    return (
      <span className="col-span-full">
        <span className="font-medium">{name}</span>{" "}
        <span className="text-xs text-muted">{t("editor.entry.design")}</span>
      </span>
    );
  }
  const { code, brand, description, stock, netUnitPrice, last } = article;
  return (
    <>
      <span className="min-w-0">
        <span className="code font-semibold">{name}</span>{" "}
        <span className="text-xs text-muted">
          {given([brand, code !== name && code]).join(" · ")}
        </span>{" "}
        <span className="block truncate text-xs text-muted">{description}</span>
      </span>{" "}
      <span className="figure">
        <span
          className={`text-xs ${stock ? "text-good" : stock === 0 ? "text-warn" : "text-muted"}`}
        >
          {availability(t, article)}
        </span>{" "}
        <span className="inline-block min-w-16 font-medium">
          {netUnitPrice ? spokenPrice(f, netUnitPrice) : t("editor.line.noPrice")}
        </span>{" "}
        {last && (
          <span className="block text-xs text-muted">
            {t("editor.entry.last", {
              quantity: f.number(last.quantity, 3),
              price: spokenPrice(f, last.netUnitPrice),
              date: f.date(new Date(last.orderedAt)),
            })}
          </span>
        )}
      </span>
    </>
  );
}
