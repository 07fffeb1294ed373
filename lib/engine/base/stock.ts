import type { Basis, FamilyId } from "./codes";
import type { PartKind } from "./types";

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
  /** A pulley for a ribbed belt. */
  ribbed?: true;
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

/** A length of belt that the shelf holds. */
export interface HeldBelt {
  /** In the maker's series, and so to be had in every size. */
  listed: boolean;
  /** By width or ribs. A V-belt, of which a drive takes any number, is under 1. */
  grades: Map<number, BeltGrade>;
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
  sizeFactors: Float64Array;
  /** By rating and then by belt; NaN where there is none. */
  lengthFactors: Float64Array[];
  /** The highest length factor of any belt on any rating. */
  bestLengthFactor: number;
  lengthsMm: Float64Array;
  /** By length, with gaps. Empty when the shelf holds none. */
  heldBelts: (HeldBelt | undefined)[];
  /** The shelf's pulleys, by teeth or diameter and then by width or grooves. */
  held: Map<number, Map<number, HeldPulley[]>>;
}

/** By profile and groove. Made by `makeShelf`. */
export type Shelf = ReadonlyMap<string, Stock>;
