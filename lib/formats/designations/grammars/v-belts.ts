import type { PartKind } from "@/lib/engine";
import { grooveOf } from "../profiles";
import type { NearMiss } from "../reading";
import { figure, type Statement } from "../statement";
import { beltRange, knownPart } from "../stock";
import { valueOf } from "../tokens";
import type { Profile } from "../word";
import { isCount, type Proposal, type Grammar } from "./proposal";
import { MOST_GROOVES, namedBush, vPulley } from "./v-pulleys";

/** Below the first figure a size is a pulley's diameter, and above the second a belt's length. */
const OVERLAP_MM: Record<string, [number, number]> = {
  SPZ: [480, 800],
  SPA: [700, 1000],
  SPB: [1200, 1250],
  SPC: [1400, 1400],
};
const SHORTEST_WEDGE_MM = 400;
/** Makers round a classical belt's length differently; half-inch sizes are 12.7 mm apart. */
const ROUNDING_MM = 4;

function isPulley(said: Statement, kind: PartKind | undefined): boolean {
  if (kind) return kind === "pulley";
  const { lead, after, traits } = said;
  if (traits.includes("taper") || traits.includes("pilot") || figure(said, "diameter")) return true;
  return (
    lead !== undefined && lead.value >= 40 && (isCount(after[0], 99) || !!figure(said, "grooves"))
  );
}

/** `3-SPZ 1250` and `XPA 1030/2` are one banded belt, and `3 x SPZ 1250` is three belts. */
function severalBelts(said: Statement): NearMiss | undefined {
  const { lead, leadGap, after } = said;
  if (figure(said, "grooves")! > 1) return "banded";
  if (isCount(lead, MOST_GROOVES) && lead!.value > 1)
    return leadGap === "x" || leadGap === " " ? "set" : "banded";
  const count = after.find((number) => isCount(number, 9) && number.value > 1);
  if (count?.gap === "x") return "set";
  return count?.gap === "/" || count?.gap === "-" ? "banded" : undefined;
}

function beltNearMiss(said: Statement, { name }: Profile): NearMiss | undefined {
  const { traits } = said;
  if (traits.includes("polyurethane")) return "material";
  const cogged = traits.includes("cogged") || traits.includes("notched");
  return severalBelts(said) ?? (cogged && !name.includes("X") ? "cogged" : undefined);
}

/** The pitch length that an inside or outside length gives in this profile. */
function convertedMm(said: Statement, name: string): number | undefined {
  const sample = beltRange(name)?.sample;
  const [inside, outside] = [figure(said, "insideLength"), figure(said, "outsideLength")];
  if (!sample?.insideLengthMm || !sample.outsideLengthMm) return undefined;
  if (inside) return inside + sample.lengthMm! - sample.insideLengthMm;
  return outside && outside + sample.lengthMm! - sample.outsideLengthMm;
}

const hasOtherLength = (said: Statement): boolean =>
  !!(figure(said, "insideLength") ?? figure(said, "outsideLength"));

/** `SPA 2800`, `XPZ 587 Lw`, "SPB longueur 2500", and their pulleys. */
export const wedge: Grammar = (said, profile, kind) => {
  const { name } = profile;
  const size = (said.after.find(({ value }) => value >= 40) ?? said.lead)?.value;
  const counted =
    figure(said, "grooves") || said.numbers.some((number) => isCount(number, MOST_GROOVES));
  if (isPulley(said, kind)) return vPulley(said, profile);
  if (!kind && size && counted && name[0] === "S" && !figure(said, "pitchLength")) {
    const [pulleysBelowMm, beltsAboveMm] = OVERLAP_MM[grooveOf(profile)]!;
    if (size < pulleysBelowMm || (namedBush(said) && said.after.length > 1))
      return vPulley(said, profile);
    if (size <= beltsAboveMm && said.leadGap !== "x") return { doubt: "belt-or-pulley" };
  }

  const belt: Proposal = { kind: "belt", nearMiss: beltNearMiss(said, profile) };
  const lengthMm = size! >= 100 ? size : (figure(said, "pitchLength") ?? figure(said, "length"));
  if (lengthMm)
    return { ...belt, code: `${name} ${lengthMm}`, unusual: lengthMm < SHORTEST_WEDGE_MM };
  if (!hasOtherLength(said)) return { ...belt, doubt: "length" };
  // Makers differ by a few millimetres on the conversion, and lengths come 12 mm apart.
  const guessMm = convertedMm(said, name);
  return {
    ...belt,
    doubt: "length-kind",
    code: guessMm ? `${name} ${Math.round(guessMm)}` : undefined,
  };
};

