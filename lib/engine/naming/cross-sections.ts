import { sections as wideSections } from "../families/variable-speed/belts";
import { classicalShapes, wedgeShapes } from "../v-belt/shapes";

export interface CrossSection {
  kind: "wedge" | "classical" | "wide";
  profile: string;
  widthMm: number;
  /** None is to hand for E. */
  heightMm?: number;
  /** The US section, and the light-duty one, that a rule cannot tell from it. */
  us?: string;
  lightDuty?: string;
}

function wedge(profile: keyof typeof wedgeShapes, heightMm: number, us?: string): CrossSection {
  return { kind: "wedge", profile, widthMm: wedgeShapes[profile].topWidthMm, heightMm, us };
}

function classical(
  profile: keyof typeof classicalShapes,
  heightMm?: number,
  lightDuty?: string,
): CrossSection {
  const widthMm = classicalShapes[profile].topWidthMm;
  return { kind: "classical", profile, widthMm, heightMm, lightDuty };
}

const crossSections: CrossSection[] = [
  wedge("SPZ", 8, "3V"),
  wedge("SPA", 10),
  wedge("SPB", 13, "5V"),
  wedge("SPC", 18),
  { kind: "wedge", profile: "8V", widthMm: 25.4, heightMm: 22.2 },
  classical("Z", 6, "3L"),
  classical("A", 8, "4L"),
  classical("B", 11, "5L"),
  classical("C", 14),
  classical("D", 20),
  classical("E"),
  ...wideSections.map(({ name, widthMm }): CrossSection => {
    return { kind: "wide", profile: name, widthMm, heightMm: Number(name.split("x")[1]) };
  }),
];

/** Width ÷ height. Wedge belts end at about 1.4, and the ranges overlap where a rule cannot decide. */
const proportions = { wedge: [0, 1.45], classical: [1.35, 2.1], wide: [1.9, Infinity] } as const;

/** How far from a section's own a measured width, and a height, may be. */
const WIDTH_SLACK = 0.2;
const HEIGHT_SLACK = 0.3;

/** The nearest width of each kind that the proportions allow, the likeliest first. */
export function crossSectionsLike(widthMm: number, heightMm: number | undefined): CrossSection[] {
  const offWidth = (one: CrossSection): number => Math.abs(widthMm / one.widthMm - 1);
  const offHeight = (one: CrossSection): number =>
    heightMm && one.heightMm ? Math.abs(heightMm / one.heightMm - 1) : 0;
  const allowed = ({ kind }: CrossSection): boolean => {
    if (!heightMm) return kind !== "wide";
    const [least, most] = proportions[kind];
    return widthMm / heightMm >= least && widthMm / heightMm <= most;
  };
  return crossSections
    .filter((one) => allowed(one) && offWidth(one) <= WIDTH_SLACK && offHeight(one) <= HEIGHT_SLACK)
    .sort((a, b) => offWidth(a) + offHeight(a) - offWidth(b) - offHeight(b))
    .filter((one, index, all) => all.findIndex(({ kind }) => kind === one.kind) === index);
}
