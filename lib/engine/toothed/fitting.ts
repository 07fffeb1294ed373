import type { Step } from "../base/types";
import type { Pair, Run } from "../fixed-ratio/layout";
import type { Fitting } from "../fixed-ratio/profile";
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
export function toothedFitting({
  pitchMm,
  kgPerMPerMm,
  fitMm,
  takeUpOfCentres,
}: ToothedSection): Fitting {
  const source = "optibelt-timing";
  return {
    beltKgPerM: (widthMm) => kgPerMPerMm * widthMm,
    deflectionTest: {
      forceN(pair, load, steps) {
        const forceN = pullN(pair, load) / 20;
        steps?.push(
          step(
            "test-force",
            "Fp = 1000 × P / (20 × v)",
            put`1000 × ${load.powerKw} / (20 × ${pair.beltSpeedMs})`,
            forceN,
            "N",
            source,
          ),
        );
        return forceN;
      },
      deflectionMm(spanMm, _tensionN, code, steps) {
        steps?.push(step(code, "e = Ls / 50", put`${spanMm} / 50`, spanMm / 50, "mm", source));
        return spanMm / 50;
      },
    },
    travelMm({ lengthMm, centreMm }, bothFlanged, steps) {
      const pitches = bothFlanged ? 2 : 1.3;
      const fit = fitMm?.[Number(bothFlanged)] ?? pitches * pitchMm;
      const takeUp = takeUpOfCentres ? takeUpOfCentres * centreMm : 0.005 * lengthMm;
      steps?.push(
        fitMm
          ? step("fitting-travel", "y", put`${fit}`, fit, "mm", source)
          : step(
              "fitting-travel",
              `y = ${pitches} × p`,
              put`${pitches} × ${pitchMm}`,
              fit,
              "mm",
              "usual-practice",
            ),
        takeUpOfCentres
          ? step(
              "take-up-travel",
              `x = ${takeUpOfCentres} × E`,
              put`${takeUpOfCentres} × ${centreMm}`,
              takeUp,
              "mm",
              source,
            )
          : step(
              "take-up-travel",
              "x = 0.005 × L",
              put`0.005 × ${lengthMm}`,
              takeUp,
              "mm",
              "usual-practice",
            ),
      );
      return { fit, takeUp };
    },
  };
}
