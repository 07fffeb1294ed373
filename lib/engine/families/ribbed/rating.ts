import type { Rating } from "../../fixed-ratio/profile";
import type { LoadMethod } from "../../mechanics/load";
import { put, step } from "../../mechanics/steps";
import { interpolation, round } from "../../mechanics/tables";
import { modelLengthFactor, modelRating } from "../../v-belt/model";
import { classicalLoad } from "../../v-belt/service-factor";
import type { RibbedRatings } from "./sections";

const source = "jb-5983";
const MAX_SPEED_MS = 27;
const FRICTION = 0.5123;
/** An idler is taken to be on the belt's back, on the slack side. */
const IDLER_ALLOWANCE = 0.1;

/** By degrees of wrap. */
// prettier-ignore
const arcFactorAt = interpolation([[91, 0.68], [110, 0.76], [120, 0.8], [125, 0.81], [130, 0.84], [139, 0.87], [160, 0.94], [180, 1]]);

/** The V-belts' service factor, with the standard's allowance for an idler. */
export const ribbedLoad: LoadMethod = {
  ...classicalLoad,
  factor(machine, service, speedUp, steps) {
    const own = classicalLoad.factor(machine, service, speedUp, steps)!;
    if (!service.idler) return own;
    const factor = round(own + IDLER_ALLOWANCE, 2);
    steps?.push(
      step(
        "idler-factor",
        `K = K + ${IDLER_ALLOWANCE}`,
        put`${own} + ${IDLER_ALLOWANCE}`,
        factor,
        "",
        source,
      ),
    );
    return factor;
  },
};

const strandTensionN: Rating["strandTensionN"] = (
  { pair, wrapDeg },
  _ribs,
  { designKw },
  steps,
) => {
  const pullN = (1000 * designKw) / pair.beltSpeedMs;
  const grip = Math.exp((FRICTION * wrapDeg * Math.PI) / 180);
  const slackN = pullN / (grip - 1);
  const tightN = slackN * grip;
  steps?.push(
    step(
      "slack-side",
      `T2 = 1000 × Pc / v / (exp(${FRICTION} × β) − 1)`,
      put`1000 × ${designKw} / ${pair.beltSpeedMs} / (exp(${FRICTION} × ${wrapDeg}°) − 1)`,
      slackN,
      "N",
      source,
    ),
    step("tight-side", "T1 = T2 + 1000 × Pc / v", put`${slackN} + ${pullN}`, tightN, "N", source),
    step(
      "strand-tension",
      "T = (T1 + T2) / 2",
      put`(${tightN} + ${slackN}) / 2`,
      (tightN + slackN) / 2,
      "N",
      source,
    ),
  );
  return (tightN + slackN) / 2;
};

export function ribbedRating(ratings: RibbedRatings | undefined): Rating {
  if (!ratings) {
    const none = (): undefined => undefined;
    return { source: "no-rating", baseKw: none, lengthFactor: none, wrapFactor: none };
  }
  const [shortestMm, longestMm] = ratings.ratedMm;
  const lengthFactor = modelLengthFactor(ratings.k, ratings.referenceMm, source);
  return {
    source,
    baseKw: modelRating(ratings, { source, maxSpeedMs: MAX_SPEED_MS, take: ratings.take }),
    lengthFactor: (lengthMm, steps) =>
      lengthMm >= shortestMm && lengthMm <= longestMm ? lengthFactor(lengthMm, steps) : undefined,
    wrapFactor({ wrapDeg }, steps) {
      const factor = arcFactorAt(wrapDeg);
      if (factor) steps?.push(step("arc-factor", "G(β)", put`G(${wrapDeg}°)`, factor, "", source));
      return factor;
    },
    strandTensionN,
  };
}
