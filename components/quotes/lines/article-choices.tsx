import type { ReactNode } from "react";
import { availability } from "@/components/prices/availability";
import type { ShownLine } from "@/lib/desk/quotes/editor/get-draft";
import { pageWords } from "@/lib/entry/web/words";
import { ArticleRows } from "./article-rows";
import { IntentButton } from "./intent";

/** The other articles for a line's part, folded away under it. */
export function ArticleChoices({ line }: { line: ShownLine }): ReactNode {
  const { t, f } = pageWords();
  const { choices, moreChoices, part } = line;
  const rows = choices.map((one) => {
    const { id, code, brand, bush, netUnitPrice, marginPct } = one;
    const details = [
      brand,
      one.part !== part && one.part,
      bush && t("documents.bom.bush", { bush }),
    ];
    return {
      target: `${line.id}_${id}`,
      code,
      detail: details.filter(Boolean).join(" "),
      price: netUnitPrice ? f.unitPrice(netUnitPrice) : t("prices.onRequest"),
      margin: marginPct && f.percent(marginPct, 1),
      stock: availability(t, one),
      use: one.current ? null : t("quotes.swap.useNamed", { code }),
    };
  });
  const listed = rows.filter(({ use }) => use).length;
  return (
    <ArticleRows
      id={`articles-${line.id}`}
      summary={t("quotes.swap.others", { count: listed + moreChoices })}
      open={line.unfolded}
      label={t("quotes.swap.table", { part, position: line.position + 1 })}
      words={{
        code: t("quotes.line.code"),
        price: t("quotes.swap.price"),
        margin: t("quotes.totals.margin"),
        stock: t("quotes.swap.stock"),
        actions: t("common.actions"),
        current: t("quotes.swap.current"),
        use: t("quotes.swap.use"),
      }}
      rows={rows}
    >
      {moreChoices > 0 && (
        <IntentButton intent="articles" target={line.id} variant="quiet">
          {t("quotes.swap.more", { count: moreChoices })}
        </IntentButton>
      )}
    </ArticleRows>
  );
}
