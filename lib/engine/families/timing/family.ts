import { fixedRatioFamily, type Family } from "../../family";
import { EPSILON, except, interpolation, range } from "../../mechanics/tables";
import { toothedProfile } from "../../toothed/profile";
import type { ToothedSection } from "../../toothed/section";
import { seriesParts, type SeriesSection } from "../../toothed/series-parts";
import { formulaRating, tableRating } from "./rating";

/** The sheet's table, interpolated and rounded to the nearest tooth; its ends are held. */
function minimumTeeth(...teeth: number[]): ToothedSection["minimumTeeth"] {
  const speeds = [750, 1000, 1500, 3000, 4000, 5000];
  const teethAt = interpolation(teeth.map((count, i) => [speeds[i]!, count]));
  const upToRpm = speeds[teeth.length - 1]!;
  const at = (rpm: number): number =>
    Math.round(teethAt(Math.min(Math.max(rpm, 750), upToRpm))! + EPSILON);
  return { at, upToRpm, source: "veco-12003" };
}

// prettier-ignore
const common = {
  family: "timing",
  kind: "other-toothed",
  stockSource: "course-notes",
  widthFactors: [[6.35, 0.15], [9.525, 0.28], [12.7, 0.42], [19.05, 0.71], [25.4, 1], [38.1, 1.56], [50.8, 2.14], [76.2, 3.36], [101.6, 4.76], [127, 6.15]],
  // Tenths of an inch and hundredths of an inch, fractions dropped.
  mmPerLengthCode: 2.54,
  mmPerWidthCode: 0.254,
  lengthCode: (lengthMm: number) => Math.floor(lengthMm / 2.54 + 0.05),
  widthCode: (widthMm: number) => String(Math.floor(widthMm / 0.254 + 0.05)).padStart(3, "0"),
} satisfies Partial<SeriesSection>;

/** Makers sell the L belts of 33 and 46 teeth under these codes. */
const ROUNDED_UP: Record<number, number> = { 123: 124, 172: 173 };

// prettier-ignore
const sections: SeriesSection[] = [
  {
    ...common, name: "XL", basis: "veco-12003",
    pitchMm: 5.08, pitchLineMm: 0.508, flangeMm: 1, kgPerMPerMm: 0.0021,
    pulleyTeeth: except(range(10, 72), 23, 25, 31, 33, 37, 50, 51, 53, 54, 55, ...range(61, 67)),
    beltTeeth: [30, 35, 40, 45, 50, 51, 53, ...range(55, 130, 5), 145, 160, 195, 300],
    widthsMm: [6.35, 9.525],
    boresMm: [[10, 6], [12, 7], [14, 9], [15, 11], [16, 12], [18, 14], [20, 17], [22, 19], [24, 20], [26, 23]],
    bushes: [],
    minimumTeeth: minimumTeeth(10, 10, 11, 12, 14, 15),
    baseKw: tableRating("XL", { tensionN: 179.5, kgPerM: 0.0649 }, 5.08),
  },
  {
    ...common, name: "L", basis: "veco-12003",
    pitchMm: 9.525, pitchLineMm: 0.762, flangeMm: 1.5, kgPerMPerMm: 0.0035,
    lengthCode: (lengthMm) => ROUNDED_UP[common.lengthCode(lengthMm)] ?? common.lengthCode(lengthMm),
    pulleyTeeth: [...except(range(10, 57), 31, 37, 38, 39, 43, 46, 51, 53, 54, 55), 60, 65, 66, 72, 84, 90, 96, 120],
    beltTeeth: [33, 40, 46, 50, 56, 60, 64, 68, 72, 76, 80, 86, 92, 98, 104, 112, 120, 128, 136, 144, 160],
    widthsMm: [12.7, 19.05, 25.4],
    boresMm: [[10, 13], [12, 17], [13, 19], [14, 20], [15, 23], [17, 24], [20, 28], [22, 30]],
    bushes: [[12.7, [[18, "1108"], [40, "1610"], [96, "2012"]]]],
    minimumTeeth: minimumTeeth(12, 12, 14, 16, 18, 19),
    baseKw: tableRating("L", { tensionN: 241.4, kgPerM: 0.0956 }, 9.525),
  },
  {
    ...common, name: "H", basis: "veco-12003",
    pitchMm: 12.7, pitchLineMm: 1.372, flangeMm: 2, kgPerMPerMm: 0.0041,
    pulleyTeeth: [...except(range(14, 52), 31, 37, 39, 41, 42, 43, 46, 47, 51), 58, 60, 70, 72, 82, 84, 94, 96, 106, 116, 118, 120, 150],
    beltTeeth: [...range(48, 132, 6), 140, 145, 150, 160, 170, 180, 200, 220, 250, 280, 340],
    widthsMm: [19.05, 25.4, 38.1, 50.8, 76.2],
    boresMm: [[14, 24], [16, 26], [18, 32], [19, 34], [20, 35], [21, 38], [26, 32], [28, 35], [32, 40], [36, 45], [120, 50]],
    bushes: [
      [25.4, [[18, "1210"], [23, "1610"], [44, "2012"], [96, "2517"]]],
      [50.8, [[18, "1210"], [19, "1610"], [32, "2012"], [48, "2517"]]],
      [76.2, [[20, "1615"], [27, "2012"], [32, "2517"], [96, "3030"]]],
    ],
    minimumTeeth: minimumTeeth(14, 16, 18, 20, 21, 22),
    baseKw: tableRating("H", { tensionN: 614.5, kgPerM: 0.132 }, 12.7),
  },
  {
    ...common, name: "XH", basis: "optibelt-timing",
    pitchMm: 22.225, pitchLineMm: 2.794, flangeMm: 4.8, kgPerMPerMm: 0.011,
    pulleyTeeth: [...except(range(18, 34), 23, 29, 31, 33), 38, 40, 46, 48, 58, 60, 70, 72, 78, 80, 82, 84, 94, 96, 118, 120],
    beltTeeth: [58, 64, 72, 80, 88, 96, 112, 128, 144, 160, 176, 200],
    widthsMm: [50.8, 76.2, 101.6],
    boresMm: [[18, 50], [20, 55], [22, 65], [24, 70], [32, 75], [40, 80], [48, 85], [84, 90]],
    bushes: [[101.6, [[40, "3535"]]]],
    minimumTeeth: minimumTeeth(22, 24, 26, 28),
    baseKw: formulaRating({ tensionN: 848.2, kgPerM: 0.314 }, "optibelt-timing", 30),
  },
  {
    ...common, name: "XXH", basis: "optibelt-timing",
    pitchMm: 31.75, pitchLineMm: 3.048, flangeMm: 6.1, kgPerMPerMm: 0.0147,
    pulleyTeeth: [18, 19, 20, 21, 22, 24, 25, 26, 27, 30, 34, 40, 48, 60, 72, 90],
    beltTeeth: [56, 64, 72, 80, 96, 112, 128, 144],
    widthsMm: [50.8, 76.2, 101.6, 127],
    boresMm: [],
    bushes: [],
    minimumTeeth: { at: (rpm) => (rpm < 900 ? 22 : rpm <= 1200 ? 24 : 26), upToRpm: 1800, source: "optibelt-timing" },
    baseKw: formulaRating({ tensionN: 1039.8, kgPerM: 0.403 }, "optibelt-timing", 30, 1800),
  },
];

export const timing: Family = fixedRatioFamily(
  sections.map((section) => toothedProfile(section, seriesParts(section))),
);
