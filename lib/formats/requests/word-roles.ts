import { lex } from "@/lib/formats/designations/lexer";
import { foldWords } from "@/lib/formats/input/fold";
import { isOneSlip } from "@/lib/formats/input/slip";
import type { Span } from "./item";
import { COUNT } from "./number-words";
import { PIECES, QUANTITY_NAME } from "./quantity";

/**
 * What a word of a sentence can be in the naming of an item.
 * - `section`: a profile, alone or in a code. `figure`: anything else with a digit.
 * - `part`: belt, pulley, bush. `goods`: other things that are sold. `detail`: grooves, bore, a brand.
 * - `count`: four, x, pcs. `link`: de, with. `filler`: new, spare. `break`: a comma, "and".
 */
export type Role =
  | "section"
  | "figure"
  | "part"
  | "goods"
  | "detail"
  | "count"
  | "link"
  | "filler"
  | "break"
  | "other";

export interface Word extends Span {
  /** With a misspelt noun mended. */
  text: string;
  role: Role;
}

const set = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

const BREAKS = set("et and und sowie plus puis ou or oder mais but aber");
const LINKS = set(
  "de d du des of a à au en in pour for fur avec with mit sans son sa ses leur leurs its their",
);
const FILLERS =
  set(`new more spare spares extra further replacement other additional same the your autres autre neuves
  neuve neufs neuf nouvelles nouvelle rechange supplementaires weitere neue ref reference references marquee marquees
  marked code dimension dimensions`);
/** A price list's abbreviations that are everyday words in a mail. */
const EVERYDAY =
  set(`le la ma pas to be no not non an al ar ll ml ds dd pr int long large plus power open link bar box key
  nut max min ve st sk cr eco lock simple single double drive transmission produit product article item quality qualite
  premium vitesse speed super number nombre nach support protection cover tension safety lager cour lot ensemble incl
  included inclus carton pack set sets jeu jeux metre metres pc ext extreme catalogue cache pile tool sans`);
const SIZE_MARKS = /^(?:[x×*/-]|mm|ø|Ø|L[aeiwpd]|Z)$/u;
const COUNTS = new RegExp(
  `^(?:${COUNT}|${PIECES}|${QUANTITY_NAME}|nos?|m|m[eè]t(?:re|er)s?|\\p{L}+mal|jeux?|sets?|s[aä]e?tze?|lots?|half|dozen|dutzend|couple|pa(?:ir|ire|ar)s?|(?:demi-)?(?:diz|douz|quinz|vingt|trent|cinquant|cent)aines?)\\.?$`,
  "iu",
);
const NOUNS =
  "courroie poulie moyeu roulement gorge alesage belt pulley bearing groove keilriemen zahnriemen trapezoidale".split(
    " ",
  );
const WORD =
  /\d+(?:[.,]\d+)+[^\s,;:()¦]*|[,;:()+&=¦]|\p{L}{1,2}['’](?=\p{L})|(?:[^\s,;:()+&=¦]|(?<=\d),(?=\d{1,2}(?![\dx×]| [x×])))+/gu;

function nounMeant(folded: string): string | undefined {
  if (folded.length < 5) return undefined;
  return NOUNS.find((noun) =>
    [noun, `${noun}s`].some(
      (one) => one.length > 4 && one[0] === folded[0] && isOneSlip(one, folded),
    ),
  );
}

function knownRole(text: string): Role | undefined {
  const tokens = lex(text);
  const meanings = tokens.flatMap(({ word }) => word ?? []);
  const numbered = /\d/.test(text);
  // A lone letter is a profile only as a capital, or stuck to its size.
  if (
    meanings.some(({ profile }) => profile) &&
    (numbered || text.length > 1 || /\p{Lu}/u.test(text))
  ) {
    const foreignLetters = tokens.some((token) => !token.word && /^\p{L}{2}/u.test(token.text));
    if (numbered ? !foreignLetters : tokens.length === 1) return "section";
  }
  if (numbered) return meanings.some(({ label }) => label === "grooves") ? "detail" : "figure";
  if (meanings.some(({ kind }) => kind)) return "part";
  if (meanings.some(({ foreign }) => foreign)) return "goods";
  return meanings.length === tokens.length && meanings.some((one) => !one.profile)
    ? "detail"
    : undefined;
}

function wordOf(text: string): Pick<Word, "text" | "role"> {
  const folded = foldWords(text);
  const role = ((): Role | undefined => {
    if (/^[,;:()+&=]$/.test(text) || BREAKS.has(folded)) return "break";
    if (SIZE_MARKS.test(text)) return /^[x×*]$/.test(text) ? "count" : "link";
    if (text !== "A" && !/\d/.test(text) && COUNTS.test(text)) return "count";
    if (text !== "A" && LINKS.has(folded)) return "link";
    if (FILLERS.has(folded)) return "filler";
    if (EVERYDAY.has(folded) || folded.startsWith("ci joint")) return "other";
    return (
      knownRole(text) ??
      (folded.endsWith("s") && knownRole(folded.slice(0, -1)) === "goods" ? "goods" : undefined)
    );
  })();
  const meant = role ? undefined : nounMeant(folded);
  return meant ? { text: meant, role: knownRole(meant)! } : { text, role: role ?? "other" };
}

/** The words of a sentence that starts at `offset` in its message. */
export function wordsOf(sentence: string, offset: number): Word[] {
  const all = [...sentence.matchAll(WORD)].map(({ 0: text, index }): Word => ({
    ...wordOf(text.replace(/(?<=\d{3})['’]?s$/, "")),
    start: offset + index,
    end: offset + index + text.length,
  }));
  for (const [index, word] of all.entries()) {
    const [before, next] = [all[index - 1], all[index + 1]];
    // "Red Power", "taper lock": two words that mean nothing apart.
    const phrase = next && !/\d/.test(word.text + next.text) && lex(`${word.text} ${next.text}`);
    if (phrase && phrase.length === 1 && phrase[0]!.text.includes(" ")) {
      word.role = next.role = phrase[0]!.word!.kind ? "part" : "detail";
    }
    // "moyeu 2517 al. 55": an everyday word is a label after all when it stands between two figures.
    const framed = before && next && /\d$/.test(before.text) && /^[\dØø]/.test(next.text);
    if (framed && lex(word.text)[0]?.word?.label === "bore") word.role = "detail";
    // "spb 2522 la" is an outside length, and "SPB 2500 la semaine prochaine" is not.
    const ends = !next || next.role === "break" || /^(?:s[vt]p|merci|x|\d.*)$/i.test(next.text);
    if (word.text === "la" && ends && /\d$/.test(before?.text ?? "")) word.role = "detail";
    // "palier UCP 208"
    if (before?.role === "goods" && /^\p{Lu}{2,5}$/u.test(word.text)) word.role = "detail";
    // A maker's mark after a size, such as `ZQ` or `F`, or the kind of a length.
    const mark =
      /^(?:\p{Lu}{1,3}|L[aeiwpd]|mm)$/u.test(word.text) && before && /\d$/.test(before.text);
    if (
      mark &&
      sentence !== sentence.toUpperCase() &&
      word.role === "other" &&
      !/^(?:SVP|STP|PLS|OK|HT)$/.test(word.text)
    )
      word.role = "detail";
    if (mark && word.role === "link" && SIZE_MARKS.test(word.text)) word.role = "detail";
  }
  return all;
}
