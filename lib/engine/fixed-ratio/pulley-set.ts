import type { Obstacle } from "../base/codes";
import type { Stock } from "../base/stock";
import type { Mount } from "../mechanics/bushes";
import { seriousCount, type PulleyChoice } from "../mechanics/candidate";
import type { Load } from "../mechanics/load";
import { pairWarnings } from "./checks";
import type { Mounts } from "./design";
import { isFlanged, overallMm } from "./layout";
import type { Pairing } from "./pairs";
import type { Scope } from "./scope";
import { mountOf } from "./stock";

/** What the belts round one pair of pulleys share. */
export interface Trial {
  pairing: Pairing;
  load: Load;
  /** On each of the profile's ratings; NaN where there is none. */
  baseKws: number[];
  /** The indexes of the stock belts to try, the nearest first. */
  belts: number[];
  /** The index of the least size that could carry the load. */
  firstSize: number;
  /** By size, and by whether the large pulley is flanged. */
  sets: (PulleySet | Obstacle | undefined)[];
}

/** Two pulleys in one width, with all that does not depend on the belt round them. */
export interface PulleySet extends PulleyChoice {
  scope: Scope;
  size: number;
  sizeIndex: number;
  load: Load;
  mounts: Mounts;
  /** How many serious warnings they bring. */
  faults: number;
  /** Both are on the shelf, or the customer's own. */
  held: boolean;
  /** With their bushes, once it has been asked for. */
  price: number | undefined;
}

/** A pulley whose bore is not known may not be made at all, so such drives come after all others. */
const UNKNOWN_BORE_RANK = 100;

/** Worked out once for each size, and for whether `both` pulleys are flanged. */
export function pulleySet(
  scope: Scope,
  trial: Trial,
  sizeIndex: number,
  both: boolean,
): PulleySet | Obstacle {
  return (trial.sets[2 * (sizeIndex - trial.firstSize) + (both ? 1 : 0)] ??= makeSet(
    scope,
    trial,
    sizeIndex,
    both,
  ));
}

function makeSet(
  scope: Scope,
  trial: Trial,
  sizeIndex: number,
  both: boolean,
): PulleySet | Obstacle {
  const { profile, stock, duty } = scope;
  const { pair, centres, speedErrorPct } = trial.pairing;
  const size = stock.sizes[sizeIndex]!;
  if (size >= pair.smallMm && profile.narrowerThanPulley) return "belt-wider-than-pulley";
  const widthMm = profile.faceWidthMm(size);
  if (widthMm > (duty.maxWidthMm ?? Infinity)) return "too-wide";

  let held = true;
  let driver: Mount | undefined;
  let driven: Mount | undefined;
  if (duty.driverPulley === undefined) {
    held = holds(stock, pair.driver, size);
    if (!held && !inSeries(scope, pair.driver, size)) return "pulley-not-stock";
    driver = mountOf(
      profile,
      stock,
      pair.driver,
      size,
      isFlanged(pair, pair.driverIsSmall, both),
      duty.driverShaftMm,
    );
    if (!driver.fits) return "shaft-does-not-fit";
  }
  if (duty.drivenPulley === undefined) {
    if (!holds(stock, pair.driven, size)) {
      if (!inSeries(scope, pair.driven, size)) return "pulley-not-stock";
      held = false;
    }
    driven = mountOf(
      profile,
      stock,
      pair.driven,
      size,
      isFlanged(pair, !pair.driverIsSmall, both),
      duty.drivenShaftMm,
    );
    if (!driven.fits) return "shaft-does-not-fit";
  }

  const known =
    (!driver || driver.maxBoreMm !== undefined) && (!driven || driven.maxBoreMm !== undefined);
  const smallMm = overallMm(pair, true, both);
  const largeMm = overallMm(pair, false, both);
  return {
    profile: profile.name,
    kind: profile.kind,
    pair: trial,
    driverOutsideMm: (pair.driverIsSmall ? pair.smallRim : pair.largeRim).outsideMm,
    wantedCentreMm: centres.wantedMm,
    small: pair.small,
    rank: profile.rank(pair, size) + (known || profile.boredToOrder ? 0 : UNKNOWN_BORE_RANK),
    speedErrorPct,
    largestMm: Math.max(smallMm, largeMm),
    overhangMm: (smallMm + largeMm) / 2,
    widthMm,
    scope,
    size,
    sizeIndex,
    load: trial.load,
    mounts: { driver, driven },
    faults: scope.faults + Number(!known) + seriousCount(pairWarnings(profile, pair, size)),
    held,
    price: undefined,
  };
}

function holds({ held }: Stock, pulley: number, size: number): boolean {
  return held.size > 0 && held.get(pulley)?.has(size) === true;
}

function inSeries({ profile, stock }: Scope, pulley: number, size: number): boolean {
  return (
    stock.held.size === 0 || (profile.pulleys.includes(pulley) && profile.sizes.includes(size))
  );
}
