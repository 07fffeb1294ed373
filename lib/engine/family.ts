import type { Duty, ExistingDrive } from "./base/duty";
import type { MeasuredBelt, PartInfo } from "./base/stock";
import type { Drive, PartKind, Step } from "./base/types";
import { explainFixed } from "./fixed-ratio/explain";
import { inOneShape, inPulleys, type FixedProfile } from "./fixed-ratio/profile";
import { searchProfiles } from "./fixed-ratio/search";
import type { Findings, Search } from "./mechanics/candidate";

export interface Family {
  profiles: string[];
  /** Other spellings of its profiles. */
  aliases?: Record<string, string>;
  /** "always": also when no family is named. "never": it can only be checked. */
  searched: "always" | "by-name" | "never";
  /** Its profiles of one fixed ratio, which can be checked. With none, a duty gives a range of speeds. */
  fixedRatio: FixedProfile[];
  search(search: Search): Findings;
  explain(input: Duty | ExistingDrive, drive: Drive): Step[];
  stockParts(): PartInfo[];
  /** Words that its codes can begin with, besides its profiles. */
  codePrefixes?: string[];
  /** Reads a code in capitals with no separators. `kind` settles a code that names two things. */
  readCode(compact: string, kind?: PartKind): PartInfo | undefined;
  /** The stock belt nearest to a measured one. */
  nearestBelt(belt: MeasuredBelt): PartInfo | undefined;
}

/** A family from its profiles, lightest first. */
export function fixedRatioFamily(profiles: FixedProfile[]): Family {
  const sized = profiles.filter((profile) => profile.pulleys.length > 0).map(inOneShape);
  const named = (name: string): FixedProfile => profiles.find((profile) => profile.name === name)!;
  return {
    profiles: profiles.map((profile) => profile.name),
    searched: sized.length > 0 ? "always" : "never",
    fixedRatio: profiles,
    search: (search) => searchProfiles(sized, search),
    explain: (input, drive) => explainFixed(inPulleys(named(drive.profile), drive), input, drive),
    stockParts: () => profiles.flatMap((profile) => profile.stockParts()),
    readCode(compact, kind) {
      for (const profile of profiles) {
        const part = profile.readCode(compact, kind);
        if (part) return part;
      }
      return undefined;
    },
    nearestBelt: (belt) => named(belt.profile).nearestBelt(belt),
  };
}
