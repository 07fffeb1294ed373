import type { StepCode } from "../base/codes";
import type { Installation, Step, Tension } from "../base/types";
import { spanMm } from "../mechanics/geometry";
import type { Load } from "../mechanics/load";
import { put, step } from "../mechanics/steps";
import { significant } from "../mechanics/tables";
import type { Design } from "./design";
import { bothFlanged } from "./layout";
import { beltCount, type Fitting } from "./profile";
import { shaftLoadN } from "./rate";

/** Optibelt fits new V-belts at this many times the tension that it keeps them at. */
const NEW_BELT_FACTOR = 1.3;

type Stage = "new" | "run-in";

interface Strand {
  spanMm: number;
  kgPerM: number;
  test: Fitting["deflectionTest"];
}

interface GaugeSteps {
  frequency: StepCode;
  deflection: StepCode;
}
const ANY_BELTS: GaugeSteps = { frequency: "span-frequency", deflection: "deflection" };
const NEW_BELTS: GaugeSteps = { frequency: "new-frequency", deflection: "new-deflection" };
const RUN_IN: GaugeSteps = { frequency: "run-in-frequency", deflection: "run-in-deflection" };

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

  const strand: Strand = { spanMm: span, kgPerM, test };
  const { tensionFor } = rating;
  const newBelts =
    tensionFor && gauged(strand, NEW_BELTS, staged(tensionN, tensionFor, "new", steps), steps);
  const kept = tensionFor
    ? gauged(strand, RUN_IN, staged(tensionN, tensionFor, "run-in", steps), steps)
    : gauged(strand, ANY_BELTS, tensionN, steps);
  const own = tensionFor === "new" ? newBelts! : kept;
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

/** The tension of belts at one stage, from that of belts at another. */
function staged(tensionN: number, from: Stage, stage: Stage, steps?: Step[]): number {
  if (stage === from) return tensionN;
  const newtons = stage === "new" ? tensionN * NEW_BELT_FACTOR : tensionN / NEW_BELT_FACTOR;
  if (steps) {
    const by = `${stage === "new" ? "×" : "/"} ${NEW_BELT_FACTOR}`;
    steps.push(
      step(`${stage}-tension`, `T ${by}`, put`${tensionN} ` + by, newtons, "N", "optibelt-v"),
    );
  }
  return newtons;
}

/** How a tension is checked: by the span's frequency, and by its deflection. */
function gauged(
  { spanMm, kgPerM, test }: Strand,
  { frequency, deflection }: GaugeSteps,
  newtons: number,
  steps?: Step[],
): Tension {
  const hertz = spanFrequencyHz(newtons, kgPerM, spanMm);
  steps?.push(
    step(
      frequency,
      "f = √(T / (4 × m × Ls²))",
      put`√(${newtons} / (4 × ${kgPerM} × ${spanMm / 1000}²))`,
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
    tension.deflectionMm = significant(test.deflectionMm(spanMm, newtons, deflection, steps), 1);
  return tension;
}
