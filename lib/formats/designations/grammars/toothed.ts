import type { PartKind } from "@/lib/engine";
import { figure, type Statement } from "../statement";
import { beltRange, isBushSize, knownPart } from "../stock";
import type { Token } from "../tokens";
import type { Profile } from "../word";
import type { Draft, Grammar } from "./draft";
import { namedBush } from "./v-pulleys";

const MOST_PULLEY_TEETH = 216;
const FEWEST_BELT_TEETH = 20;
const WIDEST_MM = 170;

function statedKind(said: Statement, kind: PartKind | undefined): PartKind | undefined {
  const marks = ["pulley-mark", "flanged", "unflanged", "taper", "pilot"] as const;
  if (marks.some((mark) => said.traits.includes(mark)) || figure(said, "bore"))
    return said.kind ?? "pulley";
  return kind;
}

/** A toothed pulley is bored to size, unless it is the `TL` one. */
function pulley(said: Statement, code: string): Draft {
  const { traits } = said;
  const bush = namedBush(said);
  const [taper, flanged] = [
    traits.includes("taper") || bush !== undefined,
    traits.includes("flanged"),
  ];
  const finished =
    traits.includes("finished") || (!taper && !traits.includes("pilot") && !!figure(said, "bore"));
  const torn =
    (taper && (finished || traits.includes("pilot"))) || (flanged && traits.includes("unflanged"));
  return {
    kind: "pulley",
    code: `${code}${flanged ? " F" : ""}${taper ? " TL" : ""}`,
    doubt: torn ? "disagree" : finished ? "finished-bore" : undefined,
    stated: { bush },
  };
}

/** The length or teeth, then the width: `1200-8M-30`, `8M-1200-30`, `30 8M 1200`, `8M x 30`. */
function sizeAndWidth(
  said: Statement,
  { grammar }: Profile,
  kind: PartKind | undefined,
): (Token | undefined)[] {
  const after = said.after.filter(
    ({ value }) => kind === "belt" || !said.lead || !isBushSize(value),
  );
  const [first, second] = said.lead ? [said.lead, ...after] : after;
  if (first && second) {
    const swapped =
      grammar !== "inch" &&
      kind !== "pulley" &&
      second.value > WIDEST_MM &&
      second.value > first.value;
    return swapped ? [second, first] : [first, second];
  }
  if (!first || figure(said, "width")) return [first];
  const sizeNamed = figure(said, "teeth") ?? figure(said, "pitchLength") ?? figure(said, "length");
  const likeWidth =
    grammar === "inch"
      ? first.unit || (first.text.length === 3 && first.value % 25 === 0) || first.text[0] === "0"
      : first.value <= WIDEST_MM;
  return !said.lead && (likeWidth || (sizeNamed && grammar === "inch" && first.value < 100))
    ? [undefined, first]
    : [first];
}

function namedLengthMm(said: Statement, pitchMm: number | undefined): number | undefined {
  const teeth = figure(said, "teeth");
  return (
    figure(said, "pitchLength") ?? figure(said, "length") ?? (teeth && pitchMm && teeth * pitchMm)
  );
}

/** An inch belt's width is in hundredths of an inch, and 25 mm is written for 25.4. */
function inchWidthCode(name: string, widthMm: number): number {
  const stockMm = [...(beltRange(name)?.widthsMm ?? [])].find((mm) => Math.abs(mm - widthMm) < 0.9);
  return Math.floor((stockMm ?? widthMm) / 0.254 + 0.05);
}

