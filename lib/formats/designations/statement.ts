import type { PartKind } from "@/lib/engine";
import { joinThousands, takeFigure, takeSection, takeTopWidth, type Figure } from "./figures";
import { findProfile, type Marks } from "./find-profile";
import { lex } from "./lexer";
import { isVBelt } from "./profiles";
import { isNumber, type Gap, type Token } from "./tokens";
import type { Profile } from "./word";
import { readWording } from "./wording";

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
  /** Words that are not known: all of them, and those before both the noun and the size. */
  unknown: number;
  unknownFirst: number;
  /** One of them stands before a noun that should come first: "pose courroie". */
  preceded: boolean;
  /** A few unknown letters touch the size, as a maker's mark for a special version would. */
  marked: boolean;
  /** Words that say nothing of what it is: "standard", "acier", a maker of many things. */
  idle: number;
}

const WIDEST_SECTION_MM = { withProfile: 41, alone: 80 };

export function figure({ figures }: Marks, label: Figure["label"]): number | undefined {
  for (const one of figures) if (one.label === label) return one.value;
  return undefined;
}

function blank(): Statement {
  return {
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
    preceded: false,
    marked: false,
    idle: 0,
  };
}

function collectNumbers(tokens: Token[], profileAt: number, said: Statement): void {
  // "1200 HTD 8M 30"
  const leadAt = profileAt - (tokens[profileAt - 1]?.text === "HTD" ? 2 : 1);
  for (let index = 0; index < tokens.length; index++) {
    const current = tokens[index]!;
    // "trois courroies", "poulie double"
    const count = current.word?.count;
    if (count && count > 1) current.value = count;
    if (!isNumber(current) || current.used) continue;
    said.numbers.push(current);
    if (index === leadAt) [said.lead, said.leadGap] = [current, tokens[index + 1]!.gap];
    if (index > profileAt) said.after.push(current);
  }
}

export function readStatement(text: string): Statement {
  const tokens = lex(text);
  const said = blank();
  if (!tokens.some(({ word }) => word?.kind === "pulley")) joinThousands(tokens);
  for (let index = 0; index < tokens.length; index++) {
    const label = tokens[index]!.word?.label;
    if (label) takeFigure(tokens, index, label, said.figures);
  }
  const profileAt = findProfile(tokens);
  const profile = (said.profile = profileAt < 0 ? undefined : tokens[profileAt]!.word!.profile);
  takeSection(tokens, WIDEST_SECTION_MM[profile ? "withProfile" : "alone"], said.figures);
  if (profile && isVBelt(profile)) takeTopWidth(tokens, said.figures);
  readWording(tokens, profileAt, said);
  collectNumbers(tokens, profileAt, said);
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
