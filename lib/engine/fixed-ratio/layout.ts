import type { Service } from "../base/duty";
import type { Rim } from "../base/stock";
import { beltSpeedMs, centreDistanceMm, wrapDeg } from "../mechanics/geometry";

/** Two pulleys at speed. Their sizes are in the profile's unit. */
export interface Pair {
  driver: number;
  driven: number;
  small: number;
  large: number;
  /** True for equal pulleys too. */
  driverIsSmall: boolean;
  /** The faster pulley's speed over the slower one's. */
  ratio: number;
  smallRim: Rim;
  largeRim: Rim;
  smallMm: number;
  largeMm: number;
  smallRpm: number;
  drivenRpm: number;
  beltSpeedMs: number;
}

/** A pair with a belt round it. */
export interface Run {
  pair: Pair;
  lengthMm: number;
  centreMm: number;
  wrapDeg: number;
}

export function pairOfRims(driver: Rim, driven: Rim, driverRpm: number, cordOffsetMm = 0): Pair {
  const driverIsSmall = driver.size <= driven.size;
  const small = driverIsSmall ? driver : driven;
  const large = driverIsSmall ? driven : driver;
  const drivenRpm = (driverRpm * (driver.size + cordOffsetMm)) / (driven.size + cordOffsetMm);
  const smallRpm = driverIsSmall ? driverRpm : drivenRpm;
  return {
    driver: driver.size,
    driven: driven.size,
    small: small.size,
    large: large.size,
    driverIsSmall,
    ratio: (large.size + cordOffsetMm) / (small.size + cordOffsetMm),
    smallRim: small,
    largeRim: large,
    smallMm: small.pitchMm,
    largeMm: large.pitchMm,
    smallRpm,
    drivenRpm,
    beltSpeedMs: beltSpeedMs(small.pitchMm + cordOffsetMm, smallRpm),
  };
}

/** Undefined when the belt is too short to go round. */
export function runOf(pair: Pair, lengthMm: number): Run | undefined {
  const centreMm = centreDistanceMm(pair.smallMm, pair.largeMm, lengthMm);
  if (centreMm === undefined) return undefined;
  return { pair, lengthMm, centreMm, wrapDeg: wrapDeg(pair.smallMm, pair.largeMm, centreMm) };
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
export function overallMm({ smallRim, largeRim }: Pair, small: boolean, both: boolean): number {
  const { flangedMm, outsideMm } = small ? smallRim : largeRim;
  return small || both ? (flangedMm ?? outsideMm) : outsideMm;
}
