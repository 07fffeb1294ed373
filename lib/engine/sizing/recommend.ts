import type { Duty } from "../base/duty";
import type { SizeOptions, Why } from "../base/results";
import type { Candidate, Match } from "../mechanics/candidate";
import { EPSILON } from "../mechanics/tables";
import { least, price } from "./measures";
import { CENTRES_PCT, rulesOf, sift, type Rules } from "./rules";

/** How near the lowest price a recommended drive is. */
const PRICE_PCT = 5;

function offMm({ centreMm, pulleys }: Candidate): number {
  return Math.abs(centreMm - pulleys.wantedCentreMm);
}

/** For each pair of pulleys, the belt that comes nearest the centres wanted. */
function nearestBelts(pool: Candidate[]): Candidate[] {
  const nearestMm = new Map<Match, number>();
  for (const one of pool) {
    if (offMm(one) < (nearestMm.get(one.match) ?? Infinity)) nearestMm.set(one.match, offMm(one));
  }
  return pool.filter((one) => offMm(one) === nearestMm.get(one.match));
}

/** The first in catalogue order whose price is near the lowest; with no prices, the first. */
function settle(pool: Candidate[], { priceOf }: SizeOptions): [Candidate, Why["code"]] {
  const priced = priceOf ? nearestBelts(pool) : [];
  const lowest = least(priced, price)?.price();
  if (lowest === undefined) {
    const { match } = pool[0]!;
    return [nearestBelts(pool.filter((one) => one.match === match))[0]!, "first"];
  }
  const chosen = priced.find((one) => one.price() <= lowest * (1 + PRICE_PCT / 100) + EPSILON)!;
  return [chosen, chosen.price() <= lowest + EPSILON ? "cheapest" : "near-cheapest"];
}

/** Undefined when there is no candidate. */
export function bestOf(
  candidates: Candidate[],
  rules: Rules,
  options: SizeOptions,
): Candidate | undefined {
  return candidates.length > 0 ? settle(sift(candidates, rules).left, options)[0] : undefined;
}

interface Recommendation {
  recommended: Candidate;
  why: Why;
  nextBest?: Candidate;
}

/** `candidates` are in catalogue order, and there is at least one. */
export function recommend(
  candidates: Candidate[],
  duty: Duty,
  options: SizeOptions,
): Recommendation {
  const rules = rulesOf(duty, options);
  const { left: pool, met, skipped } = sift(candidates, rules);
  const [recommended, code] = settle(pool, options);
  const why: Why = { code, met, skipped, figures: {} };
  if (rules.minPulleyMm) why.figures.minPulleyMm = rules.minPulleyMm;
  if (rules.reserve) why.figures.reservePct = options.reservePct!;
  if (rules.centreMm) why.figures.centresPct = CENTRES_PCT;
  if (code === "near-cheapest") why.figures.pricePct = PRICE_PCT;

  const rivals = onOtherPulleys(pool, recommended);
  const nextBest = bestOf(
    rivals.length > 0 ? rivals : onOtherPulleys(candidates, recommended),
    rules,
    options,
  );
  return { recommended, why, nextBest };
}

function onOtherPulleys(candidates: Candidate[], { match }: Candidate): Candidate[] {
  return candidates.filter((candidate) => candidate.match !== match);
}
