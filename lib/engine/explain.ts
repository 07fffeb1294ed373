import type { Duty, ExistingDrive } from "./base/duty";
import type { CapacityCurve, Drive, Step } from "./base/types";
import { familyById, fixedProfile } from "./catalogue";
import { fixedCurve } from "./fixed-ratio/explain";

/** The calculation of a drive that was sized for, or checked against, this input. */
export function explainDrive(input: Duty | ExistingDrive, drive: Drive): Step[] {
  return familyById(drive.family).explain(input, drive);
}

/** Capacity against driver speed. Undefined when the drive has no rating that varies with speed. */
export function capacityCurve(
  input: Duty | ExistingDrive,
  drive: Drive,
): CapacityCurve | undefined {
  const profile = fixedProfile(drive.profile, drive);
  return profile && fixedCurve(profile, input, drive);
}
