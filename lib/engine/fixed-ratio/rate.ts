import type { BeltGrade, Installation, Step } from "../base/types";
import { spanMm } from "../mechanics/geometry";
import type { Load } from "../mechanics/load";
import { put, step } from "../mechanics/steps";
import { EPSILON, significant } from "../mechanics/tables";
import type { Design } from "./design";
import { beltCount } from "./profile";

export function deratingFactor(grade: BeltGrade | undefined, steps?: Step[]): number {
  if (!grade?.deratingPct) return 1;
  const factor = 1 - grade.deratingPct / 100;
  steps?.push(
    step(
      "derating-factor",
      "Cb = 1 − r / 100",
      put`1 − ${grade.deratingPct} / 100`,
      factor,
      "",
      "given",
    ),
  );
  return factor;
}

/** The capacity of one belt, rib or unit of width. The search multiplies the same factors, each in its own loop. */
export function unitKw(
  { run, service, rating, grade }: Design,
  steps?: Step[],
): number | undefined {
  const baseKw = rating.baseKw(run.pair, service, steps);
  const length = rating.lengthFactor(run.lengthMm, steps);
  const wrap = rating.wrapFactor(run, steps);
  if (baseKw === undefined || length === undefined || wrap === undefined) return undefined;
  return baseKw * length * wrap * deratingFactor(grade, steps);
}

export function capacityKw(design: Design): number | undefined {
  const kw = unitKw(design);
  const sizeFactor = design.profile.sizeFactor(design.size);
  return kw === undefined || sizeFactor === undefined ? undefined : kw * sizeFactor;
}

export function carries(capacityKw: number, designKw: number): boolean {
  return capacityKw >= designKw - EPSILON;
}

export function shaftLoadN(strandTensionN: number, belts: number, wrapDeg: number): number {
  return 2 * strandTensionN * belts * Math.sin((wrapDeg * Math.PI) / 360);
}

export function installation(
  { profile, run, size, service, rating }: Design,
  load: Load,
  steps?: Step[],
): Installation | undefined {
  const { fitting } = profile;
  if (!fitting || !rating.strandTensionN) return undefined;
  const { pair, centreMm, wrapDeg } = run;
  const belts = beltCount(profile, size);
  const tensionN = rating.strandTensionN(run, size, load, steps);
  const loadN = shaftLoadN(tensionN, belts, wrapDeg);
  const span = spanMm(pair.smallMm, pair.largeMm, centreMm);
  const kgPerM = fitting.beltKgPerM(size);
  const frequencyHz = spanFrequencyHz(tensionN, kgPerM, span);
  steps?.push(
    step(
      "shaft-load",
      "R = 2 × T × N × sin(β / 2)",
      put`2 × ${tensionN} × ${belts} × sin(${wrapDeg}° / 2)`,
      loadN,
      "N",
      "geometry",
    ),
    step(
      "span",
      "Ls = E × sin(β / 2)",
      put`${centreMm} × sin(${wrapDeg}° / 2)`,
      span,
      "mm",
      "geometry",
    ),
    step(
      "span-frequency",
      "f = √(T / (4 × m × Ls²))",
      put`√(${tensionN} / (4 × ${kgPerM} × ${span / 1000}²))`,
      frequencyHz,
      "Hz",
      "usual-practice",
    ),
  );
  const test = fitting.deflectionTest?.(pair, span, load, steps);
  const travel = fitting.travelMm(run.lengthMm, profile.flanged(false, run, service), steps);
  const result: Installation = {
    strandTensionN: significant(tensionN, 1),
    shaftLoadN: significant(loadN, 1),
    spanMm: significant(span, 1),
    spanFrequencyHz: significant(frequencyHz, 1),
    fittingTravelMm: significant(travel.fit, 1),
    takeUpTravelMm: significant(travel.takeUp, 1),
  };
  if (test) {
    result.testForceN = significant(test.testForceN, 1);
    result.deflectionMm = significant(test.deflectionMm, 1);
  }
  return result;
}

export function spanFrequencyHz(tensionN: number, kgPerM: number, spanMm: number): number {
  return Math.sqrt(tensionN / (4 * kgPerM)) / (spanMm / 1000);
}
