import type { Obstacle } from "../base/codes";
import type { Duty } from "../base/duty";
import type { Drive, SizeOptions } from "../base/types";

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

export function driveKey(...fields: [string, ...(string | number)[]]): string {
  return fields.join("_");
}
