import type { PartInfo } from "../base/stock";
import { beltTraits, fixedProfile } from "../catalogue";
import { runningLengthMm } from "../fixed-ratio/profile";
import { beltsOf, nearestLengths, type Naming, type NamingDoubt } from "./candidates";
import { crossSectionsLike, type CrossSection } from "./cross-sections";

export interface VBeltSize {
  widthMm: number;
  heightMm?: number;
  outsideLengthMm: number;
  /** Notched underneath. */
  cogged?: boolean;
}

function outsideLengthMm(belt: PartInfo, { heightMm = 0 }: CrossSection): number {
  if (belt.outsideLengthMm) return belt.outsideLengthMm;
  if (belt.insideLengthMm) return belt.insideLengthMm + 2 * Math.PI * heightMm;
  // A US belt's back lies level with the rim: of the metric pulley that it fits, or else of its own.
  const profile = fixedProfile(belt.profile!)!;
  const { outsideMm, pitchMm } = profile.rim(0);
  return runningLengthMm(profile, belt) + Math.PI * (outsideMm - pitchMm);
}

/** The V-belts of this top width, height and outside length. */
export function nameBySize(size: VBeltSize, sold: readonly PartInfo[] = []): Naming {
  const shapes = crossSectionsLike(size.widthMm, size.heightMm);
  const tried = shapes.flatMap((shape) =>
    [shape.profile, shape.us ?? []].flat().map((wrapped) => {
      const profile = (size.cogged && beltTraits(wrapped)?.coggedTwin) || wrapped;
      const lengthOf = (belt: PartInfo): number => outsideLengthMm(belt, shape);
      const belts = nearestLengths(beltsOf(profile, sold), size.outsideLengthMm, lengthOf, sold);
      return { profile, belts, kind: shape.kind };
    }),
  );
  const found = tried.filter(({ belts }) => belts.length > 0);
  const doubts: NamingDoubt[] = [];
  if (new Set(found.map(({ kind }) => kind)).size > 1) doubts.push("proportions");
  if (found.filter(({ kind }) => kind === "wedge").length > 1) doubts.push("metric-or-us");
  return {
    sections: found.map(({ profile, belts }) => ({ profile, belts })),
    doubts,
    profiles: tried.map(({ profile }) => profile),
    lightDuty: shapes.find(({ lightDuty }) => lightDuty)?.lightDuty,
  };
}
