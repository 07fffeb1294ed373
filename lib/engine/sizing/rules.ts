import type { RuleCode } from "../base/codes";
import type { Duty } from "../base/duty";
import type { SizeOptions, Why } from "../base/results";
import type { Candidate } from "../mechanics/candidate";
import { motorLimits } from "../mechanics/motors";

/** How near the centres asked for a recommended drive is. */
export const CENTRES_PCT = 5;

/** What a recommended drive should be, besides sound. A rule that does not apply is false or undefined. */
export interface Rules {
  priced: boolean;
  kind: "wedge" | "htd" | undefined;
  minPulleyMm: number | undefined;
  reserve: boolean;
  centreMm: number | undefined;
}

export const NO_RULES: Rules = {
  priced: false,
  kind: undefined,
  minPulleyMm: undefined,
  reserve: false,
  centreMm: undefined,
};

export function rulesOf(duty: Duty, options: SizeOptions, toothed = duty.noSlip): Rules {
  return {
    priced: options.priceOf !== undefined,
    kind: namesBelt(duty) ? undefined : toothed ? "htd" : "wedge",
    minPulleyMm: duty.drivenRpm === undefined ? undefined : motorLimits(duty).minPulleyMm,
    reserve: Boolean(options.reservePct),
    centreMm: duty.centreMm,
  };
}

export function namesBelt({ family, profile }: Duty): boolean {
  return family !== "any" || profile !== undefined;
}

/** Breaking a rule weighs more than breaking all those after it. Each serious warning counts as "sound" does. */
const WEIGHTS: Record<RuleCode, number> = {
  sound: 32,
  priced: 16,
  wedge: 8,
  htd: 8,
  "motor-pulley": 4,
  reserve: 2,
  centres: 1,
};

/** The weight of the rules that a drive breaks. Past `most`, the costly ones are not looked at. */
function demeritsOf(one: Candidate, rules: Rules, most: number): number {
  const { priced, kind, minPulleyMm, reserve, centreMm } = rules;
  let sum = one.faults * WEIGHTS.sound;
  if (kind && one.match.kind !== kind) sum += WEIGHTS.wedge;
  if (sum > most) return sum;
  if (minPulleyMm && (one.pulleys.driverOutsideMm ?? Infinity) < minPulleyMm)
    sum += WEIGHTS["motor-pulley"];
  if (reserve && !one.reserved) sum += WEIGHTS.reserve;
  if (priced && sum <= most && one.price() === Infinity) sum += WEIGHTS.priced;
  if (centreMm && sum <= most && Math.abs(one.centreMm - centreMm) > (centreMm * CENTRES_PCT) / 100)
    sum += WEIGHTS.centres;
  return sum;
}

/** The drives that the rules leave, each rule in its turn. A rule that would leave none is skipped. */
export function sift(candidates: Candidate[], rules: Rules): Candidate[] {
  let left: Candidate[] = [];
  let fewest = Infinity;
  for (const candidate of candidates) {
    const demerits = demeritsOf(candidate, rules, fewest);
    if (demerits > fewest) continue;
    if (demerits < fewest) left = [];
    fewest = demerits;
    left.push(candidate);
  }
  return left;
}

/** The rules that apply, in order, by whether a drive meets them. */
export function verdictsOf(one: Candidate, rules: Rules): Pick<Why, "met" | "skipped"> {
  const codes: RuleCode[] = ["sound"];
  if (rules.priced) codes.push("priced");
  if (rules.kind) codes.push(rules.kind);
  if (rules.minPulleyMm) codes.push("motor-pulley");
  if (rules.reserve) codes.push("reserve");
  if (rules.centreMm) codes.push("centres");
  const demerits = demeritsOf(one, rules, Infinity);
  const skipped = codes.filter((code) =>
    code === "sound" ? one.faults : demerits & WEIGHTS[code],
  );
  return { met: codes.filter((code) => !skipped.includes(code)), skipped };
}
