import type { FamilyId } from "./catalogue";
import type { Obstacle } from "./codes";
import type { FixedProfile } from "./fixed-ratio/profile";
import type { Duty, ExistingDrive } from "./schemas";
import type { Drive, PartInfo, PartKind, SizeOptions, Step } from "./types";

/** What the drives on one pair of pulleys, in one width, have in common. */
export interface PulleyChoice {
  readonly profile: string;
  /** Candidates of one profile with the same small pulley are much alike. */
  readonly small: number | string;
  /** Within a family, catalogue order is by rank and then by the order of finding. */
  readonly rank: number;
  /** Unsigned. */
  readonly speedErrorPct: number;
  readonly largestMm: number;
  /** What the pulleys add to the centre distance. */
  readonly overhangMm: number;
  readonly widthMm: number;
}

/** A drive that fits, with just enough worked out to rank it. Only those shown are built. */
export interface Candidate {
  readonly pulleys: PulleyChoice;
  readonly lengthMm: number;
  readonly centreMm: number;
  readonly serious: boolean;
  shaftLoadN(): number | undefined;
  key(): string;
  /** Infinity when a part has no price. */
  price(): number;
  build(): Drive;
}

/** Of the box that a drive fits in. */
export function volumeMm3({ centreMm, pulleys }: Candidate): number {
  return (centreMm + pulleys.overhangMm) * pulleys.largestMm * pulleys.widthMm;
}

export interface Search {
  duty: Duty;
  options: SizeOptions;
  /** Only these pulleys, as a key names them, and one more stock belt past each end of the centres. */
  only?: { profile: string; driver: string; driven: string };
  /** A last test; a candidate that fails it gives way to the next width. */
  accept?: (candidate: Candidate) => boolean;
}

export interface Findings {
  candidates: Candidate[];
  obstacles: Set<Obstacle>;
  /** The tables give no service factor for this duty. */
  consult?: boolean;
  /** Of the drives that were too weak, the nearest to enough. */
  strongest?: { designKw: number; capacityKw: number };
}

export type LengthKind = "inside" | "pitch" | "outside";

export interface MeasuredBelt {
  profile: string;
  lengthMm: number;
  measured: LengthKind;
  /** Toothed belts only. */
  widthMm?: number;
}

export interface Family {
  id: FamilyId;
  profiles: string[];
  /** Other spellings of its profiles. */
  aliases?: Record<string, string>;
  /** "always": also when no family is named. "never": it can only be checked. */
  searched: "always" | "by-name" | "never";
  /** The profiles that can be checked. */
  fixedRatio: FixedProfile[];
  search(search: Search): Findings;
  explain(input: Duty | ExistingDrive, drive: Drive): Step[];
  stockParts(): PartInfo[];
  /** Reads a code in capitals with no separators. `kind` settles a code that names two things. */
  readCode(compact: string, kind?: PartKind): PartInfo | undefined;
  /** The stock belt nearest to a measured one. */
  nearestBelt(belt: MeasuredBelt): PartInfo | undefined;
}

export function driveKey(...fields: [string, ...(string | number)[]]): string {
  return fields.join("_");
}
