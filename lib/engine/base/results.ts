import type { CureCode, Label, RelaxationCode, RuleCode, Verdict } from "./codes";
import type { Duty, ExistingDrive } from "./duty";
import type { Shelf } from "./stock";
import type { Drive, Figures, Part, Reason } from "./types";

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
  /** How many drives to give as `varied`. */
  variety?: number;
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
  /** When asked for: the first in catalogue order, which takes turns among families and profiles. */
  varied?: Drive[];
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
