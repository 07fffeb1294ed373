import type { PartInfo } from "../base/stock";
import { fixedProfile } from "../catalogue";
import { beltLengthMm, centreDistanceMm } from "../mechanics/geometry";
import { round } from "../mechanics/tables";
import { beltsOfWidth } from "./by-teeth";
import { beltsOf, nearestLengths, withBelts, type Naming } from "./candidates";

/** The belts that run in each V-groove. Only US belts may run in US grooves, which are narrower. */
// prettier-ignore
export const beltsInGroove: Record<string, string[]> = {
  SPZ: ["SPZ", "Z"], SPA: ["SPA", "A"], SPB: ["SPB", "B"], SPC: ["SPC", "C"],
  D: ["D"], E: ["E"], "3V": ["3V"], "5V": ["5V"], "8V": ["8V"],
};

/** About the width of a groove's mouth, which is that of its belt's back. */
export function grooveWidthMm(groove: string): number {
  const profile = fixedProfile(groove)!;
  return profile.belt(profile.lengthsMm[0]!, 1).widthMm;
}

export interface PulleyPair {
  /** A V-groove, or a toothed profile. */
  profile: string;
  /** Teeth, or diameters in mm. */
  pulleys: [number, number];
  /** The diameters were measured over the rims, and are not the datum ones. */
  overRims?: boolean;
  centreMm: number;
  /** Of a toothed belt. */
  widthMm?: number;
}

/** The belts that go round two pulleys. Undefined when the pulleys would overlap at these centres. */
export function nameByPulleys(
  { profile: name, pulleys, overRims, centreMm, widthMm = 0 }: PulleyPair,
  sold: readonly PartInfo[] = [],
): Naming | undefined {
  const profile = fixedProfile(name, { usPulleys: true })!;
  const toothed = profile.unit === "teeth";
  const rimMm = overRims && !toothed ? profile.rim(0).outsideMm : 0;
  const [a, b] = [profile.rim(pulleys[0] - rimMm), profile.rim(pulleys[1] - rimMm)];
  if (centreMm <= (a.outsideMm + b.outsideMm) / 2) return undefined;
  const lengthMm = beltLengthMm(a.pitchMm, b.pitchMm, centreMm);
  const profiles = beltsInGroove[name] ?? [name];
  const sections = withBelts(
    profiles.map((one) => {
      const all = toothed ? beltsOfWidth(one, widthMm, sold) : beltsOf(one, sold);
      const belts = nearestLengths(all, lengthMm, (belt) => belt.lengthMm!, sold).flatMap(
        (near) => {
          const runsAtMm = centreDistanceMm(a.pitchMm, b.pitchMm, near.belt.lengthMm!) ?? 0;
          const fits = runsAtMm > (a.outsideMm + b.outsideMm) / 2;
          return fits ? { ...near, centreMm: round(runsAtMm, 1) } : [];
        },
      );
      return { profile: one, belts };
    }),
  );
  return {
    sections,
    doubts: sections.length > 1 ? ["same-groove"] : [],
    profiles,
    pitchLengthMm: round(lengthMm, 1),
  };
}
