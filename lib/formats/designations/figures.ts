import { isBushSize } from "./stock";
import { isNumber, type Token } from "./tokens";
import type { Label } from "./word";

/** A number that the text names: "4 gorges", "Lw 2800". Lengths are in mm. */
export interface Figure {
  label: Label | "sectionWidth" | "sectionHeight";
  value: number;
  inch: boolean;
}

interface Rule {
  /** The side on which the number usually stands; `either` is decided by the text. */
  side: "before" | "after" | "either";
  /** The other side is never tried. */
  only?: boolean;
  min: number;
  max: number;
}

const length: Rule = { side: "either", min: 100, max: 30_000 };
const rules: Record<Label, Rule> = {
  pitchLength: length,
  insideLength: length,
  outsideLength: length,
  length,
  width: { side: "after", min: 2, max: 200 },
  diameter: { side: "after", min: 5, max: 2500 },
  outsideDiameter: { side: "after", min: 5, max: 2500 },
  grooves: { side: "before", min: 1, max: 36 },
  teeth: { side: "before", min: 3, max: 2000 },
  bush: { side: "after", min: 1000, max: 6000 },
  bore: { side: "after", min: 2, max: 200 },
  pilotBore: { side: "after", only: true, min: 2, max: 39 },
  flanges: { side: "before", only: true, min: 1, max: 2 },
  pieces: { side: "before", min: 1, max: 100 },
  pitch: { side: "after", min: 2, max: 32 },
  generation: { side: "after", only: true, min: 2, max: 4 },
  aside: { side: "after", only: true, min: 0, max: Infinity },
  unit: { side: "before", only: true, min: 0, max: Infinity },
};
const TRAILING = new Set(["WIDE", "BREIT", "LARGE"]);

function millimetres({ text, value, unit }: Token, label: Label): number {
  if (unit === "inch") return value * 25.4;
  // `9,525` is thousands for a length, and a decimal for a width.
  return rules[label].max < 1000 && value > 1000 && /[.,]/.test(text) ? value / 1000 : value;
}

function fits(token: Token | undefined, label: Label): token is Token {
  if (!token || token.used) return false;
  const { side, min, max } = rules[label];
  if (side === "before" && token.unit) return false;
  const value = side === "before" ? (token.word?.count ?? token.value) : millimetres(token, label);
  return value >= min && value <= max && (label !== "bush" || isBushSize(value));
}

/** In "1524 Li 1567 Ld" each mark follows its number, and in "2800 Li 2755 La 2818" it leads. */
function marksLead(tokens: Token[], index: number): boolean {
  const label = tokens[index]?.word?.label;
  if (!label || rules[label] !== length) return true;
  return fits(tokens[index + 1], label) && marksLead(tokens, index + 2);
}

/** The 30 of "8M pitch 30 mm wide" belongs to the word after it. */
function isNamedAfter(tokens: Token[], index: number): boolean {
  const mark = tokens[index + 1];
  return !!mark && TRAILING.has(mark.text) && mark.gap !== "," && !isNumber(tokens[index + 2]);
}

function numberOf(tokens: Token[], index: number, label: Label): Token | undefined {
  const { side, only } = rules[label];
  const mark = tokens[index]!;
  let next = tokens[index + 1];
  // "longueur de 2800", "alésage Ø 42"
  if (next?.word?.link === "of" || (label === "bore" && next?.word?.label === "diameter"))
    next = tokens[index + 2];
  const after =
    next?.gap !== "," && fits(next, label) && !isNamedAfter(tokens, index + 1) ? next : undefined;
  const before = mark.gap !== "," && fits(tokens[index - 1], label) ? tokens[index - 1] : undefined;
  // In "SPA 180 x 4 alésage à préciser" the 4 is no bore, as it is in "42 mm bore".
  if (label === "bore" && !before?.unit) return after;
  if (only) return side === "after" ? after : before;
  if (!before || !after) return before ?? after;
  if (after.gap === "=") return after;
  if (side === "either") return marksLead(tokens, index) ? after : before;
  return side === "before" || TRAILING.has(mark.text) ? before : after;
}

/** Takes the number that the word at `index` names, if there is one. */
export function takeFigure(
  tokens: Token[],
  index: number,
  label: Label,
  figures: Figure[],
): boolean {
  const number = numberOf(tokens, index, label);
  if (!number) return false;
  number.used = true;
  // All of "clavette 12 x 8" and "DIN 7753/1" is beside the point.
  for (let i = index + 2; label === "aside" && isNumber(tokens[i]); i++) {
    if (tokens[i]!.gap !== "x" && (tokens[i]!.gap === " " || tokens[i]!.value > 9)) break;
    tokens[i]!.used = true;
  }
  const value = number.word?.count ?? millimetres(number, label);
  figures.push({ label, value, inch: number.unit === "inch" });
  return true;
}

/** Takes a belt's cross-section, "13 x 10", if it is at most so wide. */
export function takeSection(tokens: Token[], widestMm: number, figures: Figure[]): void {
  for (let index = 1; index < tokens.length; index++) {
    const [width, height] = [tokens[index - 1]!, tokens[index]!];
    if (height.gap !== "x" || width.used || height.used) continue;
    if (!(height.value >= 5 && height.value < width.value && width.value <= widestMm)) continue;
    width.used = height.used = true;
    figures.push({ label: "sectionWidth", value: width.value, inch: false });
    figures.push({ label: "sectionHeight", value: height.value, inch: false });
  }
}

/** Takes the top width that German lists put before a V-belt's length: "17 x 1524". */
export function takeTopWidth(tokens: Token[], figures: Figure[]): void {
  for (let index = 1; index < tokens.length; index++) {
    const [width, length] = [tokens[index - 1]!, tokens[index]!];
    if (
      length.gap !== "x" ||
      width.used ||
      !(length.value > 300 && width.value > 9 && width.value < 41)
    )
      continue;
    width.used = true;
    figures.push({ label: "sectionWidth", value: width.value, inch: false });
  }
}

/** Joins the `2 800` of a length that was typed with a space. */
export function joinThousands(tokens: Token[]): void {
  const isLength = (token?: Token): boolean =>
    !!token?.word?.label && rules[token.word.label] === length;
  for (let index = 1; index < tokens.length - 1; index++) {
    const [high, low] = [tokens[index]!, tokens[index + 1]!];
    if (!(high.value < 13 && low.gap === " " && low.text.length === 3 && isNumber(low))) continue;
    const before = tokens[index - 1]!;
    if (before.word?.profile?.grammar !== "wedge" && !isLength(before)) continue;
    low.value += 1000 * high.value;
    low.gap = high.gap;
    tokens.splice(index, 1);
  }
}
