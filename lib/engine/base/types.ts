import type { FamilyId, ReasonCode, SourceId, StepCode, WarningCode } from "./codes";
import type { ExistingDrive } from "./duty";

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
