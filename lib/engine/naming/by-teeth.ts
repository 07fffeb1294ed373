import type { PartInfo } from "../base/stock";
import { checkableProfiles, fixedProfile, pulleyUnit } from "../catalogue";
import { beltsOf, nearestLengths, withBelts, type Naming, type NamingDoubt } from "./candidates";

export interface ToothedSize {
  /** Over ten pitches. A figure that can only be one pitch is taken for that. */
  tenTeethMm: number;
  teeth: number;
  widthMm: number;
}

/** How far from a profile's own a measured pitch, and a width, may be. */
const PITCH_SLACK = 0.035;
const WIDTH_SLACK = 0.2;

export const toothedProfiles: string[] = checkableProfiles.filter(
  (name) => pulleyUnit(name) === "teeth",
);

const off = (measured: number, own: number): number => Math.abs(measured / own - 1);

/** A pulley of one tooth has a circumference of one pitch. */
const pitchOf = (profile: string): number => Math.PI * fixedProfile(profile)!.rim(1).pitchMm;

/** A toothed profile's belts in the width nearest to this one. None, if no width is near. */
export function beltsOfWidth(
  profile: string,
  widthMm: number,
  sold: readonly PartInfo[],
): PartInfo[] {
  const belts = beltsOf(profile, sold);
  const offWidth = (belt: PartInfo): number => Math.abs(belt.widthMm! - widthMm);
  // A width that is only sold in a few lengths must not hide the maker's width beside it.
  const stockOffMm = Math.min(...belts.filter(({ stock }) => stock).map(offWidth));
  return belts.filter(
    (belt) => offWidth(belt) <= stockOffMm && off(widthMm, belt.widthMm!) <= WIDTH_SLACK,
  );
}

/** The toothed belts of this pitch, count and width. Teeth do not stretch, so an exact count stands alone. */
export function nameByTeeth(size: ToothedSize, sold: readonly PartInfo[] = []): Naming {
  const { tenTeethMm, teeth, widthMm } = size;
  const ofPitch = (mm: number): string[] =>
    toothedProfiles.filter((name) => off(mm, pitchOf(name)) <= PITCH_SLACK);
  const pitchMm = ofPitch(tenTeethMm / 10).length > 0 ? tenTeethMm / 10 : tenTeethMm;
  const profiles = ofPitch(pitchMm);
  const tried = profiles.map((profile) => {
    const belts = beltsOfWidth(profile, widthMm, sold);
    const near = nearestLengths(belts, teeth * pitchOf(profile), (one) => one.lengthMm!, sold);
    const exact = near.filter(({ belt }) => belt.teeth === teeth);
    return { profile, belts: exact.length > 0 ? exact : near };
  });
  const counted = ({ belts }: Naming["sections"][number]): boolean =>
    belts[0]!.belt.teeth === teeth;
  const misfit = ({ profile, belts }: Naming["sections"][number]): number =>
    off(pitchMm, pitchOf(profile)) + off(widthMm, belts[0]!.belt.widthMm!);
  const sections = withBelts(tried).sort(
    (a, b) => Number(counted(b)) - Number(counted(a)) || misfit(a) - misfit(b),
  );
  const doubts: NamingDoubt[] = [];
  // Even where only one of them is listed in this size, the belt in hand may be another.
  if (sections.length > 0 && profiles.length > 1) doubts.push("tooth-shape");
  if (sections.length > 0 && !sections.some(counted)) doubts.push("tooth-count");
  return { sections, doubts, profiles };
}
