import type { Fitting } from "../fixed-ratio/profile";
import { put, step } from "../mechanics/steps";

/** The usual allowances of V-belts, which ribbed belts are given too. */
export const usualTravelMm: Fitting["travelMm"] = ({ lengthMm }, _bothFlanged, steps) => {
  const travel = { fit: 0.015 * lengthMm, takeUp: 0.03 * lengthMm };
  steps?.push(
    step(
      "fitting-travel",
      "y = 0.015 × L",
      put`0.015 × ${lengthMm}`,
      travel.fit,
      "mm",
      "usual-practice",
    ),
    step(
      "take-up-travel",
      "x = 0.03 × L",
      put`0.03 × ${lengthMm}`,
      travel.takeUp,
      "mm",
      "usual-practice",
    ),
  );
  return travel;
};

export function vFitting(kgPerM: number, forceN: number | undefined): Fitting {
  const fitting: Fitting = { beltKgPerM: () => kgPerM, travelMm: usualTravelMm };
  if (forceN === undefined) return fitting;
  fitting.deflectionTest = {
    forceN(_pair, _load, steps) {
      steps?.push(step("test-force", "Fp", put`${forceN}`, forceN, "N", "optibelt-v"));
      return forceN;
    },
    // Fitted to the three results that Optibelt prints, for SPB and SPC; indicative for the others.
    deflectionMm(spanMm, tensionN, code, steps) {
      const mm = (forceN * spanMm) / (4 * (tensionN + 540 * kgPerM));
      steps?.push(
        step(
          code,
          "e = Fp × Ls / (4 × (T + 540 × m))",
          put`${forceN} × ${spanMm} / (4 × (${tensionN} + 540 × ${kgPerM}))`,
          mm,
          "mm",
          "optibelt-v",
        ),
      );
      return mm;
    },
  };
  return fitting;
}
