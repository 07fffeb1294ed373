import type { Obstacle } from "../base/codes";
import type { Duty } from "../base/duty";
import type { SizeOptions } from "../base/results";
import type { BeltKind, Drive, Warning } from "../base/types";

/** One profile on two sizes of pulley. All its drives, whatever their belt and width, hold the same object. */
export interface Match {
  readonly profile: string;
  readonly kind: BeltKind | undefined;
  /** None of its drives has shorter centres. */
  readonly leastCentreMm: number;
}

/** What the drives on one pair of pulleys, in one width, have in common. */
export interface PulleyChoice {
  /** Undefined where the motor's limits do not apply. */
  readonly driverOutsideMm: number | undefined;
  /** The centres asked for, or those that the method would choose. */
  readonly wantedCentreMm: number;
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
  readonly match: Match;
  readonly pulleys: PulleyChoice;
  readonly lengthMm: number;
  readonly centreMm: number;
  /** How many serious warnings it has. */
  readonly faults: number;
  /** Its load leaves the reserve that was asked for. */
  readonly reserved: boolean;
  /** Undefined when it is not known, or is plainly no less than `belowN`. */
  shaftLoadN(belowN?: number): number | undefined;
  key(): string;
  /** Infinity when a part has no price. */
  price(): number;
  build(): Drive;
}

export interface Search {
  duty: Duty;
  options: SizeOptions;
  /** What several profiles need, kept by `shared`. */
  memo: Map<unknown, unknown>;
  /** Only these pulleys, as a key names them, and one more stock belt past each end of the centres. */
  only?: { profile: string; driver: string; driven: string };
  /** Follows hopeless drives to the test that they fail, which `Findings` then names. */
  thorough?: boolean;
  /** A last test; a candidate that fails it gives way to the next width. */
  accept?: (candidate: Candidate) => boolean;
}

export interface Findings {
  candidates: Candidate[];
  /** Complete only after a thorough search, as is `strongest`. */
  obstacles: Set<Obstacle>;
  /** Of the drives that were too weak, the nearest to enough. */
  strongest?: { designKw: number; capacityKw: number };
}

export function seriousCount(warnings: Warning[]): number {
  return warnings.reduce((count, { serious }) => count + Number(serious), 0);
}

/** The highest load that leaves the reserve asked for. */
export function mostLoadPct({ reservePct = 0 }: SizeOptions): number {
  return 100 - reservePct + 1e-6;
}

/** Works something out once in a search. */
export function shared<Value extends object>(
  { memo }: Search,
  key: unknown,
  make: () => Value,
): Value {
  let value = memo.get(key) as Value | undefined;
  if (!value) memo.set(key, (value = make()));
  return value;
}