/** `480 H 200`, `HTD 1200-8M-30`, `TL 56-8M-50`, "poulie 8M 24 dents largeur 20". */
export const rubberToothed: Grammar = (said, profile, expected) => {
  const { name } = profile;
  const inch = profile.grammar === "inch";
  const range = beltRange(name);
  const pitchMm = range?.sample.pitchMm;
  let kind = statedKind(said, expected);
  const [size, width] = sizeAndWidth(said, profile, kind);
  const widthMm = width
    ? width.unit === "inch"
      ? width.value * 25.4
      : width.unit && width.value
    : figure(said, "width");
  const widthCode = inch && widthMm ? inchWidthCode(name, widthMm) : (widthMm ?? width?.value);
  const lengthMm = size ? size.unit === "mm" && size.value : namedLengthMm(said, pitchMm);
  if (!kind && !size && lengthMm)
    kind = figure(said, "teeth") && !figure(said, "pitchLength") ? undefined : "belt";
  const number =
    kind === "pulley"
      ? (size?.value ?? figure(said, "teeth"))
      : inch && lengthMm
        ? Math.round(lengthMm / 2.54)
        : lengthMm || size?.value;

  const weak = name.length === 1 || name === "XL" || name === "3M" || name === "5M";
  const base: Draft = { kind, weak };
  if (kind !== "pulley" && said.traits.includes("polyurethane"))
    return { ...base, nearMiss: "material" };
  if (kind !== "pulley" && said.traits.includes("strong")) return { ...base, nearMiss: "grade" };
  // STD is a tooth form, or just "standard".
  if (!inch && said.traits.includes("std") && !said.traits.includes("htd"))
    return { ...base, nearMiss: "tooth-form" };
  if (!number && kind === "pulley") return { ...base, doubt: "teeth" };
  if (!number)
    return widthCode ? { ...base, nearMiss: "by-the-metre" } : { ...base, doubt: "length" };
  // `5M 1000` is a polyurethane V-belt.
  const toothed = said.traits.some(
    (trait) => trait === "htd" || trait === "toothed" || trait === "notched",
  );
  if (!widthCode && !inch && weak && !said.lead && !toothed && kind !== "pulley")
    return { ...base, nearMiss: "section" };
  if (!widthCode) return { ...base, doubt: "width" };
  if (!kind && !size) return { ...base, doubt: "belt-or-pulley" };

  const code = `${number} ${name} ${String(widthCode).padStart(inch ? 3 : 0, "0")}`;

  const draft = kind === "pulley" ? pulley(said, code) : { kind, code };
  const part = knownPart(draft.code!, kind);
  const teeth = part?.teeth ?? NaN;
  // `480 H 50` may well be 50 mm wide.
  const oddWidth =
    inch && width?.text.length === 2 && !widthMm && !range?.widthsMm.has(part?.widthMm ?? 0);
  const unusual =
    oddWidth ||
    (part?.widthMm ?? 0) > WIDEST_MM ||
    (part?.kind === "pulley" ? teeth > MOST_PULLEY_TEETH : teeth < FEWEST_BELT_TEETH);
  const converted = [size?.value ?? 0, width?.value ?? 0];
  return { ...draft, weak: weak && !(part?.stock && name !== "L"), unusual, converted };
};

/** The belts `16 T10/1150` and `AT5 720 16`, and the pulley `36 AT5/24-2`. */
export const polyurethane: Grammar = (said, profile, expected) => {
  const { name } = profile;
  const { lead, after } = said;
  const flanges = after[1]?.value;
  const kind = statedKind(
    said,
    lead && (flanges === 0 || flanges === 2) ? (said.kind ?? "pulley") : expected,
  );
  if (kind === "pulley") {
    if (!lead || !after[0] || flanges === undefined) return { kind, doubt: "incomplete" };
    const { doubt } = pulley(said, "");
    const nearMiss = said.traits.includes("taper") ? "bushed" : undefined;
    return { kind, code: `${lead.value} ${name}/${after[0].value}-${flanges}`, doubt, nearMiss };
  }
  const sizes = (lead ? [lead, ...after] : after).slice(0, 2).map(({ value }) => value);
  const lengthMm =
    sizes.find((mm) => mm > 100 && mm === Math.max(...sizes)) ??
    namedLengthMm(said, Number(name.replace(/^A?T/, "")));
  const widthMm = figure(said, "width") ?? sizes.find((mm) => mm !== lengthMm && mm <= WIDEST_MM);
  const weak = name[0] === "T" && !(lead && lengthMm);
  if (!lengthMm && !widthMm) return { kind, weak, doubt: "length" };
  // With no word for a belt, the 24 of `T10-24` is the teeth of a bar.
  if (!lengthMm) return { kind, weak, nearMiss: kind || lead ? "by-the-metre" : "bar-stock" };
  if (!widthMm) return { kind, weak, doubt: "width" };
  // The 2 of `2 T10 1150` is more likely a quantity.
  const unusual = widthMm < Math.min(...(beltRange(name)?.widthsMm ?? [0]));
  return { kind: "belt", weak, code: `${widthMm} ${name}/${lengthMm}`, unusual };
};
