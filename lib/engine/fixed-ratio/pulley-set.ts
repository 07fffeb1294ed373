import type { Obstacle } from "../base/codes";
import type { Stock } from "../base/types";
import {
  seriousCount,
  type Findings,
  type PulleyChoice,
  type Search,
} from "../mechanics/candidate";
import { centreRange } from "../mechanics/centres";
import { powerWarnings, type Load } from "../mechanics/load";
import { pairWarnings } from "./checks";
import { isSmall, shaftMm, type Mounts } from "./design";
import { overallMm, type FixedProfile, type Run } from "./profile";
import { mountOf } from "./stock";

/** One profile's part of a search. */
export interface Scope {
  profile: FixedProfile;
  stock: Stock;
  sizes: number[];
  sizeFactors: number[];
  search: Search;
  findings: Findings;
  /** By size and then by length, as they are asked for. */
  beltPrices: Map<number, number>[];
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

/** `run` is any belt with which the pulleys are flanged alike. */
export function pulleySet(
  scope: Scope,
  run: Run,
  sizeIndex: number,
  load: Load,
): PulleySet | Obstacle {
  const { profile, stock, search } = scope;
  const { duty } = search;
  const { pair } = run;
  const size = scope.sizes[sizeIndex]!;
  if (profile.narrowerThanPulley && size >= pair.smallMm) return "belt-wider-than-pulley";
  const widthMm = profile.faceWidthMm(size);
  if (widthMm > (duty.maxWidthMm ?? Infinity)) return "too-wide";

  const mounts: Mounts = { driver: undefined, driven: undefined };
  let [known, held] = [true, true];
  for (const role of ["driver", "driven"] as const) {
    if ((role === "driver" ? duty.driverPulley : duty.drivenPulley) !== undefined) continue;
    const pulley = pair[role];
    if (!stock.held.get(pulley)?.has(size)) {
      if (
        stock.held.size > 0 &&
        !(profile.pulleys.includes(pulley) && profile.sizes.includes(size))
      )
        return "pulley-not-stock";
      held = false;
    }
    const flanged = profile.flanged(isSmall(run, role), run, duty);
    const mount = mountOf(profile, stock, pulley, size, flanged, shaftMm(duty, role));
    if (!mount.fits) return "shaft-does-not-fit";
    known &&= mount.maxBoreMm !== undefined;
    mounts[role] = mount;
  }

  const smallMm = overallMm(profile, true, run, duty);
  const largeMm = overallMm(profile, false, run, duty);
  return {
    profile: profile.name,
    kind: profile.kind,
    pair,
    driverOutsideMm: profile.outsideDiameterMm(pair.driver),
    wantedCentreMm: centreRange(duty, pair.smallMm, pair.largeMm).wantedMm,
    small: pair.small,
    rank: profile.rank(pair, size) + (known || profile.boredToOrder ? 0 : UNKNOWN_BORE_RANK),
    speedErrorPct: Math.abs(100 * (pair.drivenRpm / duty.drivenRpm! - 1)),
    largestMm: Math.max(smallMm, largeMm),
    overhangMm: (smallMm + largeMm) / 2,
    widthMm,
    scope,
    size,
    sizeIndex,
    load,
    mounts,
    faults:
      Number(!known) +
      seriousCount(powerWarnings(duty, load)) +
      seriousCount(pairWarnings(profile, pair, size, duty)),
    held,
    price: undefined,
  };
}
