import { fixedRatioFamily, type Family } from "../../family";
import type { Rating } from "../../fixed-ratio/profile";
import { corrections, RatingTable, weightedSum, type CellRead } from "../../mechanics/rating-table";
import { put, step } from "../../mechanics/steps";
import { firstAtLeast, from, round, type Bands } from "../../mechanics/tables";
import { byPitchLength } from "../../v-belt/codes";
import { optibeltRating, optibeltRows } from "../../v-belt/optibelt";
import { vProfile, type VSection } from "../../v-belt/profile";
import { wedgeLoad } from "../../v-belt/service-factor";
import { wedgeShapes } from "../../v-belt/shapes";
import { arcFactorByLean, vecoTension } from "../../v-belt/veco";
import { errata } from "./errata";
import { printedRatings, type WedgeSection } from "./ratings";

// prettier-ignore
const R40_MM = [630, 670, 710, 750, 800, 850, 900, 950, 1000, 1060, 1120, 1180, 1250, 1320, 1400, 1500, 1600, 1700, 1800, 1900, 2000, 2120, 2240, 2360, 2500, 2650, 2800, 3000, 3150, 3350, 3550, 3750, 4000, 4250, 4500, 4750, 5000, 5300, 5600, 6000, 6300, 6700, 7100, 7500, 8000, 8500, 9000, 9500, 10000, 10600, 11200, 11800, 12500];

/** G by (D − d) / E. At 1.2 the sheet prints both 0.77 and 0.78. */
// prettier-ignore
const ARC_FACTORS: Bands = [1, 0.99, 0.97, 0.96, 0.94, 0.92, 0.9, 0.88, 0.87, 0.85, 0.83, 0.8, 0.77, 0.75, 0.72, 0.69].map((factor, i) => [i / 10, factor]);

const arcFactor = arcFactorByLean(ARC_FACTORS, "veco-10002");

function rating(name: WedgeSection): Rating["baseKw"] {
  const ratios = Float64Array.from(printedRatings[name], (table) => table.ratio);
  const tables = printedRatings[name].map(
    (table) =>
      new RatingTable(
        table,
        errata[name].filter(({ ratio }) => ratio === table.ratio),
      ),
  );
  return ({ small, smallRpm, ratio: realRatio }, _service, steps) => {
    const ratio = Math.min(realRatio, ratios[ratios.length - 1]!);
    const upper = Math.max(1, firstAtLeast(ratios, ratio));
    const share = (ratios[upper]! - ratio) / (ratios[upper]! - ratios[upper - 1]!);
    const cells: CellRead[] | undefined = steps && [];
    const low = tables[upper - 1]!.read(small, smallRpm, cells, share);
    const high = tables[upper]!.read(small, smallRpm, cells, 1 - share);
    if (low === undefined || high === undefined) return undefined;
    steps?.push(
      step(
        "base-rating",
        "Pb = Σ w × P(d; n; i)",
        weightedSum(cells!),
        low + high,
        "kW",
        "veco-10002",
        corrections(cells!, name, "d"),
      ),
    );
    return low + high;
  };
}

interface WedgeData {
  name: WedgeSection;
  centrifugal: number;
  /** Where each band of the length factor starts; the factor starts at 0.8 and rises by 0.05. */
  bandsFromMm: number[];
  longestMm: number;
}

function section({ name, centrifugal, bandsFromMm, longestMm }: WedgeData): VSection {
  const lengthFactors: Bands = bandsFromMm.map((mm, i) => [mm, round(0.8 + 0.05 * i, 2)]);
  const veco: Rating = {
    basis: "veco",
    source: "veco-10002",
    baseKw: rating(name),
    lengthFactor(lengthMm, steps) {
      const factor = from(lengthFactors, lengthMm);
      if (factor)
        steps?.push(step("length-factor", "CL(L)", put`CL(${lengthMm})`, factor, "", "veco-10002"));
      return factor;
    },
    wrapFactor: arcFactor,
    tensionFor: "new",
    strandTensionN: vecoTension(arcFactor, centrifugal),
  };
  return {
    ...wedgeShapes[name],
    ...byPitchLength(name),
    name,
    family: "wedge",
    kind: "wedge",
    stockSource: "veco-10002",
    loadMethod: wedgeLoad,
    kgPerM: optibeltRows[name].kgPerM,
    lengthsMm: R40_MM.filter((mm) => mm >= bandsFromMm[0]! && mm <= longestMm),
    ratings: [veco, optibeltRating(optibeltRows[name])],
  };
}

// prettier-ignore
const sections: WedgeData[] = [
  { name: "SPZ", centrifugal: 0.006, bandsFromMm: [630, 750, 1000, 1320, 1600, 2240, 3000], longestMm: 3750 },
  { name: "SPA", centrifugal: 0.012, bandsFromMm: [800, 1000, 1320, 1800, 2500, 3350], longestMm: 4500 },
  { name: "SPB", centrifugal: 0.017, bandsFromMm: [1250, 1500, 2000, 2650, 3550, 4750], longestMm: 8000 },
  { name: "SPC", centrifugal: 0.032, bandsFromMm: [2240, 2500, 3150, 4250], longestMm: 12_500 },
];

export const wedge: Family = fixedRatioFamily(sections.map((data) => vProfile(section(data))));
