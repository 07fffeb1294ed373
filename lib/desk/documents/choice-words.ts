import type { Words } from "@/lib/formats/i18n/words";
import type { Fact } from "@/lib/formats/paper/paper";
import { alternatives, pickNet, taken, type Choices } from "./choices";
import type { Choosable, QuoteDocument } from "./quote-document";

const letter = (rank: number): string => "ABCDEFGHIJKLMNOPQRSTUVWXYZ"[rank] ?? String(rank + 1);

/** "Alternative A", "Choice 2, alternative B" or "Option 1", for each pick. */
export function pickLabels(picks: Choosable[], { t }: Pick<Words, "t">): string[] {
  const groups = alternatives(picks);
  let options = 0;
  return picks.map(({ choice }, index) =>
    choice === null
      ? t("documents.choices.option", { number: ++options })
      : t(groups.size > 1 ? "documents.choices.alternativeOf" : "documents.choices.alternative", {
          choice,
          letter: letter(groups.get(choice)!.indexOf(index)),
        }),
  );
}

/** Each alternative and option taken, with its amount before VAT. */
export function chosenFacts(document: QuoteDocument, choices: Choices, words: Words): Fact[] {
  const { picks = [], lines } = document;
  const [labels, chosen] = [pickLabels(picks, words), taken(picks, choices)];
  return picks.flatMap((pick, index): Fact[] =>
    chosen.has(index)
      ? [[`${labels[index]} · ${pick.name}`, words.f.money(pickNet(pick, lines))]]
      : [],
  );
}
