import type { Step } from "../base/types";
import type { Run } from "../fixed-ratio/layout";
import { put, step } from "../mechanics/steps";
import { interpolation } from "../mechanics/tables";

/** The distributor's table 3: Cy by degrees of wrap. */
// prettier-ignore
const arcFactorAt = interpolation([[91, 0.7], [99, 0.73], [106, 0.77], [113, 0.8], [120, 0.82], [127, 0.85], [133, 0.87], [139, 0.89], [145, 0.91], [151, 0.93], [157, 0.94], [163, 0.96], [169, 0.97], [174, 0.99], [180, 1]]);

export function arcFactor({ wrapDeg }: Run, steps?: Step[]): number | undefined {
  const factor = arcFactorAt(wrapDeg);
  if (factor)
    steps?.push(
      step("arc-factor", "G = Cy(β)", put`Cy(${wrapDeg}°)`, factor, "", "distributor-pages"),
    );
  return factor;
}
