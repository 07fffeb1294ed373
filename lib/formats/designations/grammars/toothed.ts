import type { PartKind } from "@/lib/engine";
import type { NearMiss } from "../reading";
import { figure, type Statement } from "../statement";
import { beltRange, isBushSize, knownPart } from "../stock";
import type { Token } from "../tokens";
import type { Profile } from "../word";
import type { Proposal, Grammar } from "./proposal";
import { isBushed, mountDoubt, toothedKind } from "./toothed-pulleys";
import { namedBush } from "./v-pulleys";

const MOST_PULLEY_TEETH = 216;
const FEWEST_BELT_TEETH = 20;
export const WIDEST_MM = 170;
/** Also litres, heights, clothes, metres and a maker of adhesives. */
const COMMON_NAMES = ["L", "H", "XL", "3M", "5M"];

/** The numbers beside the profile: a length or a number of teeth, and a width. */
interface Written {
  size?: Token;
  width?: Token;
}

export function namedLengthMm(said: Statement, pitchMm: number | undefined): number | undefined {
  const teeth = figure(said, "teeth");
  return (
    figure(said, "pitchLength") ?? figure(said, "length") ?? (teeth && pitchMm && teeth * pitchMm)
  );
}

/** Inch widths are written `037` or `200`, or in millimetres. */
function isLikeWidth({ text, value, unit }: Token, inch: boolean): boolean {
  if (!inch || unit) return value <= WIDEST_MM;
  return value < 100 || (text.length === 3 && value % 25 === 0);
}

/** `1200-8M-30`, `8M-1200-30`, `30 8M 1200`, `8M x 30`. */
function writtenIn(said: Statement, inch: boolean, kind: PartKind | undefined): Written {
  const { lead, after } = said;
  const [first, second] = lead
    ? [lead, ...after.filter(({ value }) => kind === "belt" || !isBushSize(value))]
    : after;
  if (first && second) {
    const swapped = !inch && kind !== "pulley" && second.value > Math.max(WIDEST_MM, first.value);
    return swapped ? { size: second, width: first } : { size: first, width: second };
  }
  const onlyWidth = first && !lead && !figure(said, "width") && isLikeWidth(first, inch);
  return onlyWidth ? { width: first } : { size: first };
}

/** An inch belt's width is in hundredths of an inch, and 25 mm is written for 25.4. */
function widthCode(
  said: Statement,
  { name, grammar }: Profile,
  width: Token | undefined,
): number | undefined {
  if (width && !width.unit) return width.value;
  const widthMm = width ? width.value * (width.unit === "inch" ? 25.4 : 1) : figure(said, "width");
  if (!widthMm || grammar !== "inch") return widthMm;
  const stockMm = [...(beltRange(name)?.widthsMm ?? [])].find((mm) => Math.abs(mm - widthMm) < 0.9);
  return Math.floor((stockMm ?? widthMm) / 0.254 + 0.05);
}

function pulley(said: Statement, profile: Profile, { size, width }: Written): Proposal {
  const teeth = size?.value ?? figure(said, "teeth");
  const wide = widthCode(said, profile, width);
  if (!teeth || !wide) return { kind: "pulley", doubt: teeth ? "width" : "teeth" };
  const code = `${teeth} ${profile.name} ${String(wide).padStart(profile.grammar === "inch" ? 3 : 0, "0")}`;
  // Some ranges' codes say nothing of flanges.
  const flanged = said.traits.includes("flanged") && knownPart(`${code} F`, "pulley");
  return {
    kind: "pulley",
    code: `${code}${flanged ? " F" : ""}${isBushed(said) ? " TL" : ""}`,
    doubt: mountDoubt(said),
    stated: { bush: namedBush(said) },
  };
}

function beltNearMiss({ traits }: Statement, inch: boolean): NearMiss | undefined {
  if (traits.includes("polyurethane")) return "material";
  if (traits.includes("strong")) return "grade";
  // STD is a tooth form, or just "standard".
  return !inch && traits.includes("std") && !traits.includes("htd") ? "tooth-form" : undefined;
}

/** With no `kind`, the engine tells a belt from a pulley by the first figure. */
function belt(
  said: Statement,
  profile: Profile,
  { size, width }: Written,
  kind: PartKind | undefined,
): Proposal {
  const { name } = profile;
  const inch = profile.grammar === "inch";
  const nearMiss = beltNearMiss(said, inch);
  if (nearMiss) return { kind, nearMiss };
  const wide = widthCode(said, profile, width);
  const lengthMm = size
    ? size.unit === "mm" && size.value
    : namedLengthMm(said, beltRange(name)?.sample.pitchMm);
  const length = lengthMm ? Math.round(lengthMm / (inch ? 2.54 : 1)) : size?.value;
  if (!length) return wide ? { kind, nearMiss: "by-the-metre" } : { kind, doubt: "length" };
  if (!wide) {
    // `5M 1000` is a polyurethane V-belt.
    const toothed =
      said.lead || said.traits.some((trait) => ["htd", "toothed", "notched"].includes(trait));
    return /^[35]M$/.test(name) && !toothed
      ? { kind, nearMiss: "section" }
      : { kind, doubt: "width" };
  }
  const onlyTeeth = !size && !figure(said, "pitchLength") && !figure(said, "length");
  if (!kind && onlyTeeth) return { doubt: "belt-or-pulley" };
  const code = `${length} ${name} ${String(wide).padStart(inch ? 3 : 0, "0")}`;
  return { kind: lengthMm ? "belt" : kind, code };
}

/** `480 H 200`, `HTD 1200-8M-30`, `TL 56-8M-50`, "poulie 8M 24 dents largeur 20". */
export const rubberToothed: Grammar = (said, profile, expected) => {
  const { name } = profile;
  const inch = profile.grammar === "inch";
  const kind = toothedKind(said, expected);
  const written = writtenIn(said, inch, kind);
  const proposal =
    kind === "pulley" ? pulley(said, profile, written) : belt(said, profile, written, kind);
  const part = proposal.code ? knownPart(proposal.code, proposal.kind) : undefined;
  const weak = COMMON_NAMES.includes(name) && !(part?.stock && name !== "L");
  if (!part) return { ...proposal, weak };

  const { size, width } = written;
  const { teeth = NaN, widthMm = NaN } = part;
  // `480 H 50` may well be 50 mm wide.
  const oddWidth =
    inch && width?.text.length === 2 && !width.unit && !beltRange(name)?.widthsMm.has(widthMm);
  const oddTeeth = part.kind === "pulley" ? teeth > MOST_PULLEY_TEETH : teeth < FEWEST_BELT_TEETH;
  const unusual = oddWidth || oddTeeth || widthMm > WIDEST_MM;
  return { ...proposal, weak, unusual, converted: [size?.value ?? 0, width?.value ?? 0] };
};
