import type { SourceId, StepCode } from "../base/codes";
import type { Duty } from "../base/duty";
import type { Correction, Step } from "../base/types";
import { centreRange } from "./centres";
import { beltLengthMm } from "./geometry";
import { significant } from "./tables";

/**
 * The rating functions take an optional list and call `steps?.push(step(…))`. A search passes none
 * and pays nothing; an explanation comes from the very code that rated the drive.
 */
export function step(
  code: StepCode,
  formula: string,
  working: string,
  result: number,
  unit: string,
  source: SourceId,
  corrections: Correction[] = [],
): Step {
  return { code, formula, working, result: significant(result), unit, source, corrections };
}

/** A template whose numbers are rounded as results are. */
export function put(text: TemplateStringsArray, ...values: number[]): string {
  return String.raw({ raw: text }, ...values.map((value) => significant(value)));
}

/** Wrap and centre distance as they follow from a belt, whatever the family. */
export function tangentSteps(
  smallMm: number,
  largeMm: number,
  lengthMm: number,
  centreMm: number,
  wrapDeg: number,
): Step[] {
  const leanRad = ((180 - wrapDeg) * Math.PI) / 360;
  return [
    step(
      "centre-distance",
      "E = (L − π × (D + d) / 2 − φ × (D − d)) / (2 × cos φ); sin φ = (D − d) / (2 × E)",
      put`(${lengthMm} − π × (${largeMm} + ${smallMm}) / 2 − ${leanRad} × (${largeMm} − ${smallMm})) / (2 × cos ${leanRad})`,
      centreMm,
      "mm",
      "geometry",
    ),
    step(
      "wrap-angle",
      "β = 180 − 360 × φ / π",
      put`180 − 360 × ${leanRad} / π`,
      wrapDeg,
      "°",
      "geometry",
    ),
  ];
}

export function wantedLengthStep(duty: Duty, smallMm: number, largeMm: number): Step {
  const { wantedMm } = centreRange(duty, smallMm, largeMm);
  const leanRad = Math.asin(Math.min(1, (largeMm - smallMm) / (2 * wantedMm)));
  return step(
    "wanted-length",
    "L0 = 2 × E0 × cos φ0 + π × (D + d) / 2 + φ0 × (D − d)",
    put`2 × ${wantedMm} × cos ${leanRad} + π × (${largeMm} + ${smallMm}) / 2 + ${leanRad} × (${largeMm} − ${smallMm})`,
    beltLengthMm(smallMm, largeMm, wantedMm),
    "mm",
    "geometry",
  );
}
