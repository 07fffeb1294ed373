/**
 * The rating methods written a second time, plainly and slowly. Only the printed tables are shared
 * with the engine: misprints are found afresh from the fitted models, not taken from its errata.
 */
import type { Duty } from "@/lib/engine";
import { printedRatings as htdTables } from "@/lib/engine/families/htd/ratings";
import type { PrintedTable } from "@/lib/engine/mechanics/rating-table";
import { printedRatings as timingTables } from "@/lib/engine/families/timing/ratings";
import {
  printedRatings as wedgeTables,
  type WedgeSection,
} from "@/lib/engine/families/wedge/ratings";

/** NaN outside the points. */
export function lerp(xs: number[], ys: number[], x: number) {
  const exact = xs.findIndex((value) => Math.abs(value - x) < 1e-9);
  if (exact >= 0) return ys[exact] ?? NaN;
  const i = xs.findIndex((value) => value > x);
  if (i < 1) return NaN;
  return ys[i - 1]! + (((ys[i] ?? NaN) - ys[i - 1]!) * (x - xs[i - 1]!)) / (xs[i]! - xs[i - 1]!);
}

type Mend = (kw: number, size: number, rpm: number) => number;

export function lookUp(table: PrintedTable, size: number, rpm: number, mend: Mend = (kw) => kw) {
  const bySize = table.rows.map(([row, cells]) =>
    lerp([0, ...table.rpm], [0, ...cells.map((kw, i) => mend(kw, row, table.rpm[i]!))], rpm),
  );
  return lerp(
    table.rows.map(([row]) => row),
    bySize,
    size,
  );
}

// prettier-ignore
const strength: Record<string, number[]> = {
  XL: [5.08, 179.5, 0.0649], L: [9.525, 241.4, 0.0956], H: [12.7, 614.5, 0.132], XH: [22.225, 848.2, 0.314], XXH: [31.75, 1039.8, 0.403],
};

export function timingModelKw(profile: string, teeth: number, rpm: number) {
  const [pitch, tension, mass] = strength[profile] as [number, number, number];
  const v = (teeth * pitch * rpm) / 60_000;
  return ((tension - mass * v ** 2) * v) / 1000;
}

// prettier-ignore
const models: Record<string, number[]> = {
  SPZ: [0.050154, 1.7303, 1.1743e-8, 0.0058161, 0.0987, 0.1484, 0.1912],
  SPA: [0.085802, 4.1251, 1.8624e-8, 0.010068, 0.2345, 0.3645, 0.4514],
  SPB: [0.14045, 9.2346, 3.2499e-8, 0.016096, 0.5261, 0.8184, 1.0049],
  SPC: [0.25988, 24.986, 5.7322e-8, 0.030381, 1.4601, 2.2431, 2.7722],
  Z: [0.020262, 0.51608, 8.0354e-9, 0.002598, 0, 0, 0],
  A: [0.0514846, 1.95319, 1.32109e-8, 0.00793836, 0.1081, 0.173, 0.1945],
  B: [0.0813279, 4.36015, 2.17882e-8, 0.0123079, 0.2414, 0.3863, 0.4342],
  C: [0.134393, 10.2192, 3.69957e-8, 0.0196217, 0.5657, 0.9053, 1.0177],
  D: [0.247848, 29.3401, 7.13204e-8, 0.0349281, 1.6237, 2.5998, 2.9221],
  E: [0.316118, 49.4509, 9.97438e-8, 0.0449819, 2.7373, 4.3809, 4.9247],
};

/** `band` counts the ratio steps passed, from 0 to 3. */
export function vModelKw(profile: string, d: number, rpm: number, band: number) {
  const [c1, c2, c3, c4, ...added] = models[profile] as [
    number,
    number,
    number,
    number,
    ...number[],
  ];
  const x = (d * rpm) / 1000;
  return x * (c1 - c2 / d - c3 * x ** 2 - c4 * Math.log10(x)) + ([0, ...added][band]! * rpm) / 1000;
}

const hundredths = (kw: number) => Math.round(kw * 100) / 100;
export const mendTiming = (printed: number, model: number) =>
  Math.abs(printed - model) > 0.012 + 0.012 * model ? hundredths(model) : printed;
export const mendWedge = (printed: number, model: number) =>
  Math.abs(printed - model) > 0.05 + 0.035 * model ? hundredths(model) : printed;

export const standsAsPrinted = (profile: string, d: number, rpm: number) =>
  (profile === "SPZ" && rpm === 6000) || (profile === "SPC" && d === 560 && rpm === 1440);

// prettier-ignore
const classical: Record<string, number[]> = {
  Z: [50, 140, 1420], A: [71, 180, 1730], B: [112, 280, 2280], C: [180, 450, 3808], D: [355, 900, 6375], E: [500, 1000, 7180],
};

