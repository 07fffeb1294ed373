import type { PartInfo } from "../base/stock";
import { round } from "../mechanics/tables";
import { MEASURING_SLACK, readCode, stockParts } from "../part-codes";
import { optibeltLengthsMm } from "./wedge-lengths";

export interface NamedBelt {
  belt: PartInfo;
  /** How much longer it is than what was measured. */
  differenceMm: number;
  /** At which it would run, when it was named from its pulleys. */
  centreMm?: number;
}

/** Why the measurements leave more than one answer. */
export type NamingDoubt =
  "proportions" | "metric-or-us" | "same-groove" | "tooth-shape" | "tooth-count";

export interface Naming {
  /** The likeliest section first, and in each the nearest length first. Empty when nothing fits. */
  sections: { profile: string; belts: NamedBelt[] }[];
  doubts: NamingDoubt[];
  /** The sections of that cross-section or pitch, whether or not one has a belt of that length. */
  profiles: string[];
  /** A light-duty section of much the same size, for which there are no codes or ratings here. */
  lightDuty?: string;
  /** Worked out from the pulleys. */
  pitchLengthMm?: number;
}

/** The next length of a series may be this far off and still be shown. */
const NEIGHBOUR_SLACK = 0.1;

const makersBelts = new Map<string, PartInfo[]>();

/** The makers' belts of a profile and those that are `sold`, each code once. */
export function beltsOf(profile: string, sold: readonly PartInfo[]): PartInfo[] {
  const isOwn = (part: PartInfo): boolean => part.kind === "belt" && part.profile === profile;
  if (!makersBelts.has(profile)) {
    const listed = (optibeltLengthsMm[profile] ?? []).map((mm) => readCode(`${profile} ${mm}`)!);
    makersBelts.set(profile, [...stockParts().filter(isOwn), ...listed]);
  }
  const belts = [...makersBelts.get(profile)!, ...sold.filter(isOwn)];
  return [...new Map(belts.map((belt) => [belt.code, belt])).values()];
}

/** The nearest belt, the next shorter and longer, and the nearest that is sold: the closest first. */
export function nearestLengths(
  belts: PartInfo[],
  measuredMm: number,
  lengthOf: (belt: PartInfo) => number,
  sold: readonly PartInfo[],
): NamedBelt[] {
  const within = (slack: number) => (one: NamedBelt) =>
    Math.abs(one.differenceMm) <= slack * measuredMm;
  const closest = belts
    .map((belt) => ({ belt, differenceMm: round(lengthOf(belt) - measuredMm, 1) }))
    // A worn belt has stretched, so of two as near the shorter is the likelier.
    .sort(
      (a, b) =>
        Math.abs(a.differenceMm) - Math.abs(b.differenceMm) || a.differenceMm - b.differenceMm,
    );
  const nearest = closest.find(within(MEASURING_SLACK));
  if (!nearest) return [];
  const soldCodes = new Set(sold.map(({ code }) => code));
  const shown = new Set([
    nearest,
    closest.find(({ differenceMm }) => differenceMm < nearest.differenceMm),
    closest.find(({ differenceMm }) => differenceMm > nearest.differenceMm),
    closest.find(({ belt }) => soldCodes.has(belt.code)),
  ]);
  return closest.filter((one) => shown.has(one)).filter(within(NEIGHBOUR_SLACK));
}

export function withBelts(sections: Naming["sections"]): Naming["sections"] {
  return sections.filter(({ belts }) => belts.length > 0);
}
