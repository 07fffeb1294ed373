import { familyIds, type FamilyId } from "./base/codes";
import type { BeltTraits } from "./base/types";
import { classical } from "./families/classical/family";
import { coggedClassical } from "./families/cogged-classical/family";
import { coggedWedge } from "./families/cogged-wedge/family";
import { htd } from "./families/htd/family";
import { polyurethaneTiming } from "./families/polyurethane-timing/family";
import { polyurethane } from "./families/polyurethane/family";
import { ribbed } from "./families/ribbed/family";
import { timing } from "./families/timing/family";
import { usWedge } from "./families/us-wedge/family";
import { variableSpeed } from "./families/variable-speed/family";
import { wedge } from "./families/wedge/family";
import type { Family } from "./family";
import { inPulleys, type FixedProfile } from "./fixed-ratio/profile";

/** A new family is registered here, under its name in `familyIds`. */
const registry: Record<FamilyId, Family> = {
  timing,
  wedge,
  htd,
  classical,
  "cogged-wedge": coggedWedge,
  "cogged-classical": coggedClassical,
  "us-wedge": usWedge,
  "polyurethane-timing": polyurethaneTiming,
  ribbed,
  "variable-speed": variableSpeed,
  polyurethane,
};

export const allFamilies = familyIds.map((id) => ({ id, ...registry[id] }));

/** The families that can be sized. */
export const families = familyIds.filter((id) => registry[id].searched !== "never");

/** The families that are searched when a duty names none. */
export const fixedRatioFamilies = familyIds.filter((id) => registry[id].searched === "always");

export const profiles = Object.fromEntries(
  familyIds.map((id) => [id, registry[id].profiles]),
) as Record<FamilyId, string[]>;

export const profileNames: string[] = allFamilies.flatMap((family) => family.profiles);

export const profileAliases: Record<string, string> = Object.assign(
  {},
  ...allFamilies.map((family) => family.aliases),
);

const fixedProfiles = new Map<string, FixedProfile>(
  allFamilies.flatMap((family) => family.fixedRatio.map((profile) => [profile.name, profile])),
);

export const checkableProfiles: string[] = [...fixedProfiles.keys()];

/** A profile with no stock pulleys can only be checked. */
export const sizableProfiles = profileNames.filter(
  (name) => fixedProfiles.get(name)?.pulleys.length !== 0,
);

export function familyById(id: FamilyId): Family {
  return registry[id];
}

export function familyOf(profile: string): FamilyId | undefined {
  return allFamilies.find((family) => family.profiles.includes(profile))?.id;
}

export function fixedProfile(
  name: string,
  drive: { usPulleys?: boolean } = {},
): FixedProfile | undefined {
  const profile = fixedProfiles.get(name);
  return profile && inPulleys(profile, drive);
}

/** Undefined for a variable-speed section. */
export function beltTraits(name: string): BeltTraits | undefined {
  const profile = fixedProfiles.get(name);
  const twin = [...fixedProfiles.values()].find(({ replaces }) => replaces === name);
  return (
    profile && {
      synchronous: profile.unit === "teeth",
      efficiencyPct: profile.efficiencyPct,
      coggedTwin: twin?.name,
    }
  );
}

/** Whether a duty of this family asks for a range of speeds, and not for one. */
export function hasSpeedRange(family: string | undefined): boolean {
  return allFamilies.some(({ id, fixedRatio }) => id === family && fixedRatio.length === 0);
}

/** Whether a profile is rated from `baseRatingKw`, for want of published ratings. */
export function takesBaseRating(profile: string | undefined): boolean {
  return fixedProfiles.get(profile ?? "")?.ratings[0]!.source === "maker-rating";
}

/** What a pulley's size is counted in. Undefined for a variable-speed section. */
export function pulleyUnit(profile: string): "teeth" | "mm" | undefined {
  return fixedProfiles.get(profile)?.unit;
}
