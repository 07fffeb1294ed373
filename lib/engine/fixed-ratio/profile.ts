import type { Basis, FamilyId, SourceId, StepCode } from "../base/codes";
import type { Service } from "../base/duty";
import type { MeasuredBelt, PartInfo, Rim } from "../base/stock";
import type { Belt, BeltKind, PartKind, Step, Warning } from "../base/types";
import type { Mount } from "../mechanics/bushes";
import { designLoad, type Load, type LoadMethod } from "../mechanics/load";
import { Pair, type Run } from "./layout";

/** One publisher's figures for a profile. Each function gives undefined outside its source's range. */
export interface Rating {
  /** Its name, where a profile has a choice of ratings. */
  basis?: Basis;
  source: SourceId;
  baseKw(pair: Pair, service: Service, steps?: Step[]): number | undefined;
  lengthFactor(lengthMm: number, steps?: Step[]): number | undefined;
  /** For the arc of contact, or the teeth in mesh. The search counts on it never falling as the centres grow. */
  wrapFactor(run: Run, steps?: Step[]): number | undefined;
  /** The most that `wrapFactor` can be, where that is not 1. */
  bestWrapFactor?: number;
  /** Static, per strand of one belt. */
  strandTensionN?(run: Run, size: number, load: Load, steps?: Step[]): number;
  /** Which belts that tension is for, where new ones need more than those that are run in. */
  tensionFor?: "new" | "run-in";
}

export interface Fitting {
  beltKgPerM(size: number): number;
  travelMm(run: Run, bothFlanged: boolean, steps?: Step[]): { fit: number; takeUp: number };
  /** The force to press one belt with at mid span, and how far it gives at a tension. */
  deflectionTest?: {
    forceN(pair: Pair, load: Load, steps?: Step[]): number;
    deflectionMm(spanMm: number, tensionN: number, code: StepCode, steps?: Step[]): number;
  };
}

/**
 * One belt section. Its capacity is baseKw × lengthFactor × wrapFactor × sizeFactor, where a drive's
 * "size" is the belt's width in mm, or a number of belts or of ribs.
 */
export interface FixedProfile {
  name: string;
  family: FamilyId;
  kind: BeltKind;
  /** The profile whose pulleys it runs in. A search works their sizes, mounts, rank and speed limits out once for all. */
  pulleyProfile: string;
  unit: "teeth" | "mm";
  sizedBy: "width" | "belts" | "ribs";
  /** The first is the one used when nothing asks for another. */
  ratings: Rating[];
  /** Where the stock lengths come from. */
  stockSource: SourceId;
  /** Stock values, in rising order. */
  pulleys: number[];
  lengthsMm: number[];
  sizes: number[];
  /** How much larger than a rim's `pitchMm` the cords run, where that changes the ratio and the speed. */
  cordOffsetMm?: number;
  /** How much longer the belt's code is than its length in these pulleys. */
  codeOffsetMm?: number;
  /** The same belt in US grooves. */
  inUsPulleys?: FixedProfile;
  /** The wrapped profile that a cogged one can replace. */
  replaces?: string;
  efficiencyPct?: number;
  /** Its method wants the belt narrower than the small pulley's diameter. */
  narrowerThanPulley?: boolean;
  /** No bore is published for any of its pulleys. */
  boredToOrder: boolean;
  loadMethod: LoadMethod;
  fitting?: Fitting;
  /** The fastest rim that a stock cast-iron pulley may have. */
  maxRimMs?: number;
  /** How often a belt may bend round a pulley, per second. */
  maxFlexHz?: number;
  /** What an idler leaves of the capacity, where the service factor does not allow for it. */
  idlerFactor?: number;

  rim(pulley: number): Rim;
  faceWidthMm(size: number): number;
  mount(pulley: number, size: number, shaftMm: number | undefined, flanged: boolean): Mount;

  /** Whether the method would choose so small a pulley at this speed. */
  largeEnough(pair: Pair, service: Service): boolean;
  /** Adds what its own method asks of the load, past the service factor. */
  adjustLoad?(load: Load, pair: Pair, service: Service, steps?: Step[]): Load;
  cordLimitN?(size: number): number | undefined;
  sizeFactor(size: number): number | undefined;
  /** The step from one belt's, or one unit of width's, capacity to the size. */
  sizeStep(
    size: number,
    unit: { formula: string; kw: number; source: SourceId },
    designKw: number,
  ): Step;
  /** The symbols of the rating's factors ("Pb × CL × G"), and that of the size's. */
  symbols: { unit: string; size: string };
  /** Lower ranks come first in catalogue order. */
  rank(pair: Pair, size: number): number;
  speedWarnings(pair: Pair, size: number, steps?: Step[]): Warning[];
  /** None of these is serious in a drive that a search would offer. */
  runWarnings(run: Run, size: number, service: Service, steps?: Step[]): Warning[];
  teethInMesh?(run: Run): number;

  pulleyCode(pulley: number, size: number, flanged: boolean, mount: Mount): string;
  belt(lengthMm: number, size: number): Belt;
  stockParts(): PartInfo[];
  readCode(compact: string, kind?: PartKind): PartInfo | undefined;
  nearestBelt(belt: MeasuredBelt): PartInfo | undefined;
}

// prettier-ignore
const OPTIONAL: (keyof FixedProfile)[] = ["cordOffsetMm", "codeOffsetMm", "inUsPulleys", "replaces", "efficiencyPct", "narrowerThanPulley", "fitting", "maxRimMs", "maxFlexHz", "idlerFactor", "adjustLoad", "cordLimitN", "teethInMesh"];

/** With every field present and in one order, the search's inner loops meet profiles of a single shape. */
export function inOneShape(profile: FixedProfile): FixedProfile {
  const names = [...OPTIONAL, ...Object.keys(profile)].sort() as (keyof FixedProfile)[];
  return { ...Object.fromEntries(names.map((name) => [name, profile[name]])), ...profile };
}

export function pairOf(
  profile: FixedProfile,
  driver: number,
  driven: number,
  driverRpm: number,
): Pair {
  return new Pair(profile.rim(driver), profile.rim(driven), driverRpm, profile.cordOffsetMm);
}

export function loadOf(profile: FixedProfile, pair: Pair, service: Service, steps?: Step[]): Load {
  const load = designLoad(profile.loadMethod, service, pair.driver / pair.driven, steps);
  return profile.adjustLoad?.(load, pair, service, steps) ?? load;
}

/** A belt's length in the profile's own pulleys. */
export function runningLengthMm({ codeOffsetMm = 0 }: FixedProfile, belt: PartInfo): number {
  return belt.lengthMm! - codeOffsetMm;
}

export function beltCount(profile: FixedProfile, size: number): number {
  return profile.sizedBy === "belts" ? size : 1;
}

/** A measured width or a count of belts as the profile's size; 9.5 and 9.52 mm are both 3/8 inch. */
export function sizeOf(
  profile: FixedProfile,
  { widthMm, belts }: Pick<Service, "widthMm" | "belts">,
): number | undefined {
  if (profile.unit === "mm") return belts;
  return widthMm && (profile.sizes.find((size) => Math.abs(size - widthMm) <= 0.11) ?? widthMm);
}

export function inPulleys(
  profile: FixedProfile,
  { usPulleys }: { usPulleys?: boolean },
): FixedProfile {
  return (usPulleys && profile.inUsPulleys) || profile;
}
