import type { Obstacle } from "../base/codes";
import type { Stock } from "../base/stock";
import type { BeltKind } from "../base/types";
import type { Match } from "../mechanics/candidate";
import { lengthRange, lengthsToTry } from "../mechanics/centres";
import { designLoad, type Load } from "../mechanics/load";
import { EPSILON } from "../mechanics/tables";
import type { Pairing } from "./pairs";
import { carries } from "./rate";
import type { Scope } from "./scope";

/** What the belts of one profile round one pair of pulleys share. */
export class Trial implements Match {
  constructor(
    readonly scope: Scope,
    readonly pairing: Pairing,
    readonly load: Load,
    /** The indexes of the stock belts to try, the nearest first. */
    readonly belts: number[],
    /** The index of the least size that could carry the load. */
    readonly firstSize: number,
  ) {}

  get profile(): string {
    return this.scope.profile.name;
  }
  get kind(): BeltKind {
    return this.scope.profile.kind;
  }
}

/** Two pulleys ready for their belts, or what stops them in this profile whatever the belt. */
export function trialOf(scope: Scope, pairing: Pairing): Trial | Obstacle {
  const { profile, stock, search, duty, ratings, baseKws, thorough } = scope;
  const { pair, centres } = pairing;
  if (!thorough && !search.only && beyondBelts(stock, pairing)) return "no-belt-length";
  if (!profile.largeEnough(pair, duty)) return "too-few-teeth";
  let bestKw = 0;
  for (let i = 0; i < ratings.length; i++) {
    baseKws[i] = ratings[i]?.baseKw(pair, duty) ?? NaN;
    bestKw = Math.max(bestKw, (baseKws[i] || 0) * stock.bestLengthFactor * scope.bestFactor);
  }
  if (bestKw === 0) return "outside-ratings";
  if (pair.largeRim.outsideMm > (duty.maxPulleyMm ?? Infinity)) return "pulley-too-large";

  // No load is lighter than the scope's, so a size that fails here fails with any belt.
  let { firstSize } = scope;
  while (!thorough && !carries(bestKw * stock.sizeFactors[firstSize]!, scope.load.designKw)) {
    if (++firstSize > scope.lastSize) return "not-enough-capacity";
  }
  if (!thorough && stock.sizes[firstSize]! >= pair.smallMm && profile.narrowerThanPulley)
    return "belt-wider-than-pulley";

  pairing.lengths ??= lengthRange(centres, pair.smallMm, pair.largeMm);
  const belts = lengthsToTry(search, stock.lengthsMm, pairing.lengths);
  if (belts.length === 0) return "no-belt-length";
  const plain = pair.driverIsSmall ? scope.load : designLoad(profile.loadMethod, duty, pair.ratio);
  const load = profile.adjustLoad?.(plain, pair, duty) ?? plain;
  return new Trial(scope, pairing, load, belts, firstSize);
}

/** True when plain bounds on the length show that no stock belt can give these centres. */
function beyondBelts({ lengthsMm }: Stock, { pair, centres }: Pairing): boolean {
  const arcsMm = (Math.PI * (pair.smallMm + pair.largeMm)) / 2;
  if (lengthsMm[lengthsMm.length - 1]! < 2 * centres.minMm + arcsMm - EPSILON) return true;
  return !centres.open && lengthsMm[0]! > 2 * centres.maxMm + Math.PI * pair.largeMm + EPSILON;
}
