import type { Duty } from "../base/duty";
import type { Warning } from "../base/types";
import type { Search } from "./candidate";
import { beltLengthMm } from "./geometry";
import { EPSILON, firstAtLeast, nearestFirst } from "./tables";

const SPREAD = 0.15;

export interface CentreRange {
  minMm: number;
  maxMm: number;
  wantedMm: number;
  /** Nothing limits the centres from above, so the shortest belt that fits is always allowed. */
  open: boolean;
}

/** The centre distances that a duty allows for two pulleys. */
export function centreRange(duty: Duty, smallMm: number, largeMm: number): CentreRange {
  const { centreMm, minCentreMm, maxCentreMm } = duty;
  if (centreMm !== undefined) {
    const minMm = minCentreMm ?? centreMm * (1 - SPREAD);
    return {
      minMm,
      maxMm: maxCentreMm ?? centreMm * (1 + SPREAD),
      wantedMm: centreMm,
      open: false,
    };
  }
  // The least centre distance of VECO technical sheet 10002.
  const ruleMm = largeMm < 3 * smallMm ? (largeMm + smallMm) / 2 + smallMm : 1.2 * largeMm;
  if (maxCentreMm !== undefined) {
    const wantedMm = minCentreMm ? (minCentreMm + maxCentreMm) / 2 : Math.min(ruleMm, maxCentreMm);
    return { minMm: minCentreMm ?? 0, maxMm: maxCentreMm, wantedMm, open: false };
  }
  const minMm = minCentreMm ?? ruleMm;
  const wantedMm = Math.max(minMm, ruleMm);
  return { minMm, maxMm: wantedMm * (1 + 2 * SPREAD), wantedMm, open: true };
}

/** The belt lengths that give a range of centres. */
export interface LengthRange {
  shortestMm: number;
  longestMm: number;
  wantedMm: number;
  open: boolean;
}

export function lengthRange(centres: CentreRange, smallMm: number, largeMm: number): LengthRange {
  return {
    shortestMm: beltLengthMm(smallMm, largeMm, centres.minMm),
    longestMm: beltLengthMm(smallMm, largeMm, centres.maxMm),
    wantedMm: beltLengthMm(smallMm, largeMm, centres.wantedMm),
    open: centres.open,
  };
}

/** The indexes of the stock belts in that range, the nearest to the wanted length first. */
export function lengthsToTry(
  { duty, only }: Search,
  stock: ArrayLike<number>,
  lengths: LengthRange,
): number[] {
  let first = firstAtLeast(stock, lengths.shortestMm);
  let past = first;
  while (past < stock.length && stock[past]! <= lengths.longestMm + 2 * EPSILON) past++;
  if (lengths.open && past === first && first < stock.length) past++;
  // A neighbouring belt may leave a range that was assumed, never a bound that was stated.
  if (only && duty.minCentreMm === undefined && first > 0) first--;
  if (only && duty.maxCentreMm === undefined && past < stock.length) past++;
  return nearestFirst(stock, first, past, lengths.wantedMm);
}

export function centreWarnings(duty: Duty, centreMm: number): Warning[] {
  if (duty.centreMm === undefined) return [];
  const { minMm, maxMm } = centreRange(duty, 0, 0);
  if (centreMm >= minMm - 1e-3 && centreMm <= maxMm + 1e-3) return [];
  return [{ code: "centre-outside-range", serious: false, wantedMm: duty.centreMm }];
}
