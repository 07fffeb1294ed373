import { fixedRatioFamily, type Family } from "../../family";
import type { FixedProfile } from "../../fixed-ratio/profile";
import { usualTravelMm } from "../../v-belt/fitting";
import { beltsStep, byNumberOfBelts } from "../../v-belt/profile";
import { ribbedParts } from "./parts";
import { ribbedLoad, ribbedRating } from "./rating";
import { ribbedSections, type RibbedSection } from "./sections";

const LEAST_WRAP_DEG = 120;

/** Length and centres are on effective diameters, and the ratio and belt speed on pitch diameters. */
function profile(section: RibbedSection): FixedProfile {
  return {
    ...byNumberOfBelts,
    ...ribbedParts(section),
    name: section.name,
    family: "ribbed",
    kind: "ribbed",
    pulleyProfile: section.name,
    sizedBy: "ribs",
    stockSource: "contitech-optibelt",
    ratings: [ribbedRating(section.ratings)],
    loadMethod: ribbedLoad,
    cordOffsetMm: section.cordOffsetMm,
    efficiencyPct: 96,
    maxRimMs: 30,
    fitting: { beltKgPerM: (ribs) => ribs * section.kgPerMPerRib, travelMm: usualTravelMm },
    symbols: { unit: "Pb × CL × G", size: "z" },
    sizeStep: beltsStep("ribs-needed"),
    rank: () => 0,
    speedWarnings: () => [],
    runWarnings: ({ wrapDeg }) =>
      wrapDeg < LEAST_WRAP_DEG
        ? [
            {
              code: "short-wrap",
              serious: false,
              wrapDeg: Math.floor(wrapDeg),
              minWrapDeg: LEAST_WRAP_DEG,
            },
          ]
        : [],
  };
}

export const ribbed: Family = fixedRatioFamily(ribbedSections.map(profile));
