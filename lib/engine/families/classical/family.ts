import { fixedRatioFamily, type Family } from "../../family";
import { round } from "../../mechanics/tables";
import { arcFactor } from "../../v-belt/arc-factor";
import { modelLengthFactor, modelRating } from "../../v-belt/model";
import { vProfile, type VSection } from "../../v-belt/profile";
import { classicalLoad } from "../../v-belt/service-factor";
import { vecoTension } from "../../v-belt/veco";
import { sections, type ClassicalData } from "./sections";

const MAX_SPEED_MS = 30;
const FRACTIONS = ["", " 1/4", " 1/2", " 3/4"];

/** Reads "60", "35.5" and "351/4" (35 1/4 with its space gone). */
function readInches(text: string): number | undefined {
  const [, whole, fraction = ""] = /^(\d{2,3})(1\/4|1\/2|3\/4|\.25|\.50?|\.75)?$/.exec(text) ?? [];
  const quarters = FRACTIONS.indexOf(` ${fraction}`);
  const inches = Number(whole) + (quarters > 0 ? quarters / 4 : Number(fraction));
  return inches >= 12 && inches <= 800 ? inches : undefined;
}

function section(data: ClassicalData): VSection {
  const { name, offsetsMm, referenceLengthMm, kgPerM } = data;
  const source = name === "Z" ? "distributor-pages" : "optibelt-v";
  const pitchLengthMm = (inches: number): number => round(inches * 25.4 + offsetsMm.inside, 2);
  return {
    name,
    family: "classical",
    kind: "other-v",
    maxFlexHz: 80,
    testForceN: data.testForceN,
    stockSource: "distributor-pages",
    groove: data.groove,
    loadMethod: classicalLoad,
    lengthsMm: data.stockInches.map(pitchLengthMm),
    topWidthMm: data.topWidthMm,
    kgPerM,
    offsetsMm,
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
