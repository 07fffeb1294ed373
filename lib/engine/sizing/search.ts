import type { FamilyId } from "../base/codes";
import { dutyFields, type Duty } from "../base/duty";
import type { SizeOptions } from "../base/results";
import { allFamilies } from "../catalogue";
import type { Family } from "../family";
import type { Candidate, Findings, Search } from "../mechanics/candidate";

export interface FamilyFindings extends Findings {
  family: Family & { id: FamilyId };
}

// With every field present and in one order, the search's inner loops meet objects of a single shape.
const BLANK_DUTY = Object.fromEntries(
  Object.keys(dutyFields.shape).map((name) => [name, undefined]),
);
const BLANK_OPTIONS: SizeOptions = { priceOf: undefined, shelf: undefined, reservePct: undefined };

function searched(family: FamilyFindings["family"], duty: Duty): boolean {
  if (duty.profile !== undefined) return family.profiles.includes(duty.profile);
  return duty.family === "any" ? family.searched === "always" : family.id === duty.family;
}

/** Searches the duty's families, and leaves each one's candidates in its catalogue order. */
export function searchFamilies(
  duty: Duty,
  options: SizeOptions,
  narrowing?: Pick<Search, "only" | "accept" | "thorough">,
): FamilyFindings[] {
  const priced = options.onlyPriced
    ? (candidate: Candidate): boolean => candidate.price() < Infinity
    : undefined;
  const search: Search = {
    duty: { ...BLANK_DUTY, ...duty },
    options: { ...BLANK_OPTIONS, ...options },
    memo: new Map(),
    thorough: narrowing?.thorough,
    only: narrowing?.only,
    accept: narrowing?.accept ?? priced,
  };
  return allFamilies
    .filter((family) => searched(family, duty))
    .map((family) => {
      const { candidates, obstacles, strongest } = family.search(search);
      return { family, candidates: byRank(candidates), obstacles, strongest };
    });
}

export function candidatesOf(findings: Findings[]): Candidate[] {
  return ([] as Candidate[]).concat(...findings.map(({ candidates }) => candidates));
}

/** A counting sort: it is stable, and ranks are small whole numbers. */
function byRank(candidates: Candidate[]): Candidate[] {
  let highest = 0;
  for (const { pulleys } of candidates) highest = Math.max(highest, pulleys.rank);
  if (highest === 0) return candidates;
  const places = new Array<number>(highest + 2).fill(0);
  for (const { pulleys } of candidates) places[pulleys.rank + 1]!++;
  for (let rank = 1; rank <= highest; rank++) places[rank]! += places[rank - 1]!;
  const sorted = candidates.slice();
  for (const candidate of candidates) sorted[places[candidate.pulleys.rank]!++] = candidate;
  return sorted;
}
