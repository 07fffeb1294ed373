import type { PartInfo } from "../../base/stock";
import type { Belt } from "../../base/types";
import { range, round } from "../../mechanics/tables";

export interface WideSection {
  name: string;
  /** The same section as the pulley catalogue spells it. */
  alias?: string;
  widthMm: number;
  /** Which length the codes give. */
  by: "Li" | "Lp";
  /** Pitch less inside length: 4.71 times the height. */
  offsetMm: number;
  /** Pitch lengths. */
  lengthsMm: number[];
}

function section(name: string, by: "Li" | "Lp", lengths: number[], alias?: string): WideSection {
  const [widthMm, heightMm] = name.split("x").map(Number) as [number, number];
  const offsetMm = round(4.71 * heightMm, 2);
  const lengthsMm = lengths.map((mm) => (by === "Li" ? round(mm + offsetMm, 2) : mm));
  return { name, alias, widthMm, by, offsetMm, lengthsMm };
}

const middle = [1060, 1120, 1180, 1250, 1320];

/** From Megadyne's and Optibelt's lists. */
// prettier-ignore
export const sections: WideSection[] = [
  section("13x6", "Li", [425, 500, 525, 550, 650, 675, 700, 725, 750, 775, 900]),
  section("17x5", "Lp", [450, 500, 560, 600, 630, 710, 800, 900, 1000]),
  section("22x8", "Li", [...range(500, 600, 25), ...range(650, 1000, 50), ...middle, 1400, 1500, 1600, 2000]),
  section("28x8", "Li", [...range(600, 1000, 50), ...middle, 1400, 1500, 1600, 1700]),
  section("33x10", "Lp", [800, 900, 950, 1000, 1050, 1120, 1250, 1400, 1600, 1800, 2000]),
  section("37x10", "Li", [...range(750, 1000, 50), ...middle, ...range(1400, 2000, 100), 2240]),
  section("47x13", "Li", [1000, ...middle, ...range(1400, 2000, 100), 2240], "47x12"),
  section("55x16", "Li", [1180, 1250, 1400, 1600, 1700, 1800, 2000, 2240], "55x15"),
  section("65x20", "Lp", [1600, 1800, 2000, 2240, 2500, 2800, 3150, 3550, 4000]),
  section("70x20", "Li", [1320, ...range(1400, 2000, 100), 2240, 2500, 2800]),
];

export function sectionNamed(name: string): WideSection | undefined {
  return sections.find((section) => section.name === name || section.alias === name);
}

export function wideBelt({ name, by, widthMm, offsetMm }: WideSection, lengthMm: number): Belt {
  const insideLengthMm = round(lengthMm - offsetMm, 2);
  const code = `${name} ${by} ${Math.round(by === "Li" ? insideLengthMm : lengthMm)}`;
  return { code, lengthMm, widthMm, count: 1, insideLengthMm };
}

export function wideBeltInfo(section: WideSection, lengthMm: number): PartInfo {
  const { count, ...sizes } = wideBelt(section, lengthMm);
  const stock = section.lengthsMm.includes(lengthMm);
  return { ...sizes, kind: "belt", family: "variable-speed", profile: section.name, stock };
}

/** Reads "22X8LI1000", "22X81000LI", "22X8X1000" and "22X81000". */
export function readWideBelt(compact: string): PartInfo | undefined {
  for (const section of sections) {
    const name = [section.name, section.alias].find(
      (name) => name && compact.startsWith(name.toUpperCase()),
    );
    const match = name && /^[X/]?(LI|LP)?([1-9]\d{2,3})(LI|LP)?$/.exec(compact.slice(name.length));
    if (!match) continue;
    const inside = (match[1] ?? match[3] ?? section.by.toUpperCase()) === "LI";
    return wideBeltInfo(section, round(Number(match[2]) + (inside ? section.offsetMm : 0), 2));
  }
  return undefined;
}
