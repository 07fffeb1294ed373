import { except, range } from "../../mechanics/tables";
import type { Model } from "../../v-belt/model";
import { classicalShapes } from "../../v-belt/shapes";

export interface ClassicalData extends Model {
  name: keyof typeof classicalShapes;
  referenceLengthMm: number;
  kgPerM: number;
  /** Inside lengths in inches, which are the codes. */
  stockInches: number[];
}

/** Z is fitted to the distributor's table, and A to E to Optibelt's V-belt manual. */
// prettier-ignore
export const sections: ClassicalData[] = [
  {
    name: "Z", model: [0.020262, 0.51608, 8.0354e-9, 0.002598], ratioKw: [0, 0, 0], minRpm: 100, maxRpm: 6000,
    smallPulleyMm: [50, 140], referenceLengthMm: 1420, kgPerM: 0.065,
    stockInches: [15, 16, 18, 24, 27, 28, 30, 32, 35, 36, 38, 39, 40, 42, 44, 46, 47, 48, 51, 54, 55, 56, 59, 60, 65],
  },
  {
    name: "A", model: [0.0514846, 1.95319, 1.32109e-8, 0.00793836], ratioKw: [0.1081, 0.173, 0.1945],
    smallPulleyMm: [71, 180], referenceLengthMm: 1730, kgPerM: 0.11,
    stockInches: [20, ...range(23, 92), 94, 96, 97, 105, 110, 112, 120, 124, 128, 137, 139, 144, 162, 180, 220],
  },
  {
    name: "B", model: [0.0813279, 4.36015, 2.17882e-8, 0.0123079], ratioKw: [0.2414, 0.3863, 0.4342],
    smallPulleyMm: [112, 280], referenceLengthMm: 2280, kgPerM: 0.195,
    stockInches: [28, 30, 31, 34, 35, ...except(range(38, 96), 47, 59, 63, 65, 66, 67, 69, 77, 79, 89), 98, 100, 102, 103, 104, 105, 108, 110, 114, 116, 118, 120, 124, 128, 134, 136, 140, 144, 147, 151, 154, 162, 167, 173, 175, 180, 192, 195, 204, 210, 224, 240, 248, 270, 274, 281, 282, 285, 300],
  },
  {
    name: "C", model: [0.134393, 10.2192, 3.69957e-8, 0.0196217], ratioKw: [0.5657, 0.9053, 1.0177],
    smallPulleyMm: [180, 450], referenceLengthMm: 3808, kgPerM: 0.32,
    stockInches: [43, 48, 50, 51, 55, 60, 68, 70, 75, 79, 80, 83, 84, 85, 90, 93, 95, 96, 100, 103, 105, 108, 110, 112, 116, 118, 120, 124, 128, 132, 134, 136, 140, 141, 144, 148, 153, 158, 162, 173, 177, 180, 195, 204, 210, 220, 236, 238, 240, 248, 265, 270, 285, 297, 300, 316, 336, 345, 360, 394, 420],
  },
  {
    name: "D", model: [0.247848, 29.3401, 7.13204e-8, 0.0349281], ratioKw: [1.6237, 2.5998, 2.9221],
    smallPulleyMm: [355, 900], referenceLengthMm: 6375, kgPerM: 0.62,
    stockInches: [120, 125, 136, 140, 144, 162, 173, 180, 195, 212, 220, 240, 250, 270, 280, 300, 316, 330, 371, 394, 420, 441, 480, 540, 600, 660],
  },
  {
    name: "E", model: [0.316118, 49.4509, 9.97438e-8, 0.0449819], ratioKw: [2.7373, 4.3809, 4.9247],
    smallPulleyMm: [500, 1000], referenceLengthMm: 7180, kgPerM: 0.96,
    stockInches: [118, 158, 197, 220, 236, 248, 280, 295, 315, 354, 394, 441, 492],
  },
];
