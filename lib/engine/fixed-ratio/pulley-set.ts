import type { Obstacle } from "../base/codes";
import type { Stock } from "../base/stock";
import type { Mount } from "../mechanics/bushes";
import { seriousCount, type PulleyChoice } from "../mechanics/candidate";
import type { CentreRange } from "../mechanics/centres";
import { billOfMaterials, priceOfParts } from "../mechanics/parts";
import { orderOf } from "./build";
import { pairWarnings } from "./checks";
import { isFlanged, largestMm, touchingMm, type Pair } from "./layout";
import type { Scope } from "./scope";
import { mountOf } from "./stock";

/** Two pulleys in any width. */
export interface PairedPulleys {
  readonly pair: Pair;
  readonly centres: CentreRange;
  readonly speedErrorPct: number;
  /** Those made so far: by size, and by whether the large pulley is flanged. */
  sets: (PulleySet | Obstacle | undefined)[] | undefined;
}

/** Two pulleys in one width, with all that is the same for every belt and profile that runs in them. */
export class PulleySet implements PulleyChoice {
  readonly size: number;
  readonly widthMm: number;
  readonly largestMm: number;
  readonly overhangMm: number;
  readonly rank: number;
  /** How many serious warnings they bring. */
  readonly faults: number;
  private knownPrice: number | undefined = undefined;

  constructor(
    { profile, stock }: Scope,
    private readonly pairing: PairedPulleys,
    readonly sizeIndex: number,
    private readonly both: boolean,
    readonly driver: Mount | undefined,
    readonly driven: Mount | undefined,
    /** Both are on the shelf, or the customer's own. */
    readonly held: boolean,
  ) {
    const { pair } = pairing;
    const known =
      (!driver || driver.maxBoreMm !== undefined) && (!driven || driven.maxBoreMm !== undefined);
    this.size = stock.sizes[sizeIndex]!;
    this.widthMm = profile.faceWidthMm(this.size);
    this.largestMm = largestMm(pair, both);
    this.overhangMm = touchingMm(pair, both);
    this.rank =
      profile.rank(pair, this.size) + (known || profile.boredToOrder ? 0 : UNKNOWN_BORE_RANK);
    this.faults = Number(!known) + seriousCount(pairWarnings(profile, pair, this.size));
  }

  get small(): number {
    return this.pairing.pair.small;
  }
  get driverOutsideMm(): number {
    const { driverIsSmall, smallRim, largeRim } = this.pairing.pair;
    return (driverIsSmall ? smallRim : largeRim).outsideMm;
  }
  get wantedCentreMm(): number {
    return this.pairing.centres.wantedMm;
  }
  get speedErrorPct(): number {
    return this.pairing.speedErrorPct;
  }

  /** With their bushes. Infinity when a part has no price. */
  price({ profile, duty, search }: Scope): number {
    if (this.knownPrice !== undefined) return this.knownPrice;
    const { size, both, driver, driven } = this;
    const { pair } = this.pairing;
    const small = pair.driverIsSmall;
    const parts = billOfMaterials(
      orderOf(profile, pair.driver, size, isFlanged(pair, small, both), driver, duty.driverShaftMm),
      orderOf(
        profile,
        pair.driven,
        size,
        isFlanged(pair, !small, both),
        driven,
        duty.drivenShaftMm,
      ),
      small,
    );
    return (this.knownPrice = priceOfParts(parts, search.options.priceOf));
  }
}

/** A pulley whose bore is not known may not be made at all, so such drives come after all others. */
const UNKNOWN_BORE_RANK = 100;

/** Worked out once for each size, and for whether `both` pulleys are flanged. */
export function pulleySet(
  scope: Scope,
  pairing: PairedPulleys,
  sizeIndex: number,
  both: boolean,
): PulleySet | Obstacle {
  const sets = (pairing.sets ??= new Array(2 * scope.stock.sizes.length));
  return (sets[2 * sizeIndex + (both ? 1 : 0)] ??= makeSet(scope, pairing, sizeIndex, both));
}

function makeSet(
  scope: Scope,
  pairing: PairedPulleys,
  sizeIndex: number,
  both: boolean,
): PulleySet | Obstacle {
  const { profile, stock, duty } = scope;
  const { pair } = pairing;
  const size = stock.sizes[sizeIndex]!;
  if (size >= pair.smallMm && profile.narrowerThanPulley) return "belt-wider-than-pulley";
  if (duty.maxWidthMm && profile.faceWidthMm(size) > duty.maxWidthMm) return "too-wide";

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
  return new PulleySet(scope, pairing, sizeIndex, both, driver, driven, held);
}

function holds({ held }: Stock, pulley: number, size: number): boolean {
  return held.size > 0 && held.get(pulley)?.has(size) === true;
}

function inSeries({ profile, stock }: Scope, pulley: number, size: number): boolean {
  return (
    stock.held.size === 0 || (profile.pulleys.includes(pulley) && profile.sizes.includes(size))
  );
}
