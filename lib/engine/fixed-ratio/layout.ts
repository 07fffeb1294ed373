import type { Service } from "../base/duty";
import type { Rim } from "../base/stock";
import { beltSpeedMs, centreDistanceMm, wrapDeg } from "../mechanics/geometry";

/** Two pulleys at speed. Their sizes are in the profile's unit. */
export class Pair {
  /** True for equal pulleys too. */
  readonly driverIsSmall: boolean;
  readonly smallRim: Rim;
  readonly largeRim: Rim;
  readonly smallRpm: number;
  readonly drivenRpm: number;
  readonly beltSpeedMs: number;
  /** The faster pulley's speed over the slower one's. */
  readonly ratio: number;

  constructor(driver: Rim, driven: Rim, driverRpm: number, cordOffsetMm = 0) {
    this.driverIsSmall = driver.size <= driven.size;
    this.smallRim = this.driverIsSmall ? driver : driven;
    this.largeRim = this.driverIsSmall ? driven : driver;
    this.drivenRpm = (driverRpm * (driver.size + cordOffsetMm)) / (driven.size + cordOffsetMm);
    this.smallRpm = this.driverIsSmall ? driverRpm : this.drivenRpm;
    this.beltSpeedMs = beltSpeedMs(this.smallMm + cordOffsetMm, this.smallRpm);
    this.ratio = (this.large + cordOffsetMm) / (this.small + cordOffsetMm);
  }

  get small(): number {
    return this.smallRim.size;
  }
  get large(): number {
    return this.largeRim.size;
  }
  get driver(): number {
    return this.driverIsSmall ? this.small : this.large;
  }
  get driven(): number {
    return this.driverIsSmall ? this.large : this.small;
  }
  get smallMm(): number {
    return this.smallRim.pitchMm;
  }
  get largeMm(): number {
    return this.largeRim.pitchMm;
  }
}

/** A pair with a belt round it. */
export class Run {
  constructor(
    readonly pair: Pair,
    readonly lengthMm: number,
    readonly centreMm: number,
  ) {}

  get wrapDeg(): number {
    return wrapDeg(this.pair.smallMm, this.pair.largeMm, this.centreMm);
  }
}

/** Undefined when the belt is too short to go round. */
export function runOf(pair: Pair, lengthMm: number): Run | undefined {
  const centreMm = centreDistanceMm(pair.smallMm, pair.largeMm, lengthMm);
  return centreMm === undefined ? undefined : new Run(pair, lengthMm, centreMm);
}

/** From this many small diameters between centres, the large pulley is flanged too. */
const BOTH_FLANGED_FROM = 8;

/** A toothed drive's small pulley is always flanged. This says whether the large one is. */
export function bothFlanged(
  { largeRim, smallMm }: Pair,
  centreMm: number,
  service: Service,
): boolean {
  if (largeRim.flangedMm === undefined) return false;
  return largeRim.soldFlanged || service.verticalShafts || centreMm >= BOTH_FLANGED_FROM * smallMm;
}

export function isFlanged({ smallRim }: Pair, small: boolean, both: boolean): boolean {
  return small ? smallRim.flangedMm !== undefined : both;
}

/** A pulley's diameter, over its flanges if it has any. */
function overallMm({ smallRim, largeRim }: Pair, small: boolean, both: boolean): number {
  const { flangedMm, outsideMm } = small ? smallRim : largeRim;
  return small || both ? (flangedMm ?? outsideMm) : outsideMm;
}

/** The centres at which the pulleys, or their flanges, touch. */
export function touchingMm(pair: Pair, both: boolean): number {
  return (overallMm(pair, true, both) + overallMm(pair, false, both)) / 2;
}

/** The larger overall diameter. */
export function largestMm(pair: Pair, both: boolean): number {
  return Math.max(overallMm(pair, true, both), overallMm(pair, false, both));
}
