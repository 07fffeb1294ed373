import type { Rating } from "../fixed-ratio/profile";
import { put, step } from "../mechanics/steps";
import type { Bands } from "../mechanics/tables";
import { modelLengthFactor, modelRating, type Model } from "./model";
import { arcFactorByLean } from "./veco";

export interface OptibeltRow extends Model {
  /** L0 and k of the length factor. */
  referenceMm: number;
  k: number;
  kgPerM: number;
  longestMm: number;
  maxSpeedMs?: number;
}

/** Fitted to Optibelt's V-belt manual, within the rounding of its tables. */
// prettier-ignore
export const optibeltRows = {
  SPZ: { model: [0.0440799, 1.50629, 9.81361e-9, 0.00539012], ratioKw: [0.0926, 0.1314, 0.1611], smallPulleyMm: [63, 200], maxRpm: 8400, referenceMm: 1600, k: 0.42, kgPerM: 0.074, longestMm: 3550 },
  SPA: { model: [0.0734095, 3.50091, 1.66238e-8, 0.00879737], ratioKw: [0.2152, 0.3056, 0.3746], smallPulleyMm: [90, 315], maxRpm: 7000, referenceMm: 2500, k: 0.39, kgPerM: 0.123, longestMm: 4500 },
  SPB: { model: [0.118255, 7.70538, 2.71759e-8, 0.0139034], ratioKw: [0.4737, 0.6724, 0.8244], smallPulleyMm: [140, 400], maxRpm: 5500, referenceMm: 3550, k: 0.37, kgPerM: 0.195, longestMm: 8000 },
  SPC: { model: [0.215828, 20.921, 5.02713e-8, 0.0248205], ratioKw: [1.2862, 1.8255, 2.2383], smallPulleyMm: [224, 710], maxRpm: 3500, referenceMm: 5600, k: 0.34, kgPerM: 0.377, longestMm: 12500 },
  XPZ: { model: [0.0518668, 1.30101, 7.09815e-9, 0.00786066], ratioKw: [0.08, 0.1134, 0.1393], smallPulleyMm: [56, 200], maxRpm: 8400, referenceMm: 1600, k: 0.42, kgPerM: 0.065, longestMm: 3550 },
  XPA: { model: [0.0765857, 3.08111, 1.30202e-8, 0.00798162], ratioKw: [0.1894, 0.2689, 0.3296], smallPulleyMm: [71, 280], maxRpm: 7000, referenceMm: 2500, k: 0.39, kgPerM: 0.111, longestMm: 3550 },
  XPB: { model: [0.109244, 6.6549, 1.96521e-8, 0.00691527], ratioKw: [0.4091, 0.5807, 0.712], smallPulleyMm: [112, 400], maxRpm: 6000, referenceMm: 3550, k: 0.37, kgPerM: 0.183, longestMm: 3550 },
  XPC: { model: [0.149764, 11.415, 3.63558e-8, 0.00537338], ratioKw: [0.7018, 0.9959, 1.2212], smallPulleyMm: [180, 710], maxRpm: 3500, referenceMm: 5600, k: 0.34, kgPerM: 0.34, longestMm: 3550 },
  "8V": { model: [0.329538, 42.5193, 7.90335e-8, 0.037469], ratioKw: [2.6136, 3.71, 4.5488], smallPulleyMm: [335, 800], maxRpm: 2250, referenceMm: 6350, k: 0.34, kgPerM: 0.575, longestMm: 12700 },
  ZX: { model: [0.023611, 0.33027, 2.97019e-9, 0.00514614], ratioKw: [0.0255, 0.0369, 0.0571], smallPulleyMm: [40, 112], maxRpm: 8400, referenceMm: 822, k: 0.5, kgPerM: 0.062, longestMm: 1522, maxSpeedMs: 30 },
  AX: { model: [0.0584148, 1.48121, 1.00088e-8, 0.01191], ratioKw: [0.1149, 0.1654, 0.2566], smallPulleyMm: [63, 180], maxRpm: 6000, referenceMm: 1730, k: 0.5, kgPerM: 0.099, longestMm: 3380, maxSpeedMs: 30 },
  BX: { model: [0.0814208, 2.2746, 1.41025e-8, 0.0161963], ratioKw: [0.1762, 0.2542, 0.394], smallPulleyMm: [90, 280], maxRpm: 5000, referenceMm: 2280, k: 0.5, kgPerM: 0.165, longestMm: 3390, maxSpeedMs: 30 },
  CX: { model: [0.129039, 4.27924, 2.41144e-8, 0.0246694], ratioKw: [0.3314, 0.4781, 0.7412], smallPulleyMm: [140, 630], maxRpm: 3500, referenceMm: 3808, k: 0.5, kgPerM: 0.276, longestMm: 3408, maxSpeedMs: 30 },
} satisfies Record<string, OptibeltRow>;

/** c1 by (D − d) / E. */
// prettier-ignore
const ARC_FACTORS: Bands = [[0, 1], [0.15, 1], [0.2, 0.99], [0.45, 0.98], [0.65, 0.97], [0.8, 0.96], [0.95, 0.95], [1, 0.94], [1.1, 0.93], [1.25, 0.91], [1.35, 0.9], [1.4, 0.88], [1.6, 0.83]];

const source = "optibelt-v";
const wrapFactor = arcFactorByLean(ARC_FACTORS, source);

export function optibeltRating(row: OptibeltRow): Rating {
  const { kgPerM, maxSpeedMs = 42 } = row;
  return {
    basis: "optibelt",
    source,
    baseKw: modelRating(row, { source, maxSpeedMs, holdsLarger: true }),
    lengthFactor: modelLengthFactor(row.k, row.referenceMm, source, row.longestMm),
    wrapFactor,
    tensionFor: "run-in",
    strandTensionN(run, belts, { designKw }, steps) {
      const arc = wrapFactor(run)!;
      const v = run.pair.beltSpeedMs;
      const tensionN = (500 * (2.02 - arc) * designKw) / (arc * belts * v) + kgPerM * v * v;
      steps?.push(
        step(
          "strand-tension",
          "T = 500 × (2.02 − G) × Pc / (G × N × v) + m × v²",
          put`500 × (2.02 − ${arc}) × ${designKw} / (${arc} × ${belts} × ${v}) + ${kgPerM} × ${v}²`,
          tensionN,
          "N",
          source,
        ),
      );
      return tensionN;
    },
  };
}
