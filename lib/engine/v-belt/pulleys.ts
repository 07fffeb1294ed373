import type { FamilyId } from "../base/codes";
import type { PartInfo } from "../base/stock";
import { bushMount, type Mount } from "../mechanics/bushes";
import { from, round, sortedSet } from "../mechanics/tables";
import { pulleyRanges, type PulleyRange } from "./pulley-range";

/** A drive that needs 7 belts takes 8, and one that needs 9 takes 10. */
export const grooveCounts = [1, 2, 3, 4, 5, 6, 8, 10];

// prettier-ignore
export const datumMm = [50, 56, 63, 67, 71, 75, 80, 85, 90, 95, 100, 106, 112, 118, 125, 132, 140, 150, 160, 170, 180, 190, 200, 212, 224, 236, 250, 265, 280, 300, 315, 335, 355, 400, 450, 500, 560, 630, 710, 800, 900, 1000, 1250];
const spcExtraMm = [375, 425, 475];
const heavyMm = [...datumMm, 1400, 1600, 1800, 2000];

export interface Groove {
  name: string;
  family: FamilyId;
  /** Groove pitch e, and edge distance f. */
  pitchMm: number;
  edgeMm: number;
  /** Outside less datum diameter. */
  rimMm: number;
  diametersMm: number[];
  /** Diameters between those of the series, which are made with up to eight grooves. */
  extraMm?: number[];
  /** Absent for pulleys that are bored to order. */
  range?: PulleyRange;
}

// prettier-ignore
export const grooves = {
  SPZ: { name: "SPZ", family: "wedge", pitchMm: 12, edgeMm: 8, rimMm: 4, diametersMm: datumMm, range: pulleyRanges.SPZ },
  SPA: { name: "SPA", family: "wedge", pitchMm: 15, edgeMm: 10, rimMm: 5.6, diametersMm: datumMm, range: pulleyRanges.SPA },
  SPB: { name: "SPB", family: "wedge", pitchMm: 19, edgeMm: 12.5, rimMm: 7, diametersMm: datumMm, range: pulleyRanges.SPB },
  SPC: { name: "SPC", family: "wedge", pitchMm: 25.5, edgeMm: 17, rimMm: 9.6, diametersMm: sortedSet([...datumMm, ...spcExtraMm]), extraMm: spcExtraMm, range: pulleyRanges.SPC },
  D: { name: "D", family: "classical", pitchMm: 37, edgeMm: 24, rimMm: 16.2, diametersMm: heavyMm.filter((mm) => mm >= 355) },
  E: { name: "E", family: "classical", pitchMm: 44.5, edgeMm: 29, rimMm: 24, diametersMm: heavyMm.filter((mm) => mm >= 500) },
} satisfies Record<string, Groove>;

export function faceWidthMm(groove: Groove, count: number): number {
  return (count - 1) * groove.pitchMm + 2 * groove.edgeMm;
}

/** Outside the published range the bore is not known, and only a shaft that would reach the grooves is refused. */
export function pulleyMount(
  groove: Groove,
  diameterMm: number,
  count: number,
  shaftMm: number | undefined,
): Mount {
  const row = count > 8 && groove.extraMm?.includes(diameterMm) ? undefined : groove.range?.[count];
  const bush = row && diameterMm <= row.toMm ? from(row.bushes, diameterMm) : undefined;
  return bush
    ? bushMount(bush, shaftMm)
    : { fits: (shaftMm ?? 0) < diameterMm - 2 * groove.pitchMm };
}

export function pulleyCode(groove: Groove, diameterMm: number, count: number): string {
  return `${diameterMm} ${groove.name} ${count}`;
}

export function pulleyInfo(groove: Groove, diameterMm: number, count: number): PartInfo {
  const { bush, maxBoreMm } = pulleyMount(groove, diameterMm, count, undefined);
  const made = groove.range ? bush !== undefined : grooveCounts.includes(count);
  return {
    code: pulleyCode(groove, diameterMm, count),
    kind: "pulley",
    family: groove.family,
    profile: groove.name,
    stock: made && groove.diametersMm.includes(diameterMm),
    grooves: count,
    widthMm: faceWidthMm(groove, count),
    pitchDiameterMm: diameterMm,
    outsideDiameterMm: round(diameterMm + groove.rimMm, 1),
    ...(bush && { bush, maxBoreMm }),
  };
}
