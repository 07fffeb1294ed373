import type { Basis, CureCode, FamilyId, Label, ReasonCode, RelaxationCode } from "./codes";
import type { RuleCode, SourceId, StepCode, Verdict, WarningCode } from "./codes";
import type { Duty, ExistingDrive } from "./duty";

/** Figures sit beside the code, under the names that the message files use. */
export type Figures = Record<string, string | number | boolean>;
export type Warning = Figures & { code: WarningCode; serious: boolean };
export type Reason = Figures & { code: ReasonCode };

export interface Pulley {
  code: string;
  teeth?: number;
  grooves?: number;
  /** The diameter on which the belt's `lengthMm` is measured. */
  pitchDiameterMm: number;
  outsideDiameterMm: number;
  /** Over the flanges, where there are any. */
  overallDiameterMm: number;
  flanged: boolean;
  /** For a toothed pulley, the belt's width: rims and hubs differ from maker to maker. */
  faceWidthMm: number;
  rpm: number;
  /** The shaft, when it was given. */
  boreMm?: number;
  maxBoreMm?: number;
  /** The taper bush's size, such as "2517". */
  bush?: string;
  weightKg?: number;
  /** The customer has it already, so it is not among the parts. */
  owned?: true;
}

export interface Belt {
  code: string;
  /** Pitch or datum length; the effective length of a ribbed belt, or of one in US pulleys. */
  lengthMm: number;
  /** Of one belt. */
  widthMm: number;
  count: number;
  ribs?: number;
  teeth?: number;
  pitchMm?: number;
  insideLengthMm?: number;
  outsideLengthMm?: number;
}

export type PartKind = "pulley" | "belt" | "bush";

export interface Part {
  code: string;
  quantity: number;
  kind: PartKind;
  /** The shaft that a pulley or bush goes on; a belt has none. */
  role?: "driver" | "driven" | "both";
  boreMm?: number;
  /** The taper bush that a pulley takes. */
  bush?: string;
}

/** What a belt's brand changes in its rating. With no `basis`, it gets the lower one. */
export interface BeltGrade {
  brand?: string;
  basis?: Basis;
  deratingPct?: number;
}

/** A part that the distributor sells. */
export interface ShelfItem {
  /** A part's code, as the engine spells it. */
  code: string;
  /** A pulley: the bushes that its articles state, in order of preference. */
  bushes?: string[];
  /** A belt: the grade of the article that would be sold. */
  grade?: BeltGrade;
}

export interface StockBelt {
  lengthMm: number;
  /** In the maker's series, and so to be had in every size. */
  listed: boolean;
  /** On each of its profile's ratings. */
  lengthFactors: (number | undefined)[];
  /** What the shelf holds, by width or ribs. A V-belt, of which a drive takes any number, is under 1. */
  held?: Map<number, BeltGrade>;
}

/** A pulley of one size, whatever its width. */
export interface Rim {
  /** In teeth or millimetres. */
  size: number;
  /** The diameter on which the belt's length is measured. */
  pitchMm: number;
  outsideMm: number;
  /** Over the flanges. Only a toothed pulley can have any. */
  flangedMm?: number;
  /** The stock pulley has flanges even where the drive needs none. */
  soldFlanged?: boolean;
}

export type HeldPulley = PartInfo & Pick<ShelfItem, "bushes">;

/** What a search may choose from in one profile. Every list is in rising order. */
export interface Stock {
  pulleys: number[];
  rims: Rim[];
  sizes: number[];
  sizeFactors: number[];
  /** The highest length factor of any belt on any rating. */
  bestLengthFactor: number;
  lengthsMm: number[];
  belts: StockBelt[];
  /** The shelf's pulleys, by teeth or diameter and then by width or grooves. */
  held: Map<number, Map<number, HeldPulley[]>>;
}

/** By profile and groove. Made by `makeShelf`. */
export type Shelf = ReadonlyMap<string, Stock>;

export interface Installation {
  /** Static, per strand of one belt: the figure of the rating basis, which gives the shaft load. */
  strandTensionN: number;
  shaftLoadN: number;
  spanMm: number;
  spanFrequencyHz: number;
  /** How far the centres must close to fit the belt, and open to take it up. */
  fittingTravelMm: number;
  takeUpTravelMm: number;
  testForceN?: number;
  /** Under the test force; for V-belts, once they are run in. */
  deflectionMm?: number;
  /** V-belts slacken as they bed in, so they are fitted tighter than they are kept. */
  newBelts?: Tension;
  runIn?: Tension;
}

export interface Tension {
  strandTensionN: number;
  spanFrequencyHz: number;
  deflectionMm?: number;
}

/** One end of a variable-speed drive's travel. */
export interface EndPosition {
  driverPitchDiameterMm: number;
  drivenPitchDiameterMm: number;
  drivenRpm: number;
  beltSpeedMs: number;
  wrapDeg: number;
}

