import type { PartKind } from "@/lib/engine";
import { joinThousands, takeFigure, takeSection, type Figure } from "./figures";
import { findProfile, readLetter, type Marks } from "./find-profile";
import { lex } from "./lexer";
import { grooveOf } from "./profiles";
import { isNumber, type Gap, type Token } from "./tokens";
import type { Profile, Word } from "./word";

/** What one text says, before any of it is taken for a size. */
export interface Statement extends Marks {
  /** What the text says that it is: a pulley, in "poulie pour courroie". */
  kind: PartKind | undefined;
  profile: Profile | undefined;
  /** Other profiles that it names. */
  others: Profile[];
  /** The numbers that no word names. */
  numbers: Token[];
  /** Of those, the one just before the profile with the sign between them, and those after it. */
  lead: Token | undefined;
  leadGap: Gap;
  after: Token[];
  /** It names other goods. */
  foreign: boolean;
  branded: boolean;
  /** Words that are not known: all of them, and those before the noun or else before the size. */
  unknown: number;
  unknownFirst: number;
  /** A few unknown letters follow the size, as a maker's grade would. */
  suffix: boolean;
  /** Words that say nothing of what it is: "standard", "acier", a maker of many things. */
  idle: number;
}

const WIDEST_SECTION_MM = { withProfile: 41, alone: 80 };
const LONGEST_SUFFIX = 3;

export function figure({ figures }: Marks, label: Figure["label"]): number | undefined {
  for (const one of figures) if (one.label === label) return one.value;
  return undefined;
}

/** English puts the noun last, so a "taper bush pulley" and a "V-belt pulley" are pulleys. */
function addNoun(said: Statement, kind: PartKind): void {
  if (!said.kind || (kind === "pulley" && (said.kind === "belt" || said.profile))) said.kind = kind;
}

/** `link` is the last preposition: what follows "pour" or "sans" is not what is sold. */
function addWord(said: Statement, word: Word, link: Word["link"], justLinked: boolean): void {
  const beside = link === "for" || link === "with" || link === "without";
  if (word.kind && !beside) addNoun(said, word.kind);
  // "vis pour moyeu", "tendeur de courroie"
  if (
    word.kind &&
    justLinked &&
    said.unknownFirst > 0 &&
    (beside ? !said.kind : said.kind === word.kind)
  )
    said.foreign ||= said.nearMisses.length === 0;
  if (word.foreign && !beside) said.foreign = true;
  if (word.brand) said.branded = true;
  if (word.idle) said.idle++;
  if (word.kind === "bush" && link === "with") said.traits.push("with-bush");
  if (link === "without" && justLinked && word.kind !== "bush") {
    if (word.trait === "flanged") said.traits.push("unflanged");
    return;
  }
  if (word.trait) said.traits.push(word.trait);
  if (word.kind === "bush" && said.kind !== "bush") said.traits.push("taper");
  if (word.nearMiss) said.nearMisses.push(word.nearMiss);
}

export function readStatement(text: string): Statement {
  const tokens = lex(text);
  const said: Statement = {
    kind: undefined,
    profile: undefined,
    others: [],
    numbers: [],
    lead: undefined,
    leadGap: " ",
    after: [],
    figures: [],
    traits: [],
    nearMisses: [],
    foreign: false,
    branded: false,
    unknown: 0,
    unknownFirst: 0,
    suffix: false,
    idle: 0,
  };
  if (!tokens.some(({ word }) => word?.kind === "pulley")) joinThousands(tokens);
  for (let index = 0; index < tokens.length; index++) {
    const label = tokens[index]!.word?.label;
    if (label) takeFigure(tokens, index, label, said.figures);
  }
  const at = findProfile(tokens);
  const profile = (said.profile = tokens[at]?.word!.profile);
  takeSection(tokens, WIDEST_SECTION_MM[profile ? "withProfile" : "alone"], said.figures);

  let link: Word["link"];
  let sized = false;
  for (let index = 0; index < tokens.length; index++) {
    const current = tokens[index]!;
    const { text, word } = current;
    const before = tokens[index - 1];
    if (index === at || isNumber(current)) {
      sized = true;
      continue;
    }

    if (current.gap === ",") link = undefined;
    if (
      text.length === 1 &&
      profile &&
      word?.profile &&
      grooveOf(word.profile) === grooveOf(profile)
    )
      continue;
    if (text.length === 1 && readLetter(tokens, index, profile, said)) continue;
    if (word?.profile && text.length > 1) {
      if (profile) said.others.push(word.profile);
    } else if (word && !word.profile) {
      addWord(said, word, link, before?.word?.link !== undefined);
      if (word.link) link = word.link === "of" ? (link ?? "of") : word.link;
    } else {
      said.unknown++;
      if (!said.kind && !sized) said.unknownFirst++;
      const endsSize = isNumber(before) || before?.word?.label === "pitchLength";
      if (endsSize && index > at && text.length <= LONGEST_SUFFIX && current.gap !== ",")
        said.suffix = true;
    }
  }

  for (let index = 0; index < tokens.length; index++) {
    const current = tokens[index]!;
    if (!isNumber(current) || current.used) continue;
    said.numbers.push(current);
    if (index === at - 1) [said.lead, said.leadGap] = [current, tokens[at]!.gap];
    if (index > at) said.after.push(current);
  }
  return said;
}

/** The size that one text gives, with the words and named figures of both. */
export function together(sized: Statement, other: Statement): Statement {
  return {
    ...sized,
    kind: sized.kind ?? other.kind,
    figures: [...sized.figures, ...other.figures],
    traits: [...sized.traits, ...other.traits],
    nearMisses: [...sized.nearMisses, ...other.nearMisses],
  };
}
