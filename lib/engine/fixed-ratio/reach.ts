import type { Obstacle } from "../base/codes";
import type { Duty } from "../base/duty";
import { lengthRange, type CentreRange, type LengthRange } from "../mechanics/centres";
import { spanMm } from "../mechanics/geometry";
import { bothFlanged, largestMm, Run, touchingMm, type Pair } from "./layout";
import type { Scope } from "./scope";

/** What holds for two pulleys at all the centres that a duty allows, whatever the profile. */
export class Reach {
  readonly lengths: LengthRange;
  /** Whether both pulleys are flanged at the shortest centres. */
  readonly both: boolean;
  /**
   * The pulleys at the shortest centres, where they have the least wrap. It stands in for a belt's
   * own run, so it is absent if the pulleys clash there or change their flanges further apart.
   */
  readonly shortest: Run | undefined;
  /** The least that a kilowatt can load a shaft: no method tensions the two strands to less than the pull. */
  readonly leastNPerKw: number;

  constructor({ duty, search, thorough }: Scope, pair: Pair, centres: CentreRange) {
    const { minMm, maxMm, open } = centres;
    this.lengths = lengthRange(centres, pair.smallMm, pair.largeMm);
    this.both = bothFlanged(pair, minMm, duty);
    const steady =
      !thorough &&
      !search.only &&
      this.both === bothFlanged(pair, open ? Infinity : maxMm, duty) &&
      !clashAt(pair, minMm, this.both, duty);
    this.shortest = steady ? new Run(pair, this.lengths.shortestMm, minMm) : undefined;
    this.leastNPerKw = steady
      ? (1000 * spanMm(pair.smallMm, pair.largeMm, minMm)) / (pair.beltSpeedMs * minMm)
      : 0;
  }
}

/** Whether the pulleys, over their flanges, touch each other or pass the room that they have. */
export function clashAt(
  pair: Pair,
  centreMm: number,
  both: boolean,
  duty: Duty,
): Obstacle | undefined {
  if (centreMm <= touchingMm(pair, both)) return "pulleys-overlap";
  return duty.maxPulleyMm && largestMm(pair, both) > duty.maxPulleyMm
    ? "pulley-too-large"
    : undefined;
}
