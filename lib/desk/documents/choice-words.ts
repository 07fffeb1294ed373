import type { Words } from "@/lib/formats/i18n/words";
import type { Fact } from "@/lib/formats/paper/paper";
import { withUnit } from "@/lib/formats/money/quantity";
import { alternatives, pickNet, taken } from "./choices";
import { orderItems } from "./order-items";
import { driveCounts, quantitiesOf, type Selection } from "./ordered";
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

/** "25 × Wedge belt SPB 2500", for each pick: two of them may differ by their quantity alone. */
export function pickNames(document: QuoteDocument, { f }: Pick<Words, "f">): string[] {
  return (document.picks ?? []).map(({ name, lines: [first] }) => {
    const { kind, drive, quantity, unit } = document.lines[first!]!;
    const count = kind === "part" && drive !== null ? document.drives[drive]!.quantity : quantity;
    return `${withUnit(f.number(count, 3), unit)} × ${name}`;
  });
}

/** Each alternative and option taken as quoted, with its amount before VAT. */
export function chosenFacts(
  document: QuoteDocument,
  { choices, quantities }: Selection,
  words: Words,
): Fact[] {
  const { picks = [], lines } = document;
  const [labels, names, chosen] = [
    pickLabels(picks, words),
    pickNames(document, words),
    taken(picks, choices),
  ];
  const asQuoted = (index: number): boolean =>
    (quantities[index] ?? lines[index]!.quantity) === lines[index]!.quantity;
  return picks.flatMap((pick, index): Fact[] =>
    chosen.has(index) && pick.lines.every(asQuoted)
      ? [[`${labels[index]} · ${names[index]}`, words.f.money(pickNet(pick, lines))]]
      : [],
  );
}

/** Each line or drive that was taken in another quantity than quoted, or left. */
export function changedFacts(
  document: QuoteDocument,
  selection: Selection,
  { t, f }: Words,
): Fact[] {
  if (selection.quantities.length === 0) return [];
  const chosen = quantitiesOf(document, { ...selection, quantities: [] });
  const drives = driveCounts(document, selection.quantities);
  return orderItems(document, true).flatMap(({ key, name, quantity, unit }): Fact[] => {
    if (selection.quantities[key] === chosen[key]) return [];
    const { kind, drive } = document.lines[key]!;
    const count = kind === "part" && drive !== null ? drives[drive]! : selection.quantities[key]!;
    const [ordered, quoted] = [
      withUnit(f.number(count, 3), unit),
      withUnit(f.number(quantity, 3), unit),
    ];
    return [
      [name, t(count === 0 ? "ordering.part.left" : "ordering.part.instead", { ordered, quoted })],
    ];
  });
}
