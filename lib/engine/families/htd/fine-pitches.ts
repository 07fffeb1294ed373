import type { ListedSection } from "../../toothed/listed-parts";
import { gridRating } from "./rating";
import { printedWatts } from "./ratings";
import { stockLengths, stockPulleys } from "./stock";

/** Interpolation is at most 2.2 % above the rows left out, so 0.97 is taken; and the table is in watts. */
const KW_PER_PRINTED_WATT = 0.00097;
/** The first number of `24-5M-15` counts teeth, and that of `280-5M-15` millimetres. */
const SHORTEST_BELT_MM = 100;

type OwnFigures = Pick<
  ListedSection,
  "pitchLineMm" | "kgPerMPerMm" | "fitMm" | "widthFactors" | "lengthFactors"
>;

function section(pitchMm: 3 | 5, figures: OwnFigures): ListedSection {
  const name = `HTD${pitchMm}M` as const;
  const widthsMm = figures.widthFactors.map(([widthMm]) => widthMm);
  const pattern = new RegExp(`^(?:HTD)?(\\d{1,5})${pitchMm}M(\\d{1,3})(P|F|TL|FTL|TLF)?$`);
  return {
    ...figures,
    name,
    family: "htd",
    kind: "htd",
    basis: "optibelt-timing",
    stockSource: "optibelt-timing",
    pitchMm,
    takeUpOfCentres: 0.004,
    widthsMm,
    pulleys: stockPulleys[name],
    pulleyTeeth: stockPulleys[name].map(([teeth]) => teeth),
    beltTeeth: stockLengths[name].map((mm) => mm / pitchMm),
    baseKw: gridRating(printedWatts[name], KW_PER_PRINTED_WATT),
    listed: (_teeth, widthMm) => widthsMm.includes(widthMm),
    beltCode: (lengthMm, widthMm) => `${Math.round(lengthMm)} ${pitchMm}M ${widthMm}`,
    pulleyCode: (teeth, widthMm, flanged, soldFlanged) =>
      `${teeth}-${pitchMm}M-${widthMm}${flanged && !soldFlanged ? " F" : ""}`,
    decode(compact, kind) {
      const [, first, width, suffix = ""] = pattern.exec(compact) ?? [];
      const [number, widthMm] = [Number(first), Number(width)];
      // `40 5M 2` is a pulley for two polyurethane V-belts.
      if (!(widthMm >= widthsMm[0]!)) return undefined;
      const likeBelt = number > 200 || (number >= SHORTEST_BELT_MM && number % pitchMm === 0);
      if (suffix === "" && (kind ? kind === "belt" : likeBelt))
        return { lengthMm: number, widthMm };
      return {
        teeth: number,
        widthMm,
        flanged: suffix.includes("F") || undefined,
        bushed: suffix.includes("TL"),
      };
    },
  };
}

/** HTD 3M and 5M, from Optibelt's timing-belt manual. */
// prettier-ignore
export const fineSections = [
  section(3, {
    pitchLineMm: 0.76, kgPerMPerMm: 0.0024, fitMm: [8, 14],
    widthFactors: [[6, 0.61], [9, 1], [15, 1.87]],
    lengthFactors: [[190, 0.8], [260, 0.9], [400, 1], [600, 1.1], [Infinity, 1.2]],
  }),
  section(5, {
    pitchLineMm: 1.14, kgPerMPerMm: 0.0035, fitMm: [14, 19],
    widthFactors: [[9, 1], [15, 1.87], [25, 3.4]],
    lengthFactors: [[440, 0.8], [555, 0.9], [800, 1], [1100, 1.1], [Infinity, 1.2]],
  }),
];
