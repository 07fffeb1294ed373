import { sum, totals, type Totals } from "@/lib/formats/money/totals";
import type { Choosable } from "./quote-document";

/** The alternatives and options taken, as indexes into a quote's `picks`. */
export type Choices = number[];

type Amounts = { net: string | null }[];

/** The alternatives of each choice, by its number. */
export function alternatives(picks: Choosable[]): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  for (const [index, { choice }] of picks.entries()) {
    if (choice !== null) groups.set(choice, [...(groups.get(choice) ?? []), index]);
  }
  return groups;
}

/** What is taken: what was chosen and, where nothing was, the first alternative. */
export function taken(picks: Choosable[], choices: Choices): Set<number> {
  const chosen = new Set(choices);
  for (const group of alternatives(picks).values()) {
    if (!group.some((index) => chosen.has(index))) chosen.add(group[0]!);
  }
  return chosen;
}

/** The indexes of the lines that are not taken. */
export function leftOut(picks: Choosable[], choices: Choices): Set<number> {
  const chosen = taken(picks, choices);
  return new Set(picks.flatMap(({ lines }, index) => (chosen.has(index) ? [] : lines)));
}

export function sumOfNets(lines: Amounts): string {
  return sum(lines.flatMap(({ net }) => net ?? []));
}

export function pickNet(pick: Choosable, lines: Amounts): string {
  return sumOfNets(pick.lines.map((index) => lines[index]!));
}

/** A quote has one VAT rate. */
export function totalsAt(net: string, { vat }: Pick<Totals, "vat">): Totals {
  return totals([{ net, vatRatePct: vat[0]?.ratePct ?? "0" }]);
}
