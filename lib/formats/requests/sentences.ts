// Cuts the paragraphs of a mail into sentences, each with the items that it names.
import { readStatement } from "@/lib/formats/designations/read-statement";
import { takeEach } from "./counts";
import { isReal, words, type RequestItem, type Span } from "./item";
import { mentionsIn } from "./mentions";
import { BLANK, withoutNoise } from "./noise";
import { takeQuantity } from "./quantity";
import type { TextLine } from "./sections";
import { wordsOf } from "./word-roles";

export interface Sentence extends Span {
  /** With its noise blanked out. */
  text: string;
  items: RequestItem[];
  each: string | undefined;
  /** It starts a line, and is on a list. */
  listed: boolean;
}

export const BULLET = /^(?:[\s•·▪◦*–—-]|\d{1,2}(?:[.)°]|\s?[/-](?=\s+\d))\s)*/u;
/** A full stop may also end an abbreviation. */
const SENTENCE =
  /(?:[^!?.]|(?<=(?<!\p{L})(?:r[eé]f|stk|st|pcs?|no|nr|qt[eéy]|al|al[eé]s|diam?|env|ca|approx|lg|pos|\p{L}))\.(?!\s*$)|\.(?=\S))+/giu;
const WRAPPED = /(?:\d|\p{L})$/u;
const STREET = words(
  "rue|avenue|av|bd|boulevard|chemin|route|all[eé]e|impasse|place|street|road|lane|way|str",
);
/** No mail program wraps a line shorter than this. */
const WRAP_WIDTH = 60;

/** Whether a line was cut in the middle of a sentence, or of an item. */
function runsOn(line: string, next: string): boolean {
  if (!WRAPPED.test(line.trimEnd()) || BULLET.exec(next)![0].trim() || !next.trim()) return false;
  const said = readStatement(next.trim().split(/\s+/).slice(0, 2).join(" "));
  const detail =
    said.figures.some(({ label }) => label === "grooves" || label === "bore") && !said.kind;
  const openItem =
    words(String.raw`(?:[sx]p[zabc]|courroies?|poulie|moyeu|belts?|pulley|bush)\s*$`).test(line) &&
    /^\s*(?:\d{3}|[sx]p[zabc]\s?\d+[\s,.]+\p{Ll}{3})/iu.test(next);
  return detail || openItem || (line.length >= WRAP_WIDTH && /^\p{Ll}|^\d{3}/u.test(next));
}

/** An item that no vocabulary knows, on a line of its own: "2 x carter", "- 3 bidons d'huile". */
function unknownGoods(text: string, start: number, listed: boolean): RequestItem[] {
  const counted = takeQuantity(text.trim());
  const marked = /^\s*\d[\d\s.,]*[x×*]\s|\s[x×]\s?\d+\s*$/i.test(text);
  const short = text.trim().split(/\s+/).length <= 8 && !STREET.test(text) && !text.includes(BLANK);
  const wanted = marked || (short && listed && counted.quantity);
  const span = { start: start + text.search(/\S/), end: start + text.trimEnd().length };
  return wanted ? [{ ...counted, ...span, stance: "asked" }] : [];
}

export function sentencesOf(lines: TextLine[]): Sentence[] {
  const joined: TextLine[] = [];
  for (const [index, line] of lines.entries()) {
    const last = joined.at(-1);
    if (last && runsOn(lines[index - 1]!.text, line.text)) {
      Object.assign(last, {
        text: last.text.padEnd(line.start - last.start) + line.text,
        end: line.end,
      });
    } else joined.push({ ...line });
  }
  return joined.flatMap((line) => {
    const bullet = BULLET.exec(line.text)![0];
    const body = withoutNoise(line.text.slice(bullet.length).replace(/\s/g, " "));
    return [...body.matchAll(SENTENCE)].map(({ 0: whole, index }): Sentence => {
      const start = line.start + bullet.length + index;
      const { rest: text, each } = takeEach(whole);
      const listed = index === 0 && (bullet.trim() !== "" || /^\d/.test(text));
      const named = mentionsIn(wordsOf(text, start));
      const known =
        named.filter(isReal).length > 1 ||
        named
          .filter(isReal)
          .some(
            ({ designation }) =>
              readStatement(designation).kind ?? readStatement(designation).profile,
          );
      const unknown = known ? [] : unknownGoods(text, start, listed);
      return {
        text,
        start,
        end: start + text.length,
        each,
        listed,
        items: unknown[0] ? unknown : named,
      };
    });
  });
}
