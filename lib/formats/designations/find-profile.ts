import { takeFigure, type Figure } from "./figures";
import { isToothed } from "./profiles";
import type { NearMiss } from "./reading";
import { isNumber, valueOf, type Token } from "./tokens";
import type { Label, Profile, Trait } from "./word";

const ANNOUNCING = new Set([
  "SECTION",
  "PROFIL",
  "PROFILE",
  "TYPE",
  "TYP",
  "PAS",
  "PITCH",
  "TEILUNG",
]);

const isFree = (token: Token | undefined): boolean => isNumber(token) && !token!.used;

/** How surely a profile's name is meant as one: `A` is also a word, and `L` a length. */
function weight(tokens: Token[], index: number): number {
  const { text, word } = tokens[index]!;
  const [before, after] = [tokens[index - 1], tokens[index + 1]];
  const { grammar, nearMiss } = word!.profile!;
  const sized = isFree(before) || isFree(after);
  if (text.length > 2 || (text.length === 2 && !nearMiss)) return 6;
  if (text.length === 2) return sized ? 5 : 0;
  if (before && ANNOUNCING.has(before.text)) return 4;
  if (after?.gap === "=" || (text === "H" && after?.gap === "" && after.value < 12)) return 0;
  if (isFree(before) && isFree(after)) return grammar === "classical" ? 3 : 4;
  // "poulie à 2 gorges", "140 à moyeu amovible"
  if (text === "A" && !(isFree(after) || valueOf(after) > 99 || after?.gap === ",")) return 0;
  if (sized) return isFree(after) === (grammar === "classical") ? 3 : 2;
  return before?.word || isNumber(after) ? 1 : 0;
}

/** The place of the profile in a text, or -1. */
export function findProfile(tokens: Token[]): number {
  let [best, bestWeight] = [-1, 0];
  for (let index = 0; index < tokens.length; index++) {
    const own = tokens[index]!.word?.profile ? weight(tokens, index) : 0;
    if (own > bestWeight) [best, bestWeight] = [index, own];
  }
  return best;
}

export interface Marks {
  figures: Figure[];
  traits: Trait[];
  nearMisses: NearMiss[];
}

const TOOTHED_LABELS: Record<string, Label> = {
  Z: "teeth",
  T: "teeth",
  L: "length",
  B: "width",
  W: "width",
};
const GROOVED_LABELS: Record<string, Label> = {
  G: "grooves",
  R: "grooves",
  L: "length",
  D: "diameter",
};

/** Reads a lone letter that is not the profile: `Z=24`, `4G`, `F`, `30 m`. False if it means nothing known. */
export function readLetter(
  tokens: Token[],
  index: number,
  profile: Profile | undefined,
  marks: Marks,
): boolean {
  const { text, gap } = tokens[index]!;
  const [before, after] = [tokens[index - 1], tokens[index + 1]];
  const toothed = profile !== undefined && isToothed(profile);
  const add = <T>(list: T[], item: T): boolean => list.push(item) > 0;

  if (profile?.grammar === "variator")
    return "ME".includes(text) && add(marks.traits, text === "M" ? "driving" : "driven");
  if (text === "H" && after?.gap === "" && after.value < 12) return (after.used = true);
  if (text === "M" && (isFree(before) || gap === "/" || toothed))
    return add(marks.nearMisses, "by-the-metre");
  if (toothed) {
    // Makers number their pulleys' forms: 6F is one with flanges.
    if (text === "F" && gap === "" && before!.value < 10 && before!.gap === " ")
      before!.used = true;
    if (text === "F") return add(marks.traits, "flanged");
    if (text === "P") return add(marks.traits, "pulley-mark");
    if (text === "D") return add(marks.nearMisses, "double-sided");
    if (text === "K") return add(marks.nearMisses, "material");
    if (text === "S" && after?.word?.profile) return add(marks.nearMisses, "tooth-form");
  }
  const label = profile ? (toothed ? TOOTHED_LABELS : GROOVED_LABELS)[text] : undefined;
  if (label) {
    // These letters lead their number, unless they are stuck to the end of one: `Z24`, `24Z`.
    const leads = isFree(after) && (after!.gap === "=" || (gap !== "" && label !== "grooves"));
    const pair = leads ? [tokens[index]!, after!] : before ? [before, tokens[index]!] : [];
    if (
      pair.length > 0 &&
      (leads || label !== "length") &&
      takeFigure(pair, leads ? 0 : 1, label, marks.figures)
    )
      return true;
  }
  if (!profile && text === "D") return takeFigure(tokens, index, "diameter", marks.figures);
  // "à", "V", and the "d'" and "l'" of French.
  return (
    text === "A" || text === "V" || ("DL".includes(text) && after !== undefined && !isNumber(after))
  );
}
