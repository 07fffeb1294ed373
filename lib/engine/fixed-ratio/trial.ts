import type { Obstacle } from "../base/codes";
import type { Stock } from "../base/stock";
import type { BeltKind } from "../base/types";
import type { Match } from "../mechanics/candidate";
import { lengthsToTry } from "../mechanics/centres";
import { designLoad, type Load } from "../mechanics/load";
import { EPSILON } from "../mechanics/tables";
import type { Pairing } from "./pairs";
import { carries } from "./rate";
import { Reach } from "./reach";
import type { Scope } from "./scope";

/** What the belts of one profile round one pair of pulleys share. */
export class Trial implements Match {
  readonly profile: string;
  readonly kind: BeltKind;

  constructor(
    readonly scope: Scope,
    readonly pairing: Pairing,
    readonly reach: Reach,
    readonly load: Load,
    /** The indexes of the stock belts to try, the nearest first. */
    readonly belts: number[],
    /** The index of the least size that could carry the load. */
    readonly firstSize: number,
  ) {
    this.profile = scope.profile.name;
    this.kind = scope.profile.kind;
  }

  get leastCentreMm(): number {
    return this.reach.shortest?.centreMm ?? 0;
  }
}

/** Two pulleys ready for their belts, or what stops them in this profile whatever the belt. */
export function trialOf(scope: Scope, pairing: Pairing): Trial | Obstacle {
  const { profile, stock, search, duty, ratings, baseKws, thorough } = scope;
  const { pair } = pairing;
  if (!thorough && !search.only && beyondBelts(stock, pairing)) return "no-belt-length";
  if (!profile.largeEnough(pair, duty)) return "too-few-teeth";
  let bestKw = 0;
  for (let i = 0; i < ratings.length; i++) {
    const kw = (ratings[i]?.baseKw(pair, duty) ?? NaN) * scope.idlerFactor;
    baseKws[i] = kw;
    if (kw > bestKw) bestKw = kw;
  }
  if (bestKw === 0) return "outside-ratings";
  bestKw *= stock.bestLengthFactor * scope.bestWrap;
  if (pair.largeRim.outsideMm > (duty.maxPulleyMm ?? Infinity)) return "pulley-too-large";

  // No load is lighter than the scope's, so a size that fails here fails with any belt.
  let { firstSize } = scope;
  while (!thorough && !carries(bestKw * stock.sizeFactors[firstSize]!, scope.load.designKw)) {
    if (++firstSize > scope.lastSize) return "not-enough-capacity";
  }
  if (!thorough && stock.sizes[firstSize]! >= pair.smallMm && profile.narrowerThanPulley)
    return "belt-wider-than-pulley";

  const reach = (pairing.reach ??= new Reach(scope, pairing.pair, pairing.centres));
  const belts = lengthsToTry(search, stock.lengthsMm, reach.lengths);
  if (belts.length === 0) return "no-belt-length";
  for (let i = 0; i < ratings.length; i++) {
    scope.leastWraps[i] = (reach.shortest && ratings[i]?.wrapFactor(reach.shortest)) ?? NaN;
  }
  const plain = pair.driverIsSmall ? scope.load : designLoad(profile.loadMethod, duty, pair.ratio);
  const load = profile.adjustLoad?.(plain, pair, duty) ?? plain;
  return new Trial(scope, pairing, reach, load, belts, firstSize);
}

/** True when plain bounds on the length show that no stock belt can give these centres. */
function beyondBelts({ lengthsMm }: Stock, { pair, centres }: Pairing): boolean {
  const arcsMm = (Math.PI * (pair.smallMm + pair.largeMm)) / 2;
  if (lengthsMm[lengthsMm.length - 1]! < 2 * centres.minMm + arcsMm - EPSILON) return true;
  return !centres.open && lengthsMm[0]! > 2 * centres.maxMm + Math.PI * pair.largeMm + EPSILON;
}
