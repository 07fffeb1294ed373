import type { PartKind } from "@/lib/engine";
import type { Figure } from "./figures";
import type { Marks } from "./find-profile";
import type { Gap, Token } from "./tokens";
import type { Profile } from "./word";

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

export function figure({ figures }: Marks, label: Figure["label"]): number | undefined {
  for (const one of figures) if (one.label === label) return one.value;
  return undefined;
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
