import type { Model } from "../../v-belt/model";
import { stockLengths, stockPulleys, type RibbedPulleys } from "./stock";

export interface RibbedRatings extends Model {
  /** L0 and k of the length factor. */
  referenceMm: number;
  k: number;
  /** The share of the model that keeps it under the printed tables. */
  take: number;
  ratedMm: [number, number];
}

export interface RibbedSection {
  name: keyof typeof stockLengths;
  ribPitchMm: number;
  /** Pitch less effective diameter. */
  cordOffsetMm: number;
  kgPerMPerRib: number;
  /** Per rib. None is to hand for PK. */
  ratings?: RibbedRatings;
  /** PM pulleys are made to order. */
  pulleys?: RibbedPulleys;
}

/** The ratings are fitted to the Chinese standard JB/T 5983-1992. */
// prettier-ignore
export const ribbedSections: RibbedSection[] = [
  {
    name: "PJ", ribPitchMm: 2.34, cordOffsetMm: 2.4, kgPerMPerRib: 0.009, pulleys: stockPulleys.PJ,
    ratings: { model: [0.0045277, 0.064136, 1.0365e-9, 0.00064244], ratioKw: [0.0014, 0.005, 0.0062], smallPulleyMm: [20, 150], maxRpm: 10000, referenceMm: 1600, k: 0.43, take: 0.95, ratedMm: [450, 2500] },
  },
  {
    name: "PK", ribPitchMm: 3.56, cordOffsetMm: 3, kgPerMPerRib: 0.021,
  },
  {
    name: "PL", ribPitchMm: 4.7, cordOffsetMm: 6, kgPerMPerRib: 0.04, pulleys: stockPulleys.PL,
    ratings: { model: [0.021334, 0.66279, 4.1577e-9, 0.0031406], ratioKw: [0.0174, 0.05, 0.0654], smallPulleyMm: [75, 355], maxRpm: 5000, referenceMm: 3150, k: 0.36, take: 0.95, ratedMm: [1250, 6300] },
  },
  {
    name: "PM", ribPitchMm: 9.4, cordOffsetMm: 8, kgPerMPerRib: 0.12,
    ratings: { model: [0.073295, 4.9882, 1.7076e-8, 0.010611], ratioKw: [0.1294, 0.3722, 0.49], smallPulleyMm: [180, 600], maxRpm: 2900, referenceMm: 6100, k: 0.34, take: 0.93, ratedMm: [2000, 16_000] },
  },
];
