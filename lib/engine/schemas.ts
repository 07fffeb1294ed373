import { z } from "zod";
import type { ProblemCode } from "./base/codes";
import { checkFields, defaults, dutyFields, type Duty, type ExistingDrive } from "./base/duty";
import {
  checkableProfiles,
  families,
  familyOf,
  fixedProfile,
  hasSpeedRange,
  profileAliases,
  profileNames,
  profiles,
  pulleyUnit,
  sizableProfiles,
  takesBaseRating,
} from "./catalogue";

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
  if (duty.profile !== undefined && !sizableProfiles.includes(duty.profile))
    refuse("profile", "check-only");

  if (
    duty.noSlip &&
    family !== "any" &&
    pulleyUnit(duty.profile ?? profiles[family!][0]!) !== "teeth"
  )
    refuse("noSlip", "can-slip");

  const variable = hasSpeedRange(family);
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
  if (existing.usPulleys && !fixedProfile(existing.profile)?.inUsPulleys)
    refuse("usPulleys", "not-for-profile");
  if (existing.baseRatingKw !== undefined && !takesBaseRating(existing.profile)) {
    refuse("baseRatingKw", "not-for-profile");
  }
}

export const dutySchema = dutyFields
  .extend({
    family: z.enum(["any", ...families]).default(defaults.family),
    profile: z
      .enum([...profileNames, ...Object.keys(profileAliases)])
      .overwrite((name) => profileAliases[name] ?? name)
      .optional(),
  })
  .superRefine(dutyRules);
export const checkSchema = checkFields
  .extend({ profile: z.enum(checkableProfiles) })
  .superRefine(checkRules);
