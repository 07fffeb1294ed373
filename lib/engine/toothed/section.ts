import type { FamilyId, SourceId } from "../base/codes";
import type { Step } from "../base/types";
import type { Pair } from "../fixed-ratio/profile";
import type { BushSize } from "../mechanics/bushes";
import type { Bands } from "../mechanics/tables";

/** What tells one toothed belt from another; the method is the same for all. */
export interface ToothedSection {
  name: string;
  family: FamilyId;
  basis: SourceId;
  stockSource: SourceId;
  pitchMm: number;
  /** Pitch less outside diameter. */
  pitchLineMm: number;
  flangeMm: number;
  kgPerMPerMm: number;
  pulleyTeeth: number[];
  beltTeeth: number[];
  widthsMm: number[];
  widthFactors: Bands;
  /** From so many teeth, the largest plain bore. Empty when bores are not known. */
  boresMm: Bands;
  /** From each width, and then from so many teeth, the taper bush. */
  bushes: Bands<Bands<BushSize>>;
  /** The fewest teeth at a speed, and the speed above which the maker must be asked. */
  minimumTeeth?: { at(rpm: number): number; upToRpm: number; source: SourceId };
  baseKw(pair: Pair, steps?: Step[]): number | undefined;
  lengthFactors?: Bands;
  /** The numbers in a code, and back. */
  lengthCode(lengthMm: number): number;
  widthCode(widthMm: number): string;
  mmPerLengthCode: number;
  mmPerWidthCode: number;
}