/** A classical belt named by a length in millimetres; an unmarked one is guessed to be the inside length. */
export function classicalByLength(
  said: Statement,
  name: string,
  unmarkedMm: number | undefined,
): Proposal {
  const pitchMm = figure(said, "pitchLength") ?? convertedMm(said, name);
  let insideMm = figure(said, "insideLength");
  const marked = (insideMm ?? pitchMm) !== undefined;
  if (!insideMm && pitchMm) {
    const near = Math.round(pitchMm / 25.4);
    insideMm = pitchMm - (knownPart(`${name} ${near}`)?.lengthMm ?? NaN) + near * 25.4;
  }
  insideMm ??= unmarkedMm;
  if (!insideMm)
    return { kind: "belt", weak: true, doubt: hasOtherLength(said) ? "length-kind" : "length" };
  const inches = Math.round(insideMm / 25.4);
  const sure = marked && Math.abs(inches * 25.4 - insideMm) <= ROUNDING_MM;
  return {
    kind: "belt",
    weak: !marked,
    code: `${name} ${inches}`,
    doubt: sure ? undefined : "length-kind",
  };
}

/** `B351/4` is B 35 1/4 without its spaces, where `B173/4` is four B 173 belts in a band. */
function fractionRunIn(name: string, digits: string, denominator: string): string | undefined {
  if (!/^[2-9]\d(?:1\/[24]|3\/4)$/.test(`${digits}/${denominator}`)) return undefined;
  return knownPart(`${name} ${digits}`)?.stock ? undefined : `${name} ${digits}/${denominator}`;
}

/** `B 60`, `B 52 1/2`, `AX 48`, `B 17 x 1524 Li`, and their pulleys. */
export const classical: Grammar = (said, profile, kind) => {
  if (isPulley(said, kind)) return vPulley(said, profile);
  const { name } = profile;
  const range = beltRange(name);
  const nearMiss = beltNearMiss(said, profile);
  const [first, second] = said.after;
  const inMm = valueOf(second) > 300 || hasOtherLength(said) || !!figure(said, "pitchLength");
  // The 17 of `B 17 x 1524` is its width.
  const runTogether = second?.gap === "/" && fractionRunIn(name, first!.text, second.text);
  if (runTogether && !said.lead)
    return { kind: "belt", weak: true, code: runTogether, converted: [first!.value] };
  const likeWidth = Math.abs(valueOf(first) - (range?.sample.widthMm ?? NaN)) <= 2;
  const size = inMm && likeWidth ? second : first;
  // `08B-1` is a chain.
  if (valueOf(size) < 12) return { kind: "belt", weak: true, doubt: "length" };
  if (!size || size.unit === "mm" || size.value > 800)
    return { ...classicalByLength(said, name, size?.value ?? figure(said, "length")), nearMiss };
  const unusual =
    likeWidth || size.value * 25.4 > 2 * (range?.longestMm ?? Infinity) || size.text[0] === "0";
  return { kind: "belt", weak: true, code: `${name} ${size.value}`, unusual, nearMiss };
};

/** `3V 750` in tenths of an inch, and `9N 1905` in millimetres. */
export const narrow: Grammar = (said, profile, kind) => {
  if (isPulley(said, kind) || said.nearMisses.includes("inch-sheave"))
    return vPulley(said, profile);
  const { name, otherUnit } = profile;
  const belt: Proposal = {
    kind: "belt",
    weak: !name.endsWith("X"),
    nearMiss: beltNearMiss(said, profile),
  };
  const size = said.after.find(({ value }) => value >= 100);
  const lengthMm = otherUnit
    ? (size?.value ?? figure(said, "outsideLength"))
    : size?.unit === "mm" && size.value;
  // The codes go by half inches, and makers round their millimetres.
  if (lengthMm)
    return { ...belt, code: `${name} ${5 * Math.round(lengthMm / 12.7)}`, converted: [lengthMm] };
  return size
    ? { ...belt, code: `${name} ${size.value}`, unusual: size.value % 5 !== 0 }
    : { ...belt, doubt: "length" };
};
