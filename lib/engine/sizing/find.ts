import type { Duty } from "../base/duty";
import type { SizeOptions } from "../base/results";
import type { Drive } from "../base/types";
import type { Candidate, Search } from "../mechanics/candidate";
import { least } from "./measures";
import { candidatesOf, searchFamilies } from "./search";

function pulleysOf(key: string): Search["only"] {
  const [profile = "", driver = "", driven = ""] = key.split("_");
  return { profile, driver, driven };
}

/** Recomputes the drive that a key names. Undefined unless that drive meets the duty. */
export function findDrive(duty: Duty, key: string, options: SizeOptions = {}): Drive | undefined {
  const accept = (candidate: Candidate): boolean => candidate.key() === key;
  return candidatesOf(searchFamilies(duty, options, { only: pulleysOf(key), accept }))[0]?.build();
}

/** The same pulley sizes with the next shorter and longer stock belt that meets the duty. */
export function neighbourBelts(
  duty: Duty,
  drive: Drive,
  options: SizeOptions = {},
): { shorter?: Drive; longer?: Drive } {
  const others = candidatesOf(searchFamilies(duty, options, { only: pulleysOf(drive.key) }));
  const ownMm = drive.belt.lengthMm;
  const shorter = least(others, ({ lengthMm }) => (lengthMm < ownMm ? -lengthMm : undefined));
  const longer = least(others, ({ lengthMm }) => (lengthMm > ownMm ? lengthMm : undefined));
  return {
    ...(shorter && { shorter: shorter.build() }),
    ...(longer && { longer: longer.build() }),
  };
}
