import type { SourceId } from "../base/codes";
import type { Rating } from "../fixed-ratio/profile";
import { put, step } from "../mechanics/steps";
import { interpolation, type Bands } from "../mechanics/tables";

/** An arc factor that is printed against (D − d) / E. */
export function arcFactorByLean(factors: Bands, source: SourceId): Rating["wrapFactor"] {
  const factorAt = interpolation(factors);
  return ({ pair, centreMm }, steps) => {
    const lean = (pair.largeMm - pair.smallMm) / centreMm;
    const factor = factorAt(lean);
    if (factor)
      steps?.push(step("arc-factor", "G((D − d) / E)", put`G(${lean})`, factor, "", source));
    return factor;
  };
}

/** The tension of VECO technical sheet 10002, which counts `centrifugal` (M) in daN. */
export function vecoTension(
  arcFactor: Rating["wrapFactor"],
  centrifugal: number,
): Rating["strandTensionN"] {
  return (run, belts, { designKw }, steps) => {
    const arc = arcFactor(run)!;
    const v = run.pair.beltSpeedMs;
    const tensionN =
      10 * ((((45 * (2.5 - arc)) / arc) * designKw) / (belts * v) + centrifugal * v * v);
    steps?.push(
      step(
        "strand-tension",
        "T = 10 × (45 × (2.5 − G) / G × Pc / (N × v) + M × v²)",
        put`10 × (45 × (2.5 − ${arc}) / ${arc} × ${designKw} / (${belts} × ${v}) + ${centrifugal} × ${v}²)`,
        tensionN,
        "N",
        "veco-10002",
      ),
    );
    return tensionN;
  };
}
