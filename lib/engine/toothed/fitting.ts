import type { Step } from "../base/types";
import type { Fitting, Pair, Run } from "../fixed-ratio/profile";
import type { Load } from "../mechanics/load";
import { put, step } from "../mechanics/steps";
import type { ToothedSection } from "./section";

function pullN(pair: Pair, load: Load): number {
  return (1000 * load.powerKw) / pair.beltSpeedMs;
}

export function strandTensionN(
  { pair }: Run,
  _widthMm: number,
  load: Load,
  steps?: Step[],
): number {
  const tensionN = 0.55 * pullN(pair, load);
  steps?.push(
    step(
      "strand-tension",
      "T = 0.55 × 1000 × P / v",
      put`0.55 × 1000 × ${load.powerKw} / ${pair.beltSpeedMs}`,
      tensionN,
      "N",
      "optibelt-timing",
    ),
  );
  return tensionN;
}

/** Optibelt's method, which is given for HTD belts and is indicative for the others. */
export function toothedFitting({ pitchMm, kgPerMPerMm }: ToothedSection): Fitting {
  return {
    beltKgPerM: (widthMm) => kgPerMPerMm * widthMm,
    deflectionTest(pair, spanMm, load, steps) {
      const test = { testForceN: pullN(pair, load) / 20, deflectionMm: spanMm / 50 };
      steps?.push(
        step(
          "test-force",
          "Fp = 1000 × P / (20 × v)",
          put`1000 × ${load.powerKw} / (20 × ${pair.beltSpeedMs})`,
          test.testForceN,
          "N",
          "optibelt-timing",
        ),
        step(
          "deflection",
          "e = Ls / 50",
          put`${spanMm} / 50`,
          test.deflectionMm,
          "mm",
          "optibelt-timing",
        ),
      );
      return test;
    },
    travelMm(lengthMm, bothFlanged, steps) {
      const pitches = bothFlanged ? 2 : 1.3;
      const travel = { fit: pitches * pitchMm, takeUp: 0.005 * lengthMm };
      steps?.push(
        step(
          "fitting-travel",
          `y = ${pitches} × p`,
          put`${pitches} × ${pitchMm}`,
          travel.fit,
          "mm",
          "usual-practice",
        ),
        step(
          "take-up-travel",
          "x = 0.005 × L",
          put`0.005 × ${lengthMm}`,
          travel.takeUp,
          "mm",
          "usual-practice",
        ),
      );
      return travel;
    },
  };
}
