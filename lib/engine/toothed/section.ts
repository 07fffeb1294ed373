import type { FamilyId, SourceId } from "../base/codes";
import type { PartInfo } from "../base/stock";
import type { BeltKind, Step } from "../base/types";
import type { Pair } from "../fixed-ratio/layout";
import type { FixedProfile } from "../fixed-ratio/profile";
import type { Mount } from "../mechanics/bushes";
import { nearest, round, type Bands } from "../mechanics/tables";

/** What tells one toothed belt from another; the method is the same for all. */
export interface ToothedSection {
  name: string;
  family: FamilyId;
  kind: BeltKind;
  basis: SourceId;
  stockSource: SourceId;
  pitchMm: number;
  /** Pitch less outside diameter. */
  pitchLineMm: number;
  kgPerMPerMm: number;
  /** The maker's travel to fit the belt, with one pulley flanged and with both. */
  fitMm?: [number, number];
  /** The maker's travel to take it up, as a share of the centres. */
  takeUpOfCentres?: number;
  /** The smallest idlers, where the maker gives them; else an idler is no smaller than the smallest pulley. */
  idlersMm?: { inside: number; outside: number };
  pulleyTeeth: number[];
  beltTeeth: number[];
  widthsMm: number[];
  widthFactors: Bands;
  /** The fewest teeth at a speed, and the speed above which the maker must be asked. */
  minimumTeeth?: { at(rpm: number, idler?: boolean): number; upToRpm: number; source: SourceId };
  baseKw(pair: Pair, steps?: Step[]): number | undefined;
  lengthFactors?: Bands;
  /**
   * Rated by the tooth, counting up to this many in mesh. Else VECO's mesh factor applies, and its
   * rule that a belt be narrower than the small pulley.
   */
  teethCounted?: number;
}

/** A section's codes, bores and flanges. */
export type ToothedParts = Pick<
  FixedProfile,
  "boredToOrder" | "mount" | "pulleyCode" | "belt" | "stockParts" | "readCode" | "nearestBelt"
> & {
  flangedDiameterMm(teeth: number): number;
  /** Whether the stock pulley has flanges even where the drive needs none. */
  soldFlanged?(teeth: number): boolean;
};

export function pitchDiameterMm(section: ToothedSection, teeth: number): number {
  return (teeth * section.pitchMm) / Math.PI;
}

export function outsideDiameterMm(section: ToothedSection, teeth: number): number {
  return pitchDiameterMm(section, teeth) - section.pitchLineMm;
}

export function stockLengthsMm(section: ToothedSection): number[] {
  return section.beltTeeth.map((teeth) => round(teeth * section.pitchMm, 3));
}

/** With no bore published, only a shaft that would reach the teeth is refused. */
export function unknownBore(section: ToothedSection, teeth: number, shaftMm = 0): Mount {
  return { fits: shaftMm < pitchDiameterMm(section, teeth) - section.pitchMm };
}

/** What both ways of coding a section's parts do alike. */
export function toothedBelts(
  section: ToothedSection,
  codeOf: (lengthMm: number, widthMm: number) => string,
): Pick<ToothedParts, "belt" | "nearestBelt"> & {
  beltInfo(teeth: number, widthMm: number): PartInfo;
} {
  const { name, family, pitchMm, widthsMm, beltTeeth } = section;
  function beltInfo(teeth: number, widthMm: number): PartInfo {
    const lengthMm = round(teeth * pitchMm, 3);
    const stock = beltTeeth.includes(teeth) && widthsMm.includes(widthMm);
    return {
      code: codeOf(lengthMm, widthMm),
      kind: "belt",
      family,
      profile: name,
      stock,
      teeth,
      pitchMm,
      widthMm,
      lengthMm,
    };
  }
  return {
    beltInfo,
    belt: (lengthMm, widthMm) => ({
      code: codeOf(lengthMm, widthMm),
      lengthMm,
      widthMm,
      count: 1,
      teeth: Math.round(lengthMm / pitchMm),
      pitchMm,
    }),
    // The tooth and back heights are not published, so any measured length counts as the pitch length.
    nearestBelt: ({ lengthMm, widthMm = 0 }) =>
      beltInfo(nearest(beltTeeth, lengthMm / pitchMm), nearest(widthsMm, widthMm)),
  };
}

export function pulleySizes(
  section: ToothedSection,
  teeth: number,
): Omit<PartInfo, "code" | "stock"> {
  return {
    kind: "pulley",
    family: section.family,
    profile: section.name,
    teeth,
    pitchMm: section.pitchMm,
    pitchDiameterMm: round(pitchDiameterMm(section, teeth), 2),
    outsideDiameterMm: round(outsideDiameterMm(section, teeth), 2),
  };
}
