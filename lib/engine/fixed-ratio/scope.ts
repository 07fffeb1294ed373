import type { Duty } from "../base/duty";
import type { BeltGrade, Stock } from "../base/stock";
import {
  mostLoadPct,
  seriousCount,
  shared,
  type Findings,
  type Search,
} from "../mechanics/candidate";
import { designLoad, powerWarnings, type Load } from "../mechanics/load";
import { jamWarnings } from "./checks";
import { ratingOf } from "./design";
import { sizeOf, type FixedProfile, type Rating } from "./profile";
import { idlerFactor } from "./rate";
import { stockOf } from "./stock";

/** One profile's part of a search, with what its inner loops need to hand. */
export interface Scope {
  profile: FixedProfile;
  stock: Stock;
  search: Search;
  duty: Duty;
  findings: Findings;
  thorough: boolean;
  /** The indexes of the stock sizes that may be used. */
  firstSize: number;
  lastSize: number;
  /** The profile's ratings, with a gap for each that this search cannot use. */
  ratings: (Rating | undefined)[];
  /** What each gives for the pair that is being tried, with its idler; NaN where it gives nothing. */
  baseKws: number[];
  /** Each one's wrap factor for that pair at its shortest centres; NaN where that is no guide. */
  leastWraps: number[];
  /** The grade of a belt that is not on the shelf, and the index of its rating. */
  unknownGrade: BeltGrade | undefined;
  usualRating: number;
  idlerFactor: number;
  /** The highest wrap factor. */
  bestWrap: number;
  /** Capacity over design power, in a drive that leaves the reserve. */
  reserveFactor: number;
  maxFlexHz: number;
  oneGrade: boolean;
  /** That of a drive that does not speed up. */
  load: Load;
  /** The serious warnings that come of the duty alone. */
  faults: number;
  /** By size and then by length, as they are asked for. */
  beltPrices: (number | undefined)[][];
}

const UNKNOWN_BRAND: BeltGrade = {};

/** Undefined when the duty asks for a width that is not a stock one. */
export function scopeOf(
  profile: FixedProfile,
  search: Search,
  findings: Findings,
): Scope | undefined {
  const { duty, options } = search;
  const stock = stockOf(profile, options.shelf);
  const pinned = sizeOf(profile, duty);
  const firstSize = pinned === undefined ? 0 : stock.sizes.indexOf(pinned);
  if (firstSize < 0) return undefined;
  const unknownGrade = options.shelf && UNKNOWN_BRAND;
  const usual = ratingOf(profile, duty.basis, unknownGrade);
  const byBrand = options.shelf !== undefined && duty.basis === undefined;
  const load = shared(search, profile.loadMethod, () => designLoad(profile.loadMethod, duty, 1));
  return {
    profile,
    stock,
    search,
    duty,
    findings,
    thorough: search.thorough === true,
    firstSize,
    lastSize: pinned === undefined ? stock.sizes.length - 1 : firstSize,
    ratings: profile.ratings.map((rating) => (byBrand || rating === usual ? rating : undefined)),
    baseKws: [NaN],
    leastWraps: [NaN],
    unknownGrade,
    usualRating: profile.ratings.indexOf(usual),
    idlerFactor: idlerFactor(profile, duty),
    bestWrap: usual.bestWrapFactor ?? 1,
    reserveFactor: 100 / mostLoadPct(options),
    maxFlexHz: profile.maxFlexHz ?? Infinity,
    oneGrade: profile.sizedBy === "belts",
    load,
    faults: seriousCount(powerWarnings(duty, load)) + seriousCount(jamWarnings(profile, duty)),
    beltPrices: [],
  };
}
