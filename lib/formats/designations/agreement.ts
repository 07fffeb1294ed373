import type { PartInfo } from "@/lib/engine";
import type { Figure } from "./figures";
import type { Proposal } from "./grammars/proposal";
import { grooveOf, isToothed, isVBelt } from "./profiles";
import type { Statement } from "./statement";
import type { Token } from "./tokens";
import type { Profile } from "./word";

/** A part, and how it was written. */
export interface Found {
  part: PartInfo;
  proposal: Proposal;
  profile: Profile | undefined;
}

/** A number this long is a reference or a bar code. */
const REFERENCE_DIGITS = 6;
/** How far a flange may stand out from the pitch circle, on the diameter. */
const FLANGES_MM = 16;

function near(value: number, expected: number | undefined, slack: number): boolean {
  return expected !== undefined && Math.abs(value - expected) <= slack;
}

/** Makers agree on the length in a metric code, and differ on one that is worked out from inches. */
function lengthSlackMm({ part, profile }: Found): number {
  const byInches = profile
    ? profile.grammar === "classical" || profile.grammar === "narrow"
    : part.family === "classical";
  return byInches ? 12 + part.lengthMm! / 500 : profile?.grammar === "inch" ? 2.6 : 1;
}

function figureAgrees({ label, value }: Figure, found: Found): boolean {
  const { part, proposal, profile } = found;
  const grooves = proposal.stated?.grooves ?? part.grooves;
  const slackMm = lengthSlackMm(found);
  switch (label) {
    case "pitchLength":
      return near(value, part.lengthMm, slackMm);
    case "insideLength":
      return near(value, part.insideLengthMm, Math.max(slackMm, 12));
    case "outsideLength":
      return near(
        value,
        profile?.grammar === "narrow" ? part.lengthMm : part.outsideLengthMm,
        Math.max(slackMm, 10),
      );
    case "length":
      return (
        near(value, part.lengthMm, slackMm) ||
        (profile?.grammar !== "wedge" && near(value, part.insideLengthMm, slackMm))
      );
    case "width":
    case "sectionWidth":
      // A pulley is wider than its belt, and a bush's "12 x 8" is its key.
      return part.kind !== "belt"
        ? !part.teeth || label !== "width" || near(value, part.widthMm, 0.9)
        : near(value, part.widthMm ?? value, part.teeth ? 0.9 : 2);
    case "diameter":
    case "outsideDiameter": {
      if (part.kind === "bush") return value === part.boreMm;
      const { pitchDiameterMm = NaN, outsideDiameterMm = NaN } = part;
      if (part.teeth)
        return value >= outsideDiameterMm - 1 && value <= pitchDiameterMm + FLANGES_MM;
      return (
        near(value, outsideDiameterMm, 1) ||
        (label === "diameter" && near(value, pitchDiameterMm, 0.5))
      );
    }
    case "grooves":
      return value === (grooves ?? 1);
    case "teeth":
      return value === (part.teeth ?? grooves);
    case "bush":
      return String(value) === (proposal.stated?.bush ?? part.bush);
    case "bore":
      return part.kind === "pulley" || value === part.boreMm;
    case "pitch":
      return near(value, part.pitchMm ?? value, 0.1);
    default:
      return true;
  }
}

function numberAgrees({ text, value, unit }: Token, found: Found): boolean {
  const { part, proposal } = found;
  if (text.length >= REFERENCE_DIGITS && Number.isInteger(value) && value > 99_999) return true;
  if (value === part.lengthMm || value === part.pitchDiameterMm) return true;
  const inCode = `${proposal.code} ${part.code} ${part.family === "variable-speed" ? part.profile : ""}`;
  if (inCode.match(/[\d.]+/g)!.some((number) => Number(number) === value)) return true;
  if (proposal.converted?.includes(value) || String(value) === proposal.stated?.bush) return true;
  const mm = unit === "inch" ? value * 25.4 : value;
  if (near(mm, part.pitchMm, 0.1) || value === part.teeth) return true;
  if (part.kind === "pulley")
    return (
      near(mm, part.pitchDiameterMm, 0.5) ||
      near(mm, part.outsideDiameterMm, 0.5) ||
      near(mm, part.widthMm, 0.5)
    );
  if (part.kind === "bush") return false;
  // The 10 of "SPZ 1250 (10)" is more likely a pack than the belt's width.
  if (!part.teeth && !unit && Number.isInteger(value) && value <= 12) return value === 1;
  const label = mm > 200 ? "length" : "width";
  const comparable = label === "length" || part.widthMm !== undefined;
  return comparable && figureAgrees({ label, value: mm, inch: false }, found);
}

function profileAgrees(other: Profile, { part, profile }: Found): boolean {
  if (!profile) return part.kind === "bush" || other.name === part.profile;
  return part.kind === "pulley"
    ? grooveOf(other) === grooveOf(profile)
    : other.name === profile.name;
}

export function profilesAgree({ profile, others }: Statement, found: Found): boolean {
  return (
    (!profile || profileAgrees(profile, found)) &&
    others.every((other) => profileAgrees(other, found))
  );
}

/** Whether every number of a text is a figure of this part. */
export function figuresAgree({ figures, numbers }: Statement, found: Found): boolean {
  return (
    figures.every((one) => figureAgrees(one, found)) &&
    numbers.every((one) => numberAgrees(one, found))
  );
}

/** Whether the text calls it what it is: no "timing belt" for an SPA, no "pulley" for a belt. */
export function wordsAgree({ kind, traits }: Statement, { part, profile }: Found): boolean {
  if (kind && kind !== part.kind) return false;
  if (!profile) return true;
  return traits.every((trait) => {
    if (trait === "v") return !isToothed(profile);
    if (trait === "toothed") return isToothed(profile);
    if (trait === "htd") return profile.grammar === "htd";
    if (trait === "ribbed") return profile.grammar === "ribbed";
    if (trait === "notched") return part.kind === "belt" || isToothed(profile);
    if (trait === "wrapped") return !(isVBelt(profile) && profile.name.includes("X"));
    return trait !== "variable" || profile.grammar === "variator";
  });
}
