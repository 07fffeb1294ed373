import { fixedRatioFamily, type Family } from "../../family";
import type { FixedProfile } from "../../fixed-ratio/profile";
import { interpolation } from "../../mechanics/tables";
import { listedParts, type ListedSection } from "../../toothed/listed-parts";
import { toothedProfile } from "../../toothed/profile";
import { FITTED_TO_RPM, toothRating, withStart } from "./rating";
import { polyurethaneSections, type PolyurethaneData } from "./sections";
import { stockLengths, stockPulleys } from "./stock";

type Codes = Pick<ListedSection, "listed" | "beltCode" | "pulleyCode" | "decode">;

/**
 * `16 T10/1150` is a belt, width first. `36 AT5/24-2` is a pulley: overall width, teeth, flanges. One
 * that must be made to order has no overall width yet, and gives the belt's: `AT10/25-2 B100`.
 */
function codes({ name, pulleyWidths }: PolyurethaneData): Codes {
  const pattern = new RegExp(
    `^([\\d.]*)${name.replace(".", "\\.")}/([\\d.]+)(?:F([0-2])(?:B([\\d.]+))?(TL)?)?$`,
  );
  const rowOf = (widthMm: number): (typeof pulleyWidths)[number] | undefined =>
    pulleyWidths.find(([beltMm]) => beltMm === widthMm);
  return {
    listed: (teeth, widthMm) => rowOf(widthMm) !== undefined && teeth >= (rowOf(widthMm)![2] ?? 0),
    beltCode: (lengthMm, widthMm) => `${widthMm} ${name}/${lengthMm}`,
    pulleyCode(teeth, widthMm, flanged) {
      const size = `${name}/${teeth}-${flanged ? 2 : 0}`;
      const overallMm = rowOf(widthMm)?.[1];
      return overallMm ? `${overallMm} ${size}` : `${size} B${widthMm}`;
    },
    decode(compact) {
      const [, first, size, flanges, beltWidth, bushed] = pattern.exec(compact) ?? [];
      if (size === undefined) return undefined;
      if (flanges === undefined) return { lengthMm: Number(size), widthMm: Number(first) };
      const teeth = Number(size);
      const widthMm =
        pulleyWidths.find(([, overallMm]) => overallMm === Number(first))?.[0] ?? Number(beltWidth);
      if (flanges === "1" || !Number.isInteger(teeth)) return undefined;
      return { teeth, widthMm, flanged: flanges === "2", bushed: bushed !== undefined };
    },
  };
}

function profile(data: PolyurethaneData): FixedProfile {
  const { name, pitchMm, cordLimits, fewestTeeth } = data;
  const section: ListedSection = {
    ...data,
    ...codes(data),
    family: "polyurethane-timing",
    kind: "other-toothed",
    basis: "mulco",
    stockSource: "mulco",
    teethCounted: 12,
    pulleys: stockPulleys[name],
    pulleyTeeth: stockPulleys[name].map(([teeth]) => teeth),
    beltTeeth: stockLengths[name].map((mm) => mm / pitchMm),
    widthsMm: cordLimits.map(([widthMm]) => widthMm),
    widthFactors: cordLimits.map(([widthMm]) => [widthMm, widthMm / 10]),
    // An idler is taken to run on the belt's back, which asks for more teeth.
    minimumTeeth: {
      at: (_rpm, idler) => fewestTeeth[idler ? 1 : 0],
      upToRpm: FITTED_TO_RPM,
      source: "mulco",
    },
    baseKw: toothRating(data),
  };
  return {
    ...toothedProfile(section, listedParts(section)),
    adjustLoad: withStart(data),
    cordLimitN: interpolation(cordLimits),
  };
}

export const polyurethaneTiming: Family = fixedRatioFamily(polyurethaneSections.map(profile));
