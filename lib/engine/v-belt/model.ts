import type { SourceId } from "../base/codes";
import type { Rating } from "../fixed-ratio/profile";
import { put, step } from "../mechanics/steps";
import { EPSILON, round } from "../mechanics/tables";

/** A maker's rating table as the formula that was fitted to it. */
export interface Model {
  /** C1 to C4. */
  model: readonly [number, number, number, number];
  /** The power added per 1,000 rpm from ratios 1.06, 1.27 and 1.58. */
  ratioKw: readonly [number, number, number];
  smallPulleyMm: readonly [number, number];
  /** The ends of the table, where they are known. */
  minRpm?: number;
  maxRpm?: number;
}

interface Use {
  source: SourceId;
  maxSpeedMs: number;
  /** A pulley past the table is rated as its last one, or lower; else it has no rating. */
  holdsLarger?: boolean;
  /** The share of the model that is taken, where the fit is loose. */
  take?: number;
}

export function modelRating(
  { model, ratioKw, smallPulleyMm, minRpm = 0, maxRpm = Infinity }: Model,
  { source, maxSpeedMs, holdsLarger = false, take = 1 }: Use,
): Rating["baseKw"] {
  const [c1, c2, c3, c4] = model;
  const [minMm, maxMm] = smallPulleyMm;
  function levelKw(mm: number, rpm: number): number {
    const x = (mm * rpm) / 1000;
    return x * (c1 - c2 / mm - c3 * x * x - c4 * Math.log10(x));
  }
  return ({ small, ratio, smallRpm, beltSpeedMs }, _service, steps) => {
    if (small < minMm || (small > maxMm && !holdsLarger)) return undefined;
    if (beltSpeedMs > maxSpeedMs || smallRpm > maxRpm) return undefined;
    // The model's torque keeps rising as speed falls, so below the table it is scaled instead.
    const rpm = Math.max(smallRpm, minRpm);
    const d = small > maxMm && levelKw(maxMm, rpm) < levelKw(small, rpm) ? maxMm : small;
    const i = ratio + EPSILON;
    const added = i < 1.06 ? 0 : ratioKw[i < 1.27 ? 0 : i < 1.58 ? 1 : 2];
    const share = (take * smallRpm) / rpm;
    const kw = share * (levelKw(d, rpm) + (added * rpm) / 1000);
    if (kw <= 0) return undefined;
    if (steps) {
      const x = put`${(d * rpm) / 1000}`;
      const scaled = (factor: string, text: string): string =>
        take === 1 && rpm === smallRpm ? text : `${factor} × (${text})`;
      const n = rpm > smallRpm ? rpm : "n";
      const formula = `x × (C1 − C2 / d − C3 × x² − C4 × log x) + A × ${n} / 1000`;
      const working = `${x} × (${c1} − ${c2} / ${d} − ${round(c3 * 1e8, 6)} × 10⁻⁸ × ${x}² − ${c4} × log ${x}) + ${added} × ${put`${rpm}`} / 1000`;
      steps.push(
        step(
          "base-rating",
          `Pb = ${scaled(rpm > smallRpm ? `n / ${rpm}` : `${take}`, formula)}; x = d × ${n} / 1000`,
          scaled(put`${share}`, working),
          kw,
          "kW",
          source,
        ),
      );
    }
    return kw;
  };
}

/** 1 + k log(L / Lr), held past the longest belt that the maker lists. */
export function modelLengthFactor(
  k: number,
  referenceMm: number,
  source: SourceId,
  longestMm = Infinity,
): Rating["lengthFactor"] {
  return (lengthMm, steps) => {
    const mm = Math.min(lengthMm, longestMm);
    const factor = 1 + k * Math.log10(mm / referenceMm);
    if (factor <= 0) return undefined;
    steps?.push(
      step(
        "length-factor",
        `CL = 1 + ${k} × log(L / Lr)`,
        put`1 + ${k} × log(${mm} / ${referenceMm})`,
        factor,
        "",
        source,
      ),
    );
    return factor;
  };
}
