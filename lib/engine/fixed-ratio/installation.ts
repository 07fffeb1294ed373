import type { StepCode } from "../base/codes";
import type { Installation, Step, Tension } from "../base/types";
import { spanMm } from "../mechanics/geometry";
import type { Load } from "../mechanics/load";
import { put, step } from "../mechanics/steps";
import { significant } from "../mechanics/tables";
import type { Design } from "./design";
import { bothFlanged } from "./layout";
import { beltCount } from "./profile";
import { shaftLoadN } from "./rate";

/** Optibelt fits new V-belts at this many times the tension that it keeps them at. */
const NEW_BELT_FACTOR = 1.3;

export function spanFrequencyHz(tensionN: number, kgPerM: number, spanMm: number): number {
  return Math.sqrt(tensionN / (4 * kgPerM)) / (spanMm / 1000);
}

/** What the fitter needs. Undefined for a belt whose maker's method is not to hand. */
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
  );
  const kgPerM = fitting.beltKgPerM(size);
  const test = fitting.deflectionTest;
  const testForceN = test?.forceN(pair, load, steps);

  function gauged(newtons: number, frequency: StepCode, deflection: StepCode): Tension {
    const hertz = spanFrequencyHz(newtons, kgPerM, span);
    steps?.push(
      step(
        frequency,
        "f = √(T / (4 × m × Ls²))",
        put`√(${newtons} / (4 × ${kgPerM} × ${span / 1000}²))`,
        hertz,
        "Hz",
        "usual-practice",
      ),
    );
    const tension: Tension = {
      strandTensionN: significant(newtons, 1),
      spanFrequencyHz: significant(hertz, 1),
    };
    if (test)
      tension.deflectionMm = significant(test.deflectionMm(span, newtons, deflection, steps), 1);
    return tension;
  }

  function staged(stage: "new" | "run-in"): Tension {
    const own = stage === rating.tensionFor;
    const newtons = own ? tensionN : tensionN * NEW_BELT_FACTOR ** (stage === "new" ? 1 : -1);
    if (steps && !own) {
      const by = stage === "new" ? `× ${NEW_BELT_FACTOR}` : `/ ${NEW_BELT_FACTOR}`;
      steps.push(
        step(`${stage}-tension`, `T ${by}`, put`${tensionN} ` + by, newtons, "N", "optibelt-v"),
      );
    }
    return gauged(newtons, `${stage}-frequency`, `${stage}-deflection`);
  }

  const newBelts = rating.tensionFor && staged("new");
  const kept = newBelts ? staged("run-in") : gauged(tensionN, "span-frequency", "deflection");
  const own = rating.tensionFor === "new" ? newBelts! : kept;
  const travel = fitting.travelMm(run, bothFlanged(pair, centreMm, service), steps);
  const result: Installation = {
    strandTensionN: own.strandTensionN,
    shaftLoadN: significant(loadN, 1),
    spanMm: significant(span, 1),
    spanFrequencyHz: own.spanFrequencyHz,
    fittingTravelMm: significant(travel.fit, 1),
    takeUpTravelMm: significant(travel.takeUp, 1),
  };
  if (testForceN !== undefined) {
    result.testForceN = significant(testForceN, 1);
    result.deflectionMm = kept.deflectionMm;
  }
  if (newBelts) {
    result.newBelts = newBelts;
    result.runIn = kept;
  }
  return result;
}