export interface Drive {
  /** Stable and URL-safe; `findDrive` recomputes the drive from it. */
  key: string;
  family: FamilyId;
  profile: string;
  /** A checked drive in US grooves. */
  usPulleys?: true;
  driver: Pulley;
  driven: Pulley;
  belt: Belt;
  centreMm: number;
  /** For a variable-speed drive this, the pitch diameters and the wrap are those of the slow end. */
  drivenRpm: number;
  /** Signed, against the speed asked for; absent from a checked drive. */
  speedErrorPct?: number;
  beltSpeedMs: number;
  /** On the small pulley. */
  wrapDeg: number;
  teethInMesh?: number;
  /** Absent only from a saved drive whose factor had to come from the maker. */
  serviceFactor?: number;
  designKw?: number;
  /** Absent when the drive cannot be rated. */
  capacityKw?: number;
  /** Design power as a share of capacity. */
  loadPct?: number;
  /** V-belts: the design power over one belt's capacity, before rounding up. */
  beltsNeeded?: number;
  /** Whose ratings the capacity rests on. */
  basis: SourceId;
  /** Of the belt that was rated, and what that brand takes off the capacity. */
  brand?: string;
  deratingPct?: number;
  /** The box that the drive fits in. */
  envelope: { lengthMm: number; heightMm: number; widthMm: number };
  strandTensionN?: number;
  shaftLoadN?: number;
  installation?: Installation;
  minDrivenRpm?: number;
  maxDrivenRpm?: number;
  ends?: { slow: EndPosition; fast: EndPosition };
  parts: Part[];
  warnings: Warning[];
}

export const sortOrders = ["catalogue", "price", "size", "speed", "bearing-load"] as const;
export type SortOrder = (typeof sortOrders)[number];

export interface SizeOptions {
  /** The unit price of a part bought in that quantity. It ranks drives and is never shown. */
  priceOf?: (code: string, quantity: number, part: Part) => number | undefined;
  onlyPriced?: boolean;
  /** Its sizes are tried too, its pulleys take their own bushes, and its belts their own grades. */
  shelf?: Shelf;
  /** The maker's rating in kW, by model name ("PEF 130"). */
  variableSpeedRatings?: Readonly<Record<string, number>>;
  /** The share of its capacity that a recommended drive should leave unused. */
  reservePct?: number;
  sort?: SortOrder;
}

/** Fields to change in a duty; null removes one. */
export type DutyPatch = { [Field in keyof Duty]?: Duty[Field] | null };

export interface Relaxation {
  code: RelaxationCode;
  figures: Figures;
  patch: DutyPatch;
  /** Set when the change is to look beyond the price list. */
  onlyPriced?: false;
}

/** Why a drive is the one recommended. */
export interface Why {
  /** What settled it among the drives that the rules left. */
  code: "cheapest" | "near-cheapest" | "first";
  met: RuleCode[];
  /** The rules that would have left no drive. */
  skipped: RuleCode[];
  figures: Figures;
}

export interface SizeResult {
  drives: Drive[];
  reasons: Reason[];
  /** How many drives fit, before `limit`. */
  total: number;
  recommended?: Drive;
  why?: Why;
  /** What the same rules give on other pulleys or another profile. */
  nextBest?: Drive;
  /** Different drives, the recommended one first, each with what it wins. */
  shortList: { drive: Drive; labels: Label[] }[];
  /** When nothing fits: changes that the engine has run and seen to work. */
  relaxations: Relaxation[];
}

export interface Cure {
  code: CureCode;
  figures: Figures;
  /** The changed drive, ready for `checkDrive`. */
  existing: ExistingDrive;
  drive: Drive;
}

export interface CheckResult {
  verdict: Verdict;
  drive?: Drive;
  reasons: Reason[];
  cure?: Cure;
}

/** A misprinted table cell. */
export interface Correction {
  /** In symbols: "H, z = 44, n = 2900". */
  cell: string;
  printed: number;
  used: number;
}

export interface Step {
  code: StepCode;
  /** In symbols, the same in every language: "v = π × d × n / 60000". */
  formula: string;
  /** The right-hand side with its numbers, written with decimal points. */
  working: string;
  result: number;
  /** An SI symbol, "rpm", or "" for a pure number. */
  unit: string;
  source: SourceId;
  corrections: Correction[];
}

export interface CurvePoint {
  driverRpm: number;
  capacityKw: number;
}

export interface CapacityCurve {
  points: CurvePoint[];
  duty: { driverRpm: number; designKw: number; capacityKw: number };
}

/** What a part code says. */
export interface PartInfo {
  code: string;
  kind: PartKind;
  /** A bush belongs to no family. */
  family?: FamilyId;
  profile?: string;
  /** In the catalogue's standard range. */
  stock: boolean;
  teeth?: number;
  /** Or ribs. */
  grooves?: number;
  pitchMm?: number;
  widthMm?: number;
  /** Pitch length, unless `effective`. */
  lengthMm?: number;
  effective?: true;
  insideLengthMm?: number;
  outsideLengthMm?: number;
  pitchDiameterMm?: number;
  outsideDiameterMm?: number;
  flanged?: boolean;
  bush?: string;
  boreMm?: number;
  maxBoreMm?: number;
  weightKg?: number;
}

export interface DecodedPart extends PartInfo {
  /** The nearest stock codes of the same kind, section and width. */
  neighbours: { smaller?: string; larger?: string };
}

export type LengthKind = "inside" | "pitch" | "outside";

export interface MeasuredBelt {
  profile: string;
  lengthMm: number;
  measured: LengthKind;
  /** Toothed and ribbed belts only. */
  widthMm?: number;
}

export type DriveSizes = Pick<
  ExistingDrive,
  "profile" | "driverPulley" | "drivenPulley" | "beltLengthMm" | "widthMm" | "belts" | "usPulleys"
>;

/** How a recommendation sees a belt. */
export type BeltKind = "wedge" | "other-v" | "ribbed" | "htd" | "other-toothed";

export interface BeltTraits {
  synchronous: boolean;
  /** The published figure for a drive in service, where there is one. Good for an estimate only. */
  efficiencyPct?: number;
  /** The cogged profile that runs in the same pulleys. */
  coggedTwin?: string;
}
