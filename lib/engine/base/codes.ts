/** Every code that the engine can return. Each has a message in engine.json. */

/** A search of every family keeps this order. */
export const familyIds = [
  "timing",
  "wedge",
  "htd",
  "classical",
  "cogged-wedge",
  "cogged-classical",
  "us-wedge",
  "polyurethane-timing",
  "ribbed",
  "variable-speed",
  "polyurethane",
] as const;
export type FamilyId = (typeof familyIds)[number];

export const warningCodes = [
  "balance-pulleys",
  "balance-precisely",
  "consult-speed",
  "few-teeth",
  "few-teeth-in-mesh",
  "belt-wider-than-pulley",
  "length-not-whole-teeth",
  "shaft-not-given",
  "bore-unknown",
  "bore-not-standard",
  "shaft-does-not-fit",
  "idler-not-rated",
  "absorbed-above-motor",
  "centre-outside-range",
  "range-short",
  "power-not-verified",
  "factor-assumed",
  "cannot-slip-on-jam",
  "steel-pulleys",
  "flexes-too-often",
  "idler-derates",
  "motor-pulley-small",
  "motor-shaft-load",
  "overspeed",
  "short-wrap",
] as const;
export type WarningCode = (typeof warningCodes)[number];

/** What can stop a search, in the order in which a drive meets each test. */
export const obstacles = [
  "pulley-not-stock",
  "no-ratio",
  "no-speed-range",
  "too-few-teeth",
  "outside-ratings",
  "pulley-too-large",
  "no-belt-length",
  "pulleys-overlap",
  "not-enough-capacity",
  "belt-wider-than-pulley",
  "too-wide",
  "shaft-does-not-fit",
  "not-priced",
] as const;
export type Obstacle = (typeof obstacles)[number];

export const reasonCodes = [
  ...obstacles,
  // No longer given, but stored results may hold it.
  "consult-maker",
  "belt-too-short",
  "overloaded",
  "base-rating-needed",
  "no-rating",
] as const;
export type ReasonCode = (typeof reasonCodes)[number];

export const relaxationCodes = [
  "longer-centres",
  "shorter-centres",
  "larger-pulley",
  "wider-drive",
  "speed-tolerance",
  "any-pulley",
  "any-profile",
  "any-family",
  "may-slip",
  "smaller-shaft",
  "unpriced-parts",
  "no-limits",
  "less-power",
  "no-limits-less-power",
] as const;
export type RelaxationCode = (typeof relaxationCodes)[number];

export const cureCodes = [
  "wider-belt",
  "more-belts",
  "more-ribs",
  "other-pulleys",
  "other-profile",
] as const;
export type CureCode = (typeof cureCodes)[number];

export const verdicts = ["ok", "overloaded", "unrated", "impossible"] as const;
export type Verdict = (typeof verdicts)[number];

export const labels = [
  "lowest-price",
  "most-compact",
  "closest-speed",
  "lowest-bearing-load",
  "catalogue-choice",
  "best-v-belt",
  "best-toothed",
] as const;
export type Label = (typeof labels)[number];

/** The rules of a recommendation, in the order in which they are applied. */
export const ruleCodes = [
  "sound",
  "priced",
  "wedge",
  "htd",
  "motor-pulley",
  "reserve",
  "centres",
] as const;
export type RuleCode = (typeof ruleCodes)[number];

export const sourceIds = [
  "veco-12003",
  "veco-10002",
  "course-notes",
  "distributor-pages",
  "pef-catalogue",
  "optibelt-timing",
  "optibelt-v",
  "mulco",
  "jb-5983",
  "contitech-optibelt",
  "sati",
  "nema-mg1",
  "motor-makers",
  "abb",
  "belt-lists",
  "usual-practice",
  "geometry",
  "given",
  "maker-rating",
  "no-rating",
] as const;
export type SourceId = (typeof sourceIds)[number];

/** Whose ratings a wrapped wedge belt can be rated on. */
export const wedgeBases = ["veco", "optibelt"] as const;
export type Basis = (typeof wedgeBases)[number];

/** The basis of a belt whose brand is not known. */
export const lowerBasis: Basis = "optibelt";

export const stepCodes = [
  "machine-factor",
  "hours-factor",
  "idler-factor",
  "speed-up-factor",
  "inertia-factor",
  "service-factor",
  "assumed-factor",
  "design-power",
  "starting-force",
  "starting-power",
  "driver-diameter",
  "driven-diameter",
  "driven-speed",
  "belt-speed",
  "minimum-teeth",
  "wanted-length",
  "belt-length",
  "inside-length",
  "centre-distance",
  "wrap-angle",
  "teeth-in-mesh",
  "base-rating",
  "mesh-factor",
  "length-factor",
  "arc-factor",
  "derating-factor",
  "width-factor",
  "belts-needed",
  "ribs-needed",
  "tooth-force",
  "cord-limit",
  "tight-side",
  "slack-side",
  "capacity",
  "load",
  "strand-tension",
  "new-tension",
  "run-in-tension",
  "shaft-load",
  "span",
  "span-frequency",
  "new-frequency",
  "run-in-frequency",
  "test-force",
  "deflection",
  "new-deflection",
  "run-in-deflection",
  "fitting-travel",
  "take-up-travel",
  "rim-speed",
  "balancing-speed",
  "flexing-rate",
  "inside-idler",
  "outside-idler",
  "motor-pulley",
  "motor-radial-load",
  "pulley-for-bearings",
  "travel-stop",
  "lowest-speed",
  "highest-speed",
] as const;
export type StepCode = (typeof stepCodes)[number];

export const problemCodes = [
  "required",
  "not-a-number",
  "not-whole",
  "not-a-boolean",
  "not-an-object",
  "not-a-choice",
  "too-small",
  "too-large",
  "unknown-field",
  "machine-or-factor",
  "profile-not-in-family",
  "check-only",
  "can-slip",
  "below-minimum",
  "outside-bounds",
  "needs-profile",
  "not-for-profile",
  "unknown-code",
  "mixed-parts",
] as const;
export type ProblemCode = (typeof problemCodes)[number];
