import type { Duty, ExistingDrive } from "../base/duty";
import type { BeltGrade } from "../base/stock";
import type { Drive } from "../base/types";
import { fixedProfile } from "../catalogue";
import { buildDrive } from "../fixed-ratio/build";
import { buildSized } from "../fixed-ratio/candidate";
import { designOfDrive, ratingOf } from "../fixed-ratio/design";

/**
 * The very same parts, rated by today's rules whether or not they carry the load: on `grade`, else
 * on the drive's own basis and derating. Undefined for a variable-speed drive.
 */
export function rateAgain(
  input: Duty | ExistingDrive,
  drive: Drive,
  grade?: BeltGrade,
): Drive | undefined {
  const profile = fixedProfile(drive.profile, drive);
  if (!profile) return undefined;
  const own = designOfDrive(profile, input, drive);
  const design = grade ? { ...own, grade, rating: ratingOf(profile, undefined, grade) } : own;
  return "beltLengthMm" in input ? buildDrive(design) : buildSized(design, input);
}
