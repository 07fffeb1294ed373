import { z } from "zod";
import {
  checkableProfiles,
  families,
  familyOf,
  profileAliases,
  profileNames,
  pulleyUnit,
} from "./catalogue";
import { wedgeBases, type ProblemCode } from "./codes";
import { machineIds, primeMovers } from "./machines";

/** The range of every number in a duty or a check. */
export const limits = {
  kw: { min: 0.001, max: 5000 },
  rpm: { min: 1, max: 30_000 },
  centreMm: { min: 1, max: 20_000 },
  shaftMm: { min: 1, max: 500 },
  hoursPerDay: { min: 0.1, max: 24 },
  serviceFactor: { min: 0.5, max: 10 },
  speedTolerancePct: { min: 0, max: 50 },
  pulley: { min: 1, max: 10_000 },
  widthMm: { min: 1, max: 2000 },
  beltLengthMm: { min: 1, max: 50_000 },
  belts: { min: 1, max: 50 },
  limit: { min: 1, max: 100_000 },
} as const;

export const defaults = {
  family: "any",
  primeMover: "cage-direct",
  hoursPerDay: 16,
  speedTolerancePct: 3,
  limit: 20,
} as const;

function within({ min, max }: { min: number; max: number }): z.ZodNumber {
  return z.number().min(min).max(max);
}

const serviceFields = {
  motorKw: within(limits.kw),
  absorbedKw: within(limits.kw).optional(),
  driverRpm: within(limits.rpm),
  machine: z.enum(machineIds).optional(),
  serviceFactor: within(limits.serviceFactor).optional(),
  primeMover: z.enum(primeMovers).default(defaults.primeMover),
  hoursPerDay: within(limits.hoursPerDay).default(defaults.hoursPerDay),
  basis: z.enum(wedgeBases).optional(),
  idler: z.boolean().default(false),
  shocks: z.boolean().optional(),
  frequentStarts: z.boolean().optional(),
  reversing: z.boolean().optional(),
  verticalShafts: z.boolean().optional(),
  driverShaftMm: within(limits.shaftMm).optional(),
  drivenShaftMm: within(limits.shaftMm).optional(),
  widthMm: within(limits.widthMm).optional(),
  belts: within(limits.belts).int().optional(),
};

const dutyFields = z.strictObject({
  family: z.enum(["any", ...families]).default(defaults.family),
  ...serviceFields,
  drivenRpm: within(limits.rpm).optional(),
  minDrivenRpm: within(limits.rpm).optional(),
  maxDrivenRpm: within(limits.rpm).optional(),
  speedTolerancePct: within(limits.speedTolerancePct).default(defaults.speedTolerancePct),
  centreMm: within(limits.centreMm).optional(),
  minCentreMm: within(limits.centreMm).optional(),
  maxCentreMm: within(limits.centreMm).optional(),
  maxPulleyMm: within(limits.pulley).optional(),
  maxWidthMm: within(limits.widthMm).optional(),
  profile: z
    .enum([...profileNames, ...Object.keys(profileAliases)])
    .overwrite((name) => profileAliases[name] ?? name)
    .optional(),
  smallPulley: within(limits.pulley).optional(),
  // A pulley that the customer already has, in teeth or mm; `widthMm` or `belts` gives its width.
  driverPulley: within(limits.pulley).optional(),
  drivenPulley: within(limits.pulley).optional(),
  limit: within(limits.limit).int().default(defaults.limit),
});

const checkFields = z.strictObject({
  family: z.enum(["any", ...families, "polyurethane"]).optional(),
  ...serviceFields,
  profile: z.enum(checkableProfiles),
  driverPulley: within(limits.pulley),
  drivenPulley: within(limits.pulley),
  beltLengthMm: within(limits.beltLengthMm),
  // 5M only: one belt's rating, read off the maker's table.
  baseRatingKw: within(limits.kw).optional(),
});

export type Duty = z.output<typeof dutyFields>;
export type DutyInput = z.input<typeof dutyFields>;
export type ExistingDrive = z.output<typeof checkFields>;
export type ExistingDriveInput = z.input<typeof checkFields>;
/** What sizing and checking have in common. */
export type Service = Pick<Duty, keyof typeof serviceFields> & { baseRatingKw?: number };

type Refuse = (field: string, code: ProblemCode) => void;

function refuser(context: z.RefinementCtx): Refuse {
  return (field, code) => context.addIssue({ code: "custom", path: [field], message: code });
}

function commonRules(input: Duty | ExistingDrive, refuse: Refuse): void {
  if (input.machine === undefined && input.serviceFactor === undefined) {
    refuse("machine", "machine-or-factor");
  }
  if (input.profile === undefined) return;
  if (input.family && input.family !== "any" && input.family !== familyOf(input.profile)) {
    refuse("profile", "profile-not-in-family");
  }
  if (pulleyUnit(input.profile) !== "teeth") return;
  for (const field of ["driverPulley", "drivenPulley"] as const) {
    if (!Number.isInteger(input[field] ?? 0)) refuse(field, "not-whole");
  }
  if ((input.belts ?? 1) !== 1) refuse("belts", "not-for-profile");
}

function dutyRules(duty: Duty, context: z.RefinementCtx): void {
  const refuse = refuser(context);
  commonRules(duty, refuse);
  const family = duty.profile === undefined ? duty.family : familyOf(duty.profile);
  if (family === "polyurethane") refuse("profile", "check-only");

  const variable = family === "variable-speed";
  const speeds = variable ? (["minDrivenRpm", "maxDrivenRpm"] as const) : (["drivenRpm"] as const);
  for (const field of speeds) if (duty[field] === undefined) refuse(field, "required");

  for (const [value, min, max] of [
    ["centreMm", "minCentreMm", "maxCentreMm"],
    ["drivenRpm", "minDrivenRpm", "maxDrivenRpm"],
  ] as const) {
    const [wanted, low, high] = [duty[value], duty[min] ?? 0, duty[max] ?? Infinity];
    if (high < low) refuse(max, "below-minimum");
    else if (wanted !== undefined && (wanted < low || wanted > high))
      refuse(value, "outside-bounds");
  }

  if (variable && duty.smallPulley !== undefined) refuse("smallPulley", "not-for-profile");
  for (const field of ["driverPulley", "drivenPulley", "widthMm", "belts"] as const) {
    if (duty[field] === undefined) continue;
    if (variable) refuse(field, "not-for-profile");
    else if (duty.profile === undefined) refuse(field, "needs-profile");
  }
}

function checkRules(existing: ExistingDrive, context: z.RefinementCtx): void {
  const refuse = refuser(context);
  commonRules(existing, refuse);
  const size = pulleyUnit(existing.profile) === "teeth" ? "widthMm" : "belts";
  if (existing[size] === undefined) refuse(size, "required");
  if (existing.baseRatingKw !== undefined && familyOf(existing.profile) !== "polyurethane") {
    refuse("baseRatingKw", "not-for-profile");
  }
}

export const dutySchema = dutyFields.superRefine(dutyRules);
export const checkSchema = checkFields.superRefine(checkRules);
