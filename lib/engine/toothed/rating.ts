import type { Run } from "../fixed-ratio/layout";
import type { Rating } from "../fixed-ratio/profile";
import { put, step } from "../mechanics/steps";
import { EPSILON, upTo } from "../mechanics/tables";
import { strandTensionN } from "./fitting";
import type { ToothedSection } from "./section";

/** F1 by teeth in mesh; it is 1 from six teeth. */
const MESH_FACTORS = [undefined, undefined, 0.2, 0.4, 0.6, 0.8, 1];

export function teethInMesh({ pair, wrapDeg }: Run): number {
  return Math.floor((pair.small * wrapDeg) / 360 + EPSILON);
}

export function meshFactor(teeth: number): number | undefined {
  return MESH_FACTORS[Math.min(teeth, 6)];
}

export function toothedRating({
  basis,
  minimumTeeth,
  lengthFactors,
  baseKw,
  teethCounted,
}: ToothedSection): Rating {
  return {
    source: basis,
    baseKw(pair, { idler }, steps) {
      if (steps && minimumTeeth) {
        const teeth = minimumTeeth.at(pair.smallRpm, idler);
        steps.push(
          step("minimum-teeth", "z0(n)", put`z0(${pair.smallRpm})`, teeth, "", minimumTeeth.source),
        );
      }
      return baseKw(pair, steps);
    },
    lengthFactor(lengthMm, steps) {
      if (!lengthFactors) return 1;
      const factor = upTo(lengthFactors, lengthMm)!;
      steps?.push(step("length-factor", "CL(L)", put`CL(${lengthMm})`, factor, "", basis));
      return factor;
    },
    wrapFactor(run, steps) {
      const inMesh = teethInMesh(run);
      const factor = teethCounted ? Math.min(inMesh, teethCounted) : meshFactor(inMesh);
      if (!factor) return undefined;
      steps?.push(
        step(
          "teeth-in-mesh",
          "ze = ⌊z × β / 360⌋",
          put`⌊${run.pair.small} × ${run.wrapDeg} / 360⌋`,
          inMesh,
          "",
          "geometry",
        ),
        teethCounted
          ? step(
              "mesh-factor",
              `F1 = min(ze; ${teethCounted})`,
              put`min(${inMesh}; ${teethCounted})`,
              factor,
              "",
              basis,
            )
          : step("mesh-factor", "F1(ze)", put`F1(${inMesh})`, factor, "", "veco-12003"),
      );
      return factor;
    },
    bestWrapFactor: teethCounted,
    strandTensionN,
  };
}
