import { readLetter } from "./find-profile";
import { grooveOf, isToothed } from "./profiles";
import type { Statement } from "./statement";
import { isNumber, type Token } from "./tokens";
import type { Word } from "./word";

const LONGEST_MARK = 3;
/** Names of banded belts that are also makers' lines of plain ones. */
const PRODUCT_LINES = ["HC", "RB"];
/** As a text's first word, these are what is sold: "flasque pour poulie", "alésage de poulie". */
const SOLD_APART = /^(?:FLASQUES?|FLANGES?|BORDSCHEIBEN?|ALESAGE)$/;

/** `link` is the last preposition: what follows "pour" or "sans" is not what is sold. */
function addWord(said: Statement, word: Word, link: Word["link"], justLinked: boolean): void {
  const { kind } = word;
  const beside = link === "for" || link === "with" || link === "without";
  if (kind && !said.kind && said.unknownFirst > 0) {
    // "vis pour moyeu", "tendeur de courroie", but "jeu complet de courroies"
    if (justLinked && said.nearMisses.length === 0) said.foreign = true;
    if (word.leads) said.preceded = true;
  }
  // English puts the noun last, so a "taper bush pulley" and a "V-belt pulley" are pulleys.
  const lastNoun = kind === "pulley" && (said.kind === "belt" || said.profile);
  if (kind && !beside && (!said.kind || lastNoun)) said.kind = kind;
  if (word.foreign && !beside) said.foreign = true;
  if (word.brand) said.branded = true;
  if (word.idle) said.idle++;
  if (kind === "bush" && link === "with") said.traits.push("with-bush");
  if (link === "without" && justLinked && kind !== "bush") {
    if (word.trait === "flanged") said.traits.push("unflanged");
    return;
  }
  if (word.trait) said.traits.push(word.trait);
  if (kind === "bush" && said.kind !== "bush") said.traits.push("taper");
  if (word.nearMiss) said.nearMisses.push(word.nearMiss);
}

/** Short and unknown, just after a size or just before a toothed one: `SPB 2500 ZQ`, `DB1200-8M-30`. */
function isMark(
  tokens: Token[],
  index: number,
  profileAt: number,
  { profile }: Statement,
): boolean {
  const { text, gap } = tokens[index]!;
  if (text.length > LONGEST_MARK) return false;
  if (index < profileAt)
    return isToothed(profile!) && isNumber(tokens[index + 1]) && index + 2 === profileAt;
  const before = tokens[index - 1];
  return gap !== "," && (isNumber(before) || before?.word?.label === "pitchLength");
}

/** Adds to a statement what its words say, and counts those that are not known. */
export function readWording(tokens: Token[], profileAt: number, said: Statement): void {
  const { profile } = said;
  let link: Word["link"];
  let sized = false;
  for (let index = 0; index < tokens.length; index++) {
    const current = tokens[index]!;
    const { text, word } = current;
    if (index === profileAt || isNumber(current)) {
      sized = true;
      continue;
    }
    if (current.gap === ",") link = undefined;
    if (text.length === 1) {
      // "SPA/A" names one groove twice.
      if (profile && word?.profile && grooveOf(word.profile) === grooveOf(profile)) continue;
      if (readLetter(tokens, index, profile, said)) continue;
    }
    if (word?.profile && text.length > 1) {
      if (profile && !PRODUCT_LINES.includes(text)) said.others.push(word.profile);
    } else if (word && !word.profile) {
      addWord(said, word, link, index > 0 && tokens[index - 1]!.word?.link !== undefined);
      if (word.link) link = word.link === "of" ? (link ?? "of") : word.link;
    } else {
      said.unknown++;
      if (!said.kind && !sized) said.unknownFirst++;
      said.marked ||= isMark(tokens, index, profileAt, said);
    }
  }
  if (profile && tokens[0]!.word?.label && SOLD_APART.test(tokens[0]!.text)) said.foreign = true;
}
