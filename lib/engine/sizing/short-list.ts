import type { Label } from "../base/codes";
import type { Duty } from "../base/duty";
import type { SizeOptions } from "../base/results";
import type { BeltKind } from "../base/types";
import type { Candidate, Findings } from "../mechanics/candidate";
import { least, Lowest, price, shaftLoadN, speedErrorPct, volumeMm3 } from "./measures";
import { bestOf } from "./recommend";
import { namesBelt, NO_RULES, rulesOf, sift } from "./rules";
import { candidatesOf } from "./search";

const KINDS: [label: Label, kinds: (BeltKind | undefined)[], toothed: boolean][] = [
  ["best-v-belt", ["wedge", "other-v"], false],
  ["best-toothed", ["htd", "other-toothed"], true],
];

type Win = [Label, Candidate | undefined];

/** Different drives, the recommended one first, each with what it wins. */
export function shortListOf(
  findings: Findings[],
  all: Candidate[],
  recommended: Candidate,
  duty: Duty,
  options: SizeOptions,
): Map<Candidate, Label[]> {
  const wins: Win[] = namesBelt(duty)
    ? [["catalogue-choice", all.find(({ faults }) => faults === 0) ?? all[0]]]
    : KINDS.map(([label, kinds, toothed]) => {
        if (kinds.includes(recommended.match.kind)) return [label, recommended];
        const suited = findings.filter(({ candidates }) =>
          kinds.includes(candidates[0]?.match.kind),
        );
        return [label, bestOf(candidatesOf(suited), rulesOf(duty, options, toothed), options)];
      });
  // A drive with a serious warning, or too small a pulley for the motor, wins a label only when all have.
  const { minPulleyMm, priced } = rulesOf(duty, options);
  wins.push(...extremesOf(sift(all, { ...NO_RULES, minPulleyMm }).left, recommended, priced));
  const shortList = new Map<Candidate, Label[]>([[recommended, []]]);
  for (const [label, won] of wins) {
    if (won) shortList.set(won, [...(shortList.get(won) ?? []), label]);
  }
  return shortList;
}

/** All four in one pass, which is much quicker than a pass for each. */
function extremesOf(field: Candidate[], listed: Candidate, priced: boolean): Win[] {
  const cheapest = new Lowest();
  const smallest = new Lowest();
  const closest = new Lowest();
  const lightest = new Lowest();
  for (const one of field) {
    if (priced) cheapest.offer(one, price(one));
    smallest.offer(one, volumeMm3(one, smallest.value));
    closest.offer(one, speedErrorPct(one));
    lightest.offer(one, shaftLoadN(one, lightest.value));
  }
  const extremes = [
    ["lowest-price", cheapest, price],
    ["most-compact", smallest, volumeMm3],
    ["closest-speed", closest, speedErrorPct],
    ["lowest-bearing-load", lightest, shaftLoadN],
  ] as const;
  // A tie goes to the drive that is on the list already.
  return extremes.map(([label, { best }, measure]) => [
    label,
    best && least([listed, best], measure),
  ]);
}
