import type { FamilyId, SourceId } from "../base/codes";
import type { BeltKind, Step } from "../base/types";
import type { Pair } from "../fixed-ratio/profile";
import type { BushSize } from "../mechanics/bushes";
import type { Bands } from "../mechanics/tables";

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
  flangeMm: number;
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
