import type { RuleCode } from "../base/codes";
import type { Duty } from "../base/duty";
import type { SizeOptions, Why } from "../base/results";
import type { Candidate } from "../mechanics/candidate";
import { motorLimits } from "../mechanics/motors";
import { least } from "./measures";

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

interface Sifted extends Pick<Why, "met" | "skipped"> {
  left: Candidate[];
}

/**
 * The drives that the rules leave, each rule in its turn. A rule that would leave none is skipped.
 * Each has its own call of `filter`, which the compiler can then inline.
 */
export function sift(candidates: Candidate[], rules: Rules): Sifted {
  const { priced, kind, minPulleyMm, reserve, centreMm } = rules;
  const pool: Sifted = { left: candidates, met: [], skipped: [] };
  keep(
    pool,
    "sound",
    candidates.filter(({ faults }) => faults === 0),
  );
  // A warning that every drive has must not let in those that have others too.
  if (pool.skipped.length > 0) pool.left = soundest(candidates);
  if (priced)
    keep(
      pool,
      "priced",
      pool.left.filter((one) => one.price() < Infinity),
    );
  if (kind)
    keep(
      pool,
      kind,
      pool.left.filter(({ match }) => match.kind === kind),
    );
  if (minPulleyMm)
    keep(
      pool,
      "motor-pulley",
      pool.left.filter(({ pulleys }) => (pulleys.driverOutsideMm ?? Infinity) >= minPulleyMm),
    );
  if (reserve)
    keep(
      pool,
      "reserve",
      pool.left.filter(({ reserved }) => reserved),
    );
  if (centreMm) {
    const slackMm = (centreMm * CENTRES_PCT) / 100;
    keep(
      pool,
      "centres",
      pool.left.filter((one) => Math.abs(one.centreMm - centreMm) <= slackMm),
    );
  }
  return pool;
}

function keep(pool: Sifted, rule: RuleCode, passing: Candidate[]): void {
  if (passing.length > 0) pool.left = passing;
  (passing.length > 0 ? pool.met : pool.skipped).push(rule);
}

function soundest(candidates: Candidate[]): Candidate[] {
  const fewest = least(candidates, ({ faults }) => faults)?.faults;
  return candidates.filter(({ faults }) => faults === fewest);
}
