import type { ReactNode } from "react";
import { pickLabels } from "@/lib/desk/documents/choice-words";
import { alternatives, pickNet, sumOfNets } from "@/lib/desk/documents/choices";
import type { QuoteDocument } from "@/lib/desk/documents/quote-document";
import { pageWords } from "@/lib/entry/web/words";
import { ChoiceBoxes } from "./choice-boxes";

/** For a form that accepts a quote, read by `withChoices`. Nothing when the quote offers no choice. */
export function ChoiceFields({ document }: { document: QuoteDocument }): ReactNode {
  const { picks, lines, currency, timeZone } = document;
  if (!picks) return null;
  const { t, locale } = pageWords();
  const labels = pickLabels(picks, { t });
  const groups = [...alternatives(picks)];
  const options = picks.flatMap(({ choice }, index) => (choice === null ? index : []));
  const chosen = new Set(picks.flatMap((pick) => pick.lines));
  return (
    <ChoiceBoxes
      picks={picks.map((pick, index) => ({
        label: labels[index]!,
        name: pick.name,
        net: pickNet(pick, lines),
      }))}
      groups={[
        ...groups.map(([choice, indexes]) => ({
          legend: t("quotes.choices.choose", { choice, count: groups.length }),
          choice,
          indexes,
        })),
        ...(options.length > 0 ? [{ legend: t("quotes.choices.options"), indexes: options }] : []),
      ]}
      included={sumOfNets(lines.filter((_, index) => !chosen.has(index)))}
      totalLabel={t("quotes.choices.total")}
      regional={{ locale, currency, timeZone }}
    />
  );
}
