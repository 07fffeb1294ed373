import type { Candidate, Match } from "../mechanics/candidate";
import type { Measure } from "./measures";

/** The first `limit` drives in catalogue order, those with a serious warning last. Families take turns. */
export function inCatalogueOrder(families: Candidate[][], limit: number): Candidate[] {
  const taken = (sound: boolean, count: number): Candidate[] => {
    if (count === 0) return [];
    if (families.length === 1)
      return families[0]!.filter(({ faults }) => (faults === 0) === sound).slice(0, count);
    const lists = families.filter((list) => list.length > 0);
    const inTurns = (turns: number): Candidate[] =>
      takeTurns(
        lists.map((list) => variedFirst(list, sound, turns)),
        count,
      );
    // An even share of each is nearly always enough.
    const shares = inTurns(Math.ceil(count / lists.length) + 1);
    return shares.length === count ? shares : inTurns(count);
  };
  const first = taken(true, limit);
  return first.concat(taken(false, limit - first.length));
}

/** Of one family's sound drives, or its others: the best of each profile, then of each small pulley, then the rest. */
function variedFirst(candidates: Candidate[], sound: boolean, limit: number): Candidate[] {
  const tiers: [Candidate[], Candidate[], Candidate[]] = [[], [], []];
  const seen = new Map<string, Set<number | string>>();
  let last: Match | undefined;
  for (const candidate of candidates) {
    const { match, pulleys, faults } = candidate;
    // With enough of the second tier, only a new profile can still count.
    if (tiers[1].length >= limit && match.profile === last?.profile) continue;
    if ((faults === 0) !== sound) continue;
    let tier: 0 | 1 | 2 = 2;
    if (match !== last) {
      const smalls = seen.get(match.profile);
      tier = !smalls ? 0 : tiers[1].length >= limit || smalls.has(pulleys.small) ? 2 : 1;
      if (tier < 2)
        seen.set(match.profile, (smalls ?? new Set<number | string>()).add(pulleys.small));
    }
    if (tiers[tier].length < limit) tiers[tier].push(candidate);
    last = match;
  }
  return tiers[0].concat(tiers[1], tiers[2]).slice(0, limit);
}

function takeTurns(lists: Candidate[][], limit: number): Candidate[] {
  const taken: Candidate[] = [];
  for (let turn = 0; taken.length < limit && lists.some((list) => turn < list.length); turn++) {
    for (const list of lists) if (turn < list.length) taken.push(list[turn]!);
  }
  return taken.slice(0, limit);
}

/** The `limit` lowest, in order; equals stay as they were. Only those that can be among them are sorted. */
export function lowestBy(candidates: Candidate[], measure: Measure, limit: number): Candidate[] {
  const values = new Float64Array(candidates.length);
  candidates.forEach(
    (one, index) => (values[index] = Math.min(measure(one) ?? Infinity, Number.MAX_VALUE)),
  );
  const highest = values.toSorted()[limit - 1] ?? Infinity;
  const indexes: number[] = [];
  values.forEach((value, index) => value <= highest && indexes.push(index));
  return indexes
    .sort((a, b) => values[a]! - values[b]!)
    .slice(0, limit)
    .map((index) => candidates[index]!);
}