/** Per inch of width, at the narrowest HTD width, or per V-belt. NaN when there is no rating. */
export function baseKw(profile: string, small: number, rpm: number, ratio: number, v: number) {
  if (profile === "XH") return v <= 30 ? timingModelKw(profile, small, rpm) : NaN;
  if (profile === "XXH") return v <= 30 && rpm <= 1800 ? timingModelKw(profile, small, rpm) : NaN;
  if (profile === "8M" || profile === "14M") return 0.96 * lookUp(htdTables[profile], small, rpm);
  if (profile === "XL" || profile === "L" || profile === "H") {
    const table: PrintedTable = timingTables[profile];
    if (small < table.rows[0]![0]) return rpm <= 5000 ? timingModelKw(profile, small, rpm) : NaN;
    if (small > table.rows.at(-1)![0]) {
      const inRange = profile === "H" ? small * rpm <= 48 * 4600 : rpm <= table.rpm.at(-1)!;
      return inRange ? timingModelKw(profile, small, rpm) : NaN;
    }
    return lookUp(table, small, rpm, (kw, z, n) => mendTiming(kw, timingModelKw(profile, z, n)));
  }
  if (profile in classical) {
    const [min, max] = classical[profile]!;
    if (small < min! || small > max! || v > 30 || (profile === "Z" && rpm > 6000)) return NaN;
    if (profile === "Z" && rpm < 100) return (vModelKw(profile, small, 100, 0) * rpm) / 100;
    return vModelKw(
      profile,
      small,
      rpm,
      [1.06, 1.27, 1.58].filter((from) => ratio >= from - 1e-9).length,
    );
  }
  const byRatio = wedgeTables[profile as WedgeSection].map((table, band) =>
    lookUp(table, small, rpm, (kw, d, n) =>
      standsAsPrinted(profile, d, n) ? kw : mendWedge(kw, vModelKw(profile, d, n, band)),
    ),
  );
  return lerp([1, 1.2, 1.5, 3], byRatio, Math.min(ratio, 3));
}

// prettier-ignore
const bandEnds: Record<string, number[]> = {
  SPZ: [710, 950, 1250, 1500, 2120, 2800], SPA: [950, 1250, 1700, 2360, 3150], SPB: [1400, 1900, 2500, 3350, 4500], SPC: [2360, 3000, 4000],
  "8M": [600, 880, 1200, 1760], "14M": [1190, 1610, 1890, 2450, 3150],
};

export function lengthFactor(profile: string, lengthMm: number) {
  if (profile in classical) return 1 + Math.log10(lengthMm / classical[profile]![2]!) / 2;
  if (!(profile in bandEnds)) return 1;
  const band = bandEnds[profile]!.filter((end) => lengthMm > end).length;
  if (profile === "14M") return [0.8, 0.9, 0.95, 1, 1.05, 1.1][band]!;
  return 0.8 + band * (profile === "8M" ? 0.1 : 0.05);
}

// prettier-ignore
export function wrapFactor(family: string, small: number, wrapDeg: number) {
  if (family === "wedge") {
    const factors = [1, 0.99, 0.97, 0.96, 0.94, 0.92, 0.9, 0.88, 0.87, 0.85, 0.83, 0.8, 0.77, 0.75, 0.72, 0.69];
    return lerp(factors.map((_, i) => i / 10), factors, 2 * Math.cos((wrapDeg * Math.PI) / 360));
  }
  if (family === "classical") {
    return lerp([91, 99, 106, 113, 120, 127, 133, 139, 145, 151, 157, 163, 169, 174, 180], [0.7, 0.73, 0.77, 0.8, 0.82, 0.85, 0.87, 0.89, 0.91, 0.93, 0.94, 0.96, 0.97, 0.99, 1], wrapDeg);
  }
  return Math.min(1, 0.2 * (Math.floor((small * wrapDeg) / 360 + 1e-7) - 1));
}

// prettier-ignore
export function widthFactor(profile: string, widthMm: number) {
  const factors: Record<number, number> =
    profile === "8M" ? { 20: 1, 30: 1.58, 50: 2.73, 85: 4.74 }
    : profile === "14M" ? { 40: 1, 55: 1.5, 85: 2.5, 115: 3.47, 170: 5.28 }
    : { 6.35: 0.15, 9.525: 0.28, 12.7: 0.42, 19.05: 0.71, 25.4: 1, 38.1: 1.56, 50.8: 2.14, 76.2: 3.36, 101.6: 4.76, 127: 6.15 };
  return factors[widthMm]!;
}

// prettier-ignore
export function minimumTeeth(profile: string, rpm: number) {
  if (profile === "XXH") return rpm < 900 ? 22 : rpm <= 1200 ? 24 : 26;
  const teeth = { XL: [10, 10, 11, 12, 14, 15], L: [12, 12, 14, 16, 18, 19], H: [14, 16, 18, 20, 21, 22], XH: [22, 24, 26, 28, 28, 28] }[profile];
  return teeth ? Math.round(lerp([750, 1000, 1500, 3000, 4000, 5000], teeth, Math.min(5000, Math.max(750, rpm))) + 1e-9) : 0;
}

/** For the three machines and two cage motors of the seeded duties, at 8, 16 or 24 hours. */
export const designKw = (family: string, duty: Duty, speedUp: number) =>
  Math.max(duty.motorKw, correctedKw(family, duty, speedUp));

function correctedKw(family: string, duty: Duty, speedUp: number) {
  const machine = ["pump-centrifugal", "fan-centrifugal", "compressor-piston"].indexOf(
    duty.machine!,
  );
  const direct = duty.primeMover === "cage-direct";
  const shifts = duty.hoursPerDay / 8 - 1;
  const byInertia = 1 + 0.1 * machine + 0.1 * shifts + (direct ? 0.2 : 0);
  if (family.endsWith("wedge")) return duty.motorKw * byInertia;
  const kw = duty.absorbedKw ?? duty.motorKw;
  if (family.endsWith("classical") || family === "ribbed")
    return kw * Math.max(byInertia, [1.1, 1.1, 1.5][machine]! + (direct ? 0.1 : 0));
  const k1 = (direct ? [1.7, 1.9, 2.2] : [1.5, 1.6, 2])[machine]!;
  return (
    kw *
    (k1 +
      0.2 * (shifts - 1) +
      0.1 * [1.25, 1.7500001, 2.5, 3.5].filter((from) => speedUp >= from).length)
  );
}
