import { z } from "zod";
import { familyIds, wedgeBases } from "./codes";
import { machineIds, primeMovers } from "./machines";

/** The range of every number in a duty or a check. */
export const limits = {
  kw: { min: 0.001, max: 5000 },
  rpm: { min: 1, max: 30_000 },
  torqueNm: { min: 0.001, max: 1_000_000 },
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
  // At the driving pulley. Only the method of polyurethane timing belts asks for it.
  startingTorqueNm: within(limits.torqueNm).optional(),
  driverShaftMm: within(limits.shaftMm).optional(),
  drivenShaftMm: within(limits.shaftMm).optional(),
  widthMm: within(limits.widthMm).optional(),
  belts: within(limits.belts).int().optional(),
};

/** `schemas.ts` narrows `family` and `profile` to those registered, and adds the rules across fields. */
export const dutyFields = z.strictObject({
  family: z.enum(["any", ...familyIds]).default(defaults.family),
  ...serviceFields,
  drivenRpm: within(limits.rpm).optional(),
  minDrivenRpm: within(limits.rpm).optional(),
  maxDrivenRpm: within(limits.rpm).optional(),
  speedTolerancePct: within(limits.speedTolerancePct).default(defaults.speedTolerancePct),
  centreMm: within(limits.centreMm).optional(),
  minCentreMm: within(limits.centreMm).optional(),
  maxCentreMm: within(limits.centreMm).optional(),
  noSlip: z.boolean().optional(),
  maxPulleyMm: within(limits.pulley).optional(),
  maxWidthMm: within(limits.widthMm).optional(),
  profile: z.string().optional(),
  smallPulley: within(limits.pulley).optional(),
  // A pulley that the customer already has, in teeth or mm; `widthMm` or `belts` gives its width.
  driverPulley: within(limits.pulley).optional(),
  drivenPulley: within(limits.pulley).optional(),
  limit: within(limits.limit).int().default(defaults.limit),
});

export const checkFields = z.strictObject({
  family: z.enum(["any", ...familyIds]).optional(),
  ...serviceFields,
  profile: z.string(),
  driverPulley: within(limits.pulley),
  drivenPulley: within(limits.pulley),
  beltLengthMm: within(limits.beltLengthMm),
  // 3V and 5V belts in US grooves: the pulleys are outside diameters, and the length is the effective one.
  usPulleys: z.boolean().optional(),
  // For a belt with no published ratings: that of one belt, read off the maker's table.
  baseRatingKw: within(limits.kw).optional(),
});

export type Duty = z.output<typeof dutyFields>;
export type DutyInput = z.input<typeof dutyFields>;
export type ExistingDrive = z.output<typeof checkFields>;
export type ExistingDriveInput = z.input<typeof checkFields>;
/** What sizing and checking have in common. */
export type Service = Pick<Duty, keyof typeof serviceFields> & { baseRatingKw?: number };
