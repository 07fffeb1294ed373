import type { RuleCode } from "../base/codes";
import type { Duty } from "../base/duty";
import type { SizeOptions, Why } from "../base/results";
import type { Figures } from "../base/types";
import type { Candidate, Match } from "../mechanics/candidate";
import { motorLimits } from "../mechanics/motors";
import { EPSILON } from "../mechanics/tables";
import { least } from "./search";

/** How near the centres asked for, and how near the lowest price, a recommended drive is. */
const CENTRES_PCT = 5;
const PRICE_PCT = 5;

export interface Rule {
  code: RuleCode;
  passes(candidate: Candidate): boolean;
}

/** The rules that apply to a duty, in order. */
export function rulesOf(duty: Duty, options: SizeOptions, toothed = duty.noSlip): Rule[] {
  const { centreMm } = duty;
  const { minPulleyMm } = motorLimits(duty);
  const kind = toothed ? "htd" : "wedge";
  const rules: Rule[] = [{ code: "sound", passes: ({ faults }) => faults === 0 }];
  if (options.priceOf) rules.push({ code: "priced", passes: (one) => one.price() < Infinity });
  if (!namesBelt(duty)) rules.push({ code: kind, passes: ({ match }) => match.kind === kind });
  if (minPulleyMm && duty.drivenRpm !== undefined) {
    rules.push({
      code: "motor-pulley",
      passes: ({ pulleys }) => (pulleys.driverOutsideMm ?? Infinity) >= minPulleyMm,
    });
  }
  if (options.reservePct) rules.push({ code: "reserve", passes: ({ reserved }) => reserved });
  if (centreMm) {
    const slackMm = (centreMm * CENTRES_PCT) / 100;
    rules.push({ code: "centres", passes: (one) => Math.abs(one.centreMm - centreMm) <= slackMm });
  }
  return rules;
}

export function namesBelt({ family, profile }: Duty): boolean {
  return family !== "any" || profile !== undefined;
}

function soundest(candidates: Candidate[]): Candidate[] {
  const fewest = least(candidates, ({ faults }) => faults)?.faults;
  return candidates.filter(({ faults }) => faults === fewest);
}

/** The drives before each rule and after the last. A rule that would leave none is skipped. */
export function sift(candidates: Candidate[], rules: Rule[]): Candidate[][] {
  const pools = [candidates];
  for (const { code, passes } of rules) {
    const pool = pools.at(-1)!;
    const left = pool.filter(passes);
    // A warning that every drive has must not let in those that have others too.
    pools.push(left.length > 0 ? left : code === "sound" ? soundest(pool) : pool);
  }
  return pools;
}

/** For each pair of pulleys, the belt that comes nearest the centres wanted. */
function nearestBelts(pool: Candidate[]): Candidate[] {
  const offMm = ({ centreMm, pulleys }: Candidate): number =>
    Math.abs(centreMm - pulleys.wantedCentreMm);
  const nearestMm = new Map<Match, number>();
  for (const one of pool) {
    if (offMm(one) < (nearestMm.get(one.match) ?? Infinity)) nearestMm.set(one.match, offMm(one));
  }
  return pool.filter((one) => offMm(one) === nearestMm.get(one.match));
}

/** The first in catalogue order whose price is near the lowest; with no prices, the first. */
function settle(pool: Candidate[], { priceOf }: SizeOptions): [Candidate, Why["code"]] {
  const priced = priceOf ? nearestBelts(pool) : [];
  const lowest = least(priced, (one) => one.price())?.price();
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
  rules: Rule[],
  options: SizeOptions,
): Candidate | undefined {
  return candidates.length > 0 ? settle(sift(candidates, rules).at(-1)!, options)[0] : undefined;
}

interface Recommendation {
  recommended: Candidate;
  why: Why;
  nextBest?: Candidate;
  /** The drives that the first rule left. */
  sound: Candidate[];
}

/** `candidates` are in catalogue order, and there is at least one. */
export function recommend(
  candidates: Candidate[],
  duty: Duty,
  options: SizeOptions,
): Recommendation {
  const rules = rulesOf(duty, options);
  const pools = sift(candidates, rules);
  const [recommended, code] = settle(pools.at(-1)!, options);
  const why: Why = { code, met: [], skipped: [], figures: {} };
  const figures: Partial<Record<RuleCode, Figures>> = {
    "motor-pulley": { minPulleyMm: motorLimits(duty).minPulleyMm! },
    reserve: { reservePct: options.reservePct! },
    centres: { centresPct: CENTRES_PCT },
  };
  for (const rule of rules) {
    why[rule.passes(recommended) ? "met" : "skipped"].push(rule.code);
    Object.assign(why.figures, figures[rule.code]);
  }
  if (code === "near-cheapest") why.figures.pricePct = PRICE_PCT;

  const other = ({ match }: Candidate): boolean => match !== recommended.match;
  const stage = pools.findLastIndex((pool) => pool.some(other));
  const nextBest = bestOf(pools[stage]?.filter(other) ?? [], rules.slice(stage), options);
  return { recommended, why, nextBest, sound: pools[1]! };
}
