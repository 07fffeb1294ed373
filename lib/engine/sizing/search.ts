import type { FamilyId } from "../base/codes";
import type { Duty } from "../base/duty";
import type { SizeOptions } from "../base/types";
import { allFamilies } from "../catalogue";
import type { Family } from "../family";
import type { Candidate, Findings, Search } from "../mechanics/candidate";

export interface FamilyFindings extends Findings {
  family: Family & { id: FamilyId };
}

function searched(family: FamilyFindings["family"], duty: Duty): boolean {
  if (duty.profile !== undefined) return family.profiles.includes(duty.profile);
  return duty.family === "any" ? family.searched === "always" : family.id === duty.family;
}

/** Searches the duty's families, and leaves each one's candidates in its catalogue order. */
export function searchFamilies(
  duty: Duty,
  options: SizeOptions,
  narrowing?: Pick<Search, "only" | "accept">,
): FamilyFindings[] {
  const priced = options.onlyPriced
    ? (candidate: Candidate): boolean => candidate.price() < Infinity
    : undefined;
  const search: Search = {
    duty,
    options,
    only: narrowing?.only,
    accept: narrowing?.accept ?? priced,
  };
  return allFamilies
    .filter((family) => searched(family, duty))
    .map((family) => {
      const findings = family.search(search);
      return { ...findings, family, candidates: byRank(findings.candidates) };
    });
}

export function candidatesOf(findings: Findings[]): Candidate[] {
  return ([] as Candidate[]).concat(...findings.map(({ candidates }) => candidates));
}

/** A stable sort on a few small whole numbers. */
function byRank(candidates: Candidate[]): Candidate[] {
  const ranks = new Map<number, Candidate[]>();
  for (const candidate of candidates) {
    const peers = ranks.get(candidate.pulleys.rank);
    if (peers) peers.push(candidate);
    else ranks.set(candidate.pulleys.rank, [candidate]);
  }
  return ([] as Candidate[]).concat(
    ...[...ranks].sort(([a], [b]) => a - b).map(([, peers]) => peers),
  );
}

export type Measure = (candidate: Candidate) => number | undefined;

/** The first candidate with the lowest measure. */
export function least(candidates: Candidate[], measure: Measure): Candidate | undefined {
  let best: Candidate | undefined;
  let lowest = Infinity;
  for (const candidate of candidates) {
    const value = measure(candidate) ?? Infinity;
    if (value < lowest - 1e-9) {
      best = candidate;
      lowest = value;
    }
  }
  return best;
}
