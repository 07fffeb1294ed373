import type { FixedProfile } from "../fixed-ratio/profile";
import { put, step } from "../mechanics/steps";
import { interpolation } from "../mechanics/tables";
import { toothedFitting } from "./fitting";
import { teethInMesh, toothedRating } from "./rating";
import {
  outsideDiameterMm,
  pitchDiameterMm,
  stockLengthsMm,
  type ToothedParts,
  type ToothedSection,
} from "./section";
import { toothedLoad } from "./service-factor";
import { idlerSteps, runWarnings, speedWarnings } from "./warnings";

/** The method of VECO technical sheet 12003, applied to one section. */
export function toothedProfile(
  section: ToothedSection,
  { flangedDiameterMm, soldFlanged, ...parts }: ToothedParts,
): FixedProfile {
  const { basis, minimumTeeth, lengthFactors, widthFactors } = section;
  const widthFactor = interpolation(widthFactors);
  return {
    ...parts,
    name: section.name,
    family: section.family,
    pulleyProfile: section.name,
    kind: section.kind,
    unit: "teeth",
    sizedBy: "width",
    ratings: [toothedRating(section)],
    stockSource: section.stockSource,
    pulleys: section.pulleyTeeth,
    lengthsMm: stockLengthsMm(section),
    sizes: section.widthsMm,
    efficiencyPct: 98,
    narrowerThanPulley: !section.teethCounted,
    loadMethod: toothedLoad,
    fitting: toothedFitting(section),
    symbols: { unit: lengthFactors ? "Pb × CL × F1" : "Pb × F1", size: "F2" },
    maxRimMs: 35,
    teethInMesh,

    rim: (teeth) => ({
      size: teeth,
      pitchMm: pitchDiameterMm(section, teeth),
      outsideMm: outsideDiameterMm(section, teeth),
      flangedMm: flangedDiameterMm(teeth),
      soldFlanged: soldFlanged?.(teeth) ?? false,
    }),
    faceWidthMm: (widthMm) => widthMm,

    largeEnough: (pair, { idler }) =>
      !minimumTeeth || pair.small >= minimumTeeth.at(pair.smallRpm, idler),
    sizeFactor: widthFactor,
    sizeStep(widthMm, { kw: unitKw, formula: unit }, designKw) {
      const factor = widthFactor(widthMm)!;
      const sign = factor * unitKw >= designKw ? "≥" : "<";
      const formula = `F2(b) ${sign} Pc / (${unit})`;
      return step(
        "width-factor",
        formula,
        put`F2(${widthMm}) ` + sign + put` ${designKw} / ${unitKw}`,
        factor,
        "",
        basis,
      );
    },
    rank: () => 0,
    speedWarnings: (pair) => speedWarnings(section, pair),
    runWarnings(run, widthMm, { idler }, steps) {
      if (idler) steps?.push(...idlerSteps(section));
      return runWarnings(section, run, widthMm, idler);
    },
  };
}
