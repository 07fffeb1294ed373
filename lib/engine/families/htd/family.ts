import { fixedRatioFamily, type Family } from "../../family";
import { range } from "../../mechanics/tables";
import { listedParts } from "../../toothed/listed-parts";
import { toothedProfile } from "../../toothed/profile";
import { seriesParts, type SeriesSection } from "../../toothed/series-parts";
import { fineSections } from "./fine-pitches";
import { gridRating } from "./rating";
import { printedRatings } from "./ratings";

/** Interpolation on these coarse grids is within 4 % of the maker's full tables. */
const GRID_MARGIN = 0.96;

const common = {
  family: "htd",
  kind: "htd",
  basis: "optibelt-timing",
  stockSource: "optibelt-timing",
  mmPerLengthCode: 1,
  mmPerWidthCode: 1,
  lengthCode: (lengthMm: number) => Math.round(lengthMm),
  widthCode: (widthMm: number) => String(Math.round(widthMm)),
} satisfies Partial<SeriesSection>;

const largePulleys = [44, 48, 56, 64, 72, 80, 90, 112, 144, 168, 192];

// No flange height is published for HTD. Clearance is kept for that of H (8M) and XH (14M) pulleys.
// prettier-ignore
const sections: SeriesSection[] = [
  {
    ...common, name: "8M",
    pitchMm: 8, pitchLineMm: 1.37, flangeMm: 2, kgPerMPerMm: 0.0058, fitMm: [22, 33],
    pulleyTeeth: [...range(22, 40, 2), ...largePulleys],
    beltTeeth: [480, 560, 600, 640, 720, 800, 880, 960, 1040, 1120, 1200, 1280, 1440, 1600, 1760, 1800, 2000, 2240, 2400, 2600, 2800, 3048, 3280, 3600].map((mm) => mm / 8),
    widthsMm: [20, 30, 50, 85],
    widthFactors: [[20, 1], [30, 1.58], [50, 2.73], [85, 4.74]],
    lengthFactors: [[600, 0.8], [880, 0.9], [1200, 1], [1760, 1.1], [Infinity, 1.2]],
    boresMm: [[22, 30], [26, 35], [32, 40], [34, 45], [80, 50], [168, 55]],
    bushes: [
      [20, [[44, "2012"]]],
      [50, [[40, "2012"], [56, "2517"], [80, "3020"]]],
      [85, [[40, "2012"], [48, "2517"], [72, "3020"]]],
    ],
    baseKw: gridRating(printedRatings["8M"], GRID_MARGIN),
  },
  {
    ...common, name: "14M",
    pitchMm: 14, pitchLineMm: 2.8, flangeMm: 4.8, kgPerMPerMm: 0.01, fitMm: [36, 58],
    pulleyTeeth: [28, 29, ...range(30, 40, 2), ...largePulleys, 216],
    beltTeeth: [966, 1190, 1400, 1610, 1778, 1890, 2100, 2310, 2450, 2590, 2800, 3150, 3360, 3500, 3850, 4326, 4578].map((mm) => mm / 14),
    widthsMm: [40, 55, 85, 115, 170],
    widthFactors: [[40, 1], [55, 1.5], [85, 2.5], [115, 3.47], [170, 5.28]],
    lengthFactors: [[1190, 0.8], [1610, 0.9], [1890, 0.95], [2450, 1], [3150, 1.05], [Infinity, 1.1]],
    boresMm: [[28, 60], [36, 70], [216, 80]],
    bushes: [[40, [[44, "3020"]]], [115, [[56, "3535"]]]],
    baseKw: gridRating(printedRatings["14M"], GRID_MARGIN),
  },
];

export const htd: Family = fixedRatioFamily([
  ...fineSections.map((section) => toothedProfile(section, listedParts(section))),
  ...sections.map((section) => toothedProfile(section, seriesParts(section))),
]);
