import { fixedRatioFamily, type Family } from "../../family";
import { round } from "../../mechanics/tables";
import { arcFactor } from "../../v-belt/arc-factor";
import { FRACTIONS, readInches } from "../../v-belt/codes";
import { modelLengthFactor, modelRating } from "../../v-belt/model";
import { vProfile, type VSection } from "../../v-belt/profile";
import { classicalLoad } from "../../v-belt/service-factor";
import { classicalShapes } from "../../v-belt/shapes";
import { vecoTension } from "../../v-belt/veco";
import { sections, type ClassicalData } from "./sections";

const MAX_SPEED_MS = 30;

function section(data: ClassicalData): VSection {
  const { name, referenceLengthMm, kgPerM } = data;
  const { offsetsMm } = classicalShapes[name];
  const source = name === "Z" ? "distributor-pages" : "optibelt-v";
  const pitchLengthMm = (inches: number): number => round(inches * 25.4 + offsetsMm.inside, 2);
  return {
    ...classicalShapes[name],
    name,
    family: "classical",
    kind: "other-v",
    stockSource: "distributor-pages",
    loadMethod: classicalLoad,
    lengthsMm: data.stockInches.map(pitchLengthMm),
    kgPerM,
    ratings: [
      {
        source,
        baseKw: modelRating(data, { source, maxSpeedMs: MAX_SPEED_MS }),
        lengthFactor: modelLengthFactor(0.5, referenceLengthMm, "distributor-pages"),
        wrapFactor: arcFactor,
        tensionFor: "new",
        strandTensionN: vecoTension(arcFactor, kgPerM / 10),
      },
    ],
    beltCode(lengthMm) {
      const quarters = Math.round((4 * (lengthMm - offsetsMm.inside)) / 25.4);
      return `${name} ${Math.floor(quarters / 4)}${FRACTIONS[quarters % 4] ?? ""}`;
    },
    readLength(text) {
      const inches = readInches(text);
      return inches && pitchLengthMm(inches);
    },
  };
}

export const classical: Family = fixedRatioFamily(sections.map((data) => vProfile(section(data))));
