import type { ReactNode } from "react";
import { chosenFacts } from "@/lib/desk/documents/choice-words";
import { chosenLines, type Choices } from "@/lib/desk/documents/choices";
import type { QuoteDocument } from "@/lib/desk/documents/quote-document";
import { pageWords } from "@/lib/entry/web/words";

interface Props {
  document: QuoteDocument;
  choices: Choices;
}

/** What was chosen on accepting, and its total. The paper below still shows all that was offered. */
export function Chosen({ document, choices }: Props): ReactNode {
  if (!document.picks) return null;
  const words = pageWords();
  const total = words.f.money(chosenLines(document, choices).totals.net);
  const rows = [...chosenFacts(document, choices, words), [words.t("quotes.choices.total"), total]];
  return (
    <dl className="mt-2 grid max-w-2xl grid-cols-[minmax(0,1fr)_auto] gap-x-4">
      {rows.map(([label, amount]) => (
        <div key={label} className="contents last:font-semibold">
          <dt className="wrap-anywhere">{label}</dt>
          <dd className="figure">{amount}</dd>
        </div>
      ))}
    </dl>
  );
}
