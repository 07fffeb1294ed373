import type { PartKind } from "@/lib/engine";
import { figure, type Statement } from "../statement";
import { beltRange, isBushSize, knownPart } from "../stock";
import type { Proposal } from "./proposal";
import { classicalByLength } from "./v-belts";

/** German lists name a classical belt by its section: `17 x 11`, or just 17. */
const CLASSICAL_SECTIONS: Record<number, [name: string, heightMm: number]> = {
  10: ["Z", 6],
  13: ["A", 8],
  17: ["B", 11],
  22: ["C", 14],
  32: ["D", 20],
};

/** `2517`, `TB 2517/60`, "moyeu amovible 1610 alésage 38". */
export function bush(said: Statement): Proposal | undefined {
  const [first, second] = said.numbers;
  const named = figure(said, "bush");
  const size = named ?? said.numbers.find(({ value }) => isBushSize(value))?.value;
  if (!size) return undefined;
  const base: Proposal = { kind: "bush", weak: true };
  const beside = first?.value === size ? second : first;
  const bore = said.figures.find(({ label }) => label === "bore" || label === "diameter");
  if (bore?.inch || beside?.unit === "inch") return { ...base, nearMiss: "inch-bore" };
  if (said.traits.includes("pilot")) return { ...base, nearMiss: "bored" };
  const boreMm = bore?.value ?? beside?.value;
  if (boreMm === undefined) return { ...base, code: `${size}` };
  const code = `${size}-${boreMm}`;
  // Makers bore past the engine's range, with a shallow key or in steel.
  const blank = said.kind && bore ? knownPart(`${size}`) : undefined;
  return { ...base, code, unlisted: blank && { ...blank, code, boreMm, stock: false } };
}

/** A belt known by its cross-section alone: `22x8 Li 1000`, `13 x 1525`, `17x11x1524 Li`. */
export function beltBySection(said: Statement, kind: PartKind | undefined): Proposal | undefined {
  if (kind && kind !== "belt") return undefined;
  const [first, second] = said.numbers;
  const [insideMm, pitchMm] = [figure(said, "insideLength"), figure(said, "pitchLength")];
  const heightMm = figure(said, "sectionHeight");
  const widthMm = figure(said, "sectionWidth") ?? first?.value;
  const unmarkedMm = (heightMm ? first : second)?.value ?? figure(said, "length");
  const lengthMm = insideMm ?? pitchMm ?? unmarkedMm;
  if (!widthMm || !lengthMm || lengthMm < 300) return undefined;

  const [name, classicalHeightMm] = CLASSICAL_SECTIONS[widthMm] ?? [];
  // `10 x 6205` is ten bearings.
  const plausible = name && lengthMm < 2 * (beltRange(name)?.longestMm ?? 0);
  if (plausible && (heightMm ? heightMm === classicalHeightMm : !second || second.gap === "x")) {
    const proposal = classicalByLength(said, name, unmarkedMm);
    const cogged = said.traits.includes("cogged") || said.traits.includes("notched");
    // Wedge belts have these widths too, but are never sold by their inside length.
    const doubt = cogged || !(heightMm ?? insideMm) ? "profile" : undefined;
    return { ...proposal, weak: true, doubt: proposal.doubt ?? doubt };
  }
  const mark = insideMm ? "Li" : pitchMm ? "Lp" : "x";
  const code = `${widthMm}x${heightMm} ${mark} ${Math.round(lengthMm)}`;
  const part = heightMm && knownPart(code);
  if (!part) return undefined;
  // An unmarked length is the inside one, which not every section's code gives.
  const unusual = mark === "x" && !part.code.includes("Li");
  return { kind: "belt", code, weak: mark === "x", unusual };
}
