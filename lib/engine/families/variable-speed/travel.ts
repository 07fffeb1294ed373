import type { EndPosition } from "../../base/types";
import { beltLengthMm, beltSpeedMs, centreDistanceMm, wrapDeg } from "../../mechanics/geometry";
import { round, significant } from "../../mechanics/tables";
import type { Model } from "./models";

/** Pitch diameters: the driver's, then the driven pulley's. */
export type Position = readonly [number, number];

export interface Travel {
  centreMm: number;
  slow: Position;
  fast: Position;
}

/** The diameter within a pulley's limits at which the belt is taut. Length grows with either diameter. */
function taut(model: Model, otherMm: number, centreMm: number, lengthMm: number): number {
  let [low, high] = [model.minPitchMm, model.maxPitchMm];
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (beltLengthMm(middle, otherMm, centreMm) < lengthMm) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * The belt sets the centres at the slow end. The centres then stay fixed, so the fast end is where
 * the first of the two pulleys reaches its limit.
 */
export function travelOf(driver: Model, driven: Model, lengthMm: number): Travel | undefined {
  const centreMm = centreDistanceMm(driver.minPitchMm, driven.maxPitchMm, lengthMm);
  if (centreMm === undefined || centreMm <= (driver.outsideMm + driven.outsideMm) / 2)
    return undefined;
  const drivenStopsFirst = beltLengthMm(driver.maxPitchMm, driven.minPitchMm, centreMm) > lengthMm;
  const fast: Position = drivenStopsFirst
    ? [taut(driver, driven.minPitchMm, centreMm, lengthMm), driven.minPitchMm]
    : [driver.maxPitchMm, taut(driven, driver.maxPitchMm, centreMm, lengthMm)];
  return { centreMm, slow: [driver.minPitchMm, driven.maxPitchMm], fast };
}

/** The driver's diameter at which a belt, at these centres, gives a ratio of driven to driver speed. */
export function stopDiameterMm(
  { slow, fast, centreMm }: Travel,
  lengthMm: number,
  ratio: number,
): number {
  let [low, high] = [slow[0], fast[0]];
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (beltLengthMm(middle, middle / ratio, centreMm) < lengthMm) low = middle;
    else high = middle;
  }
  return low;
}

export function drivenRpm([driverMm, drivenMm]: Position, driverRpm: number): number {
  return (driverRpm * driverMm) / drivenMm;
}

export function endPosition(position: Position, centreMm: number, driverRpm: number): EndPosition {
  const [driverMm, drivenMm] = position;
  return {
    driverPitchDiameterMm: round(driverMm, 2),
    drivenPitchDiameterMm: round(drivenMm, 2),
    drivenRpm: significant(drivenRpm(position, driverRpm), 1),
    beltSpeedMs: significant(beltSpeedMs(driverMm, driverRpm)),
    wrapDeg: round(wrapDeg(driverMm, drivenMm, centreMm), 2),
  };
}
