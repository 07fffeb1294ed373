import { fixedRatioFamily, type Family } from "../../family";
import type { FixedProfile } from "../../fixed-ratio/profile";
import { put, step } from "../../mechanics/steps";
import { arcFactor } from "../../v-belt/arc-factor";
import { balanceWarnings } from "../../v-belt/checks";
import { beltsStep, byNumberOfBelts } from "../../v-belt/profile";
import { classicalLoad } from "../../v-belt/service-factor";

const TOP_WIDTH_MM = 5;

/**
 * The 5M polyurethane V-belt, which is not HTD 5M. It works on outside diameters. With no ratings
 * and no stock list to hand, it can only be checked, from a rating read off the maker's table.
 */
const profile: FixedProfile = {
  ...byNumberOfBelts,
  name: "5M",
  family: "polyurethane",
  kind: "other-v",
  pulleyProfile: "5M",
  stockSource: "given",
  pulleys: [],
  lengthsMm: [],
  sizes: [],
  boredToOrder: true,
  loadMethod: classicalLoad,
  symbols: { unit: "Pb × G", size: "N" },
  sizeStep: beltsStep(),
  faceWidthMm: (belts) => belts * TOP_WIDTH_MM,
  speedWarnings: (pair, belts, steps) => balanceWarnings(pair, belts * TOP_WIDTH_MM, steps),
  runWarnings: (_run, _belts, { idler }) =>
    idler ? [{ code: "idler-not-rated", serious: false }] : [],
  mount: () => ({ fits: true }),
  ratings: [
    {
      source: "maker-rating",
      baseKw(_pair, { baseRatingKw }, steps) {
        if (baseRatingKw)
          steps?.push(
            step("base-rating", "Pb", put`${baseRatingKw}`, baseRatingKw, "kW", "maker-rating"),
          );
        return baseRatingKw;
      },
      lengthFactor: () => 1,
      wrapFactor: arcFactor,
    },
  ],
  pulleyCode: (diameterMm, belts) => `${diameterMm} 5M ${belts}`,
  belt: (lengthMm, count) => ({
    code: `5M ${Math.round(lengthMm)}`,
    lengthMm,
    widthMm: TOP_WIDTH_MM,
    count,
  }),
  stockParts: () => [],
  readCode: () => undefined,
  nearestBelt: () => undefined,
};

export const polyurethane: Family = fixedRatioFamily([profile]);
