import type { ReactNode } from "react";
import { changedFacts, chosenFacts } from "@/lib/desk/documents/choice-words";
import { orderedLines, type Selection } from "@/lib/desk/documents/ordered";
import type { QuoteDocument } from "@/lib/desk/documents/quote-document";
import { pageWords } from "@/lib/entry/web/words";

/** How the order differs from the quote, and its total. The paper below still shows all that was offered. */
export function Ordered({
  document,
  selection,
}: {
  document: QuoteDocument;
  selection: Selection;
}): ReactNode {
  if (!document.picks && selection.quantities.length === 0) return null;
  const words = pageWords();
  const rows = [
    ...chosenFacts(document, selection, words),
    ...changedFacts(document, selection, words),
    [words.t("quotes.choices.total"), words.f.money(orderedLines(document, selection).totals.net)],
  ];
  return (
    <dl className="mt-2 grid max-w-2xl grid-cols-[minmax(0,1fr)_auto] gap-x-4">
      {rows.map(([label, amount], index) => (
        <div key={index} className="contents last:font-semibold">
          <dt className="wrap-anywhere">{label}</dt>
          <dd className="figure">{amount}</dd>
        </div>
      ))}
    </dl>
  );
}
