import { readDesignation } from "@/lib/formats/designations/read-designation";
import { readStatement } from "@/lib/formats/designations/read-statement";
import { countFromSequel } from "./counts";
import { doubt, isReal, refuseTooMany, words, type RequestItem } from "./item";
import { BLANK } from "./noise";
import type { TextLine } from "./sections";
import { sentencesOf, type Sentence } from "./sentences";
import { isAsking, isEither, weigh } from "./stance";

const CLAUSE_END = words(
  String.raw`mais|but|aber|par contre|however|et|and|und|car|because|so|donc`,
  "g",
);
/** What may stand between two items of one list. */
const JOINS = new RegExp(
  String.raw`^(?:[\s,;+&/${BLANK}]|et|and|und|sowie|ainsi que|plus|les?|la|des?|the|die|ni|nor|or|ou)*$`,
  "iu",
);
const ARTICLE = /^(?:une?|an?|eine?n?)\s/i;

const slice = ({ text, start }: Sentence, from: number, to: number): string =>
  text.slice(from - start, to - start);

/** Where the words between two items stop being about the first. */
function lastBreak(between: string): number {
  const ends = [...between.matchAll(/[,;(]|\s[-–]\s/g), ...between.matchAll(CLAUSE_END)];
  return Math.max(0, ...ends.map(({ index }) => index));
}

/** "SPA 1600 et 2240": the second size borrows the profile, which a person confirms. */
function addElided(sentence: Sentence): void {
  for (const [index, item] of sentence.items.entries()) {
    const before = sentence.items[index - 1];
    const part = before?.reading.status === "part" ? before.reading.part : undefined;
    if (!before || part?.kind !== "belt" || !/^\d{3,4}$/.test(item.designation)) continue;
    if (!JOINS.test(slice(sentence, before.end, item.start))) continue;
    const designation = `${part.profile} ${item.designation}`;
    Object.assign(item, { designation, reading: readDesignation(designation), stance: "unsure" });
  }
}

/** "Poulie SPB 224 + moyeu 2517": a bush that has no count of its own has its pulley's. */
function countBushes({ items }: Sentence): void {
  for (const [index, item] of items.entries()) {
    const pulley = items[index - 1];
    const kinds = [pulley, item].map((one) => one && readStatement(one.designation).kind);
    if (kinds.join() !== "pulley,bush" || item.quantity) continue;
    item.quantity = pulley!.quantity;
    if (item.quantity !== "1") item.approximate = true;
    if (item.reading.status === "part" && !item.reading.part.boreMm) doubt(item);
  }
}

function weighSentence(sentence: Sentence, heading: string, sequel: string): void {
  const items = sentence.items.filter(
    (item) => isReal(item) || /\p{L}.*\d{4}/u.test(item.designation),
  );
  const gaps = [{ end: sentence.start }, ...items].map(({ end }, at) =>
    slice(sentence, end, items[at]?.start ?? sentence.end),
  );
  const joined = items.map((_, at) => at > 0 && JOINS.test(gaps[at]!));
  let lead = "";
  for (const [at, item] of items.entries()) {
    if (!joined[at]) lead = `${heading} ${gaps[at]!.slice(lastBreak(gaps[at]!))}`;
    // What is said after a list of items without quantities is said of them all.
    let last = at;
    while (!item.quantity && joined[last + 1] && !items[last + 1]!.quantity) last++;
    const gap = gaps[last + 1]!;
    const after = last + 1 < items.length ? gap.slice(0, lastBreak(gap)) : gap;
    const [tail = "", ...further] = after.split(/[,;]| (?:mais|but|car|because|et|and) /i);
    const stated = Boolean(item.quantity) && !ARTICLE.test(slice(sentence, item.start, item.end));
    const following = last + 1 < items.length ? after : `${after}. ${sequel}`;
    const needed = countFromSequel(item, following, stated);
    if (needed && last > at) doubt(item);
    weigh(item, { lead, tail, further: further.join(), all: `${gaps[at]} | ${gap}` }, needed);
    if (isEither(gaps[at]!) || (isEither(gaps[at + 1]!) && at + 1 < items.length)) doubt(item);
    item.context = slice(sentence, item.start, item.end) + tail;
  }
}

/** Under "courroies jumelées :", or after "2 Red Power SPB 2500 et", a bare size may not be the plain part. */
function qualifies(text: string): boolean {
  return readStatement(text).nearMisses.some((one) => one !== "set" && one !== "by-the-metre");
}

function doubtQualified({ items }: Sentence, heading: string): void {
  let qualified = qualifies(heading);
  for (const item of items) {
    const { reading, designation } = item;
    if (qualified && reading.status === "part" && !readStatement(designation).kind) {
      item.reading = { status: "doubtful", doubt: "wording", guess: reading.part };
    }
    qualified ||= qualifies(designation);
  }
}

/** "3 of each" counts the items of its sentence; failing those, of the list that it opens or closes. */
function spreadEach(sentences: Sentence[], index: number): void {
  const { each, items, text } = sentences[index]!;
  const step = text.trimEnd().endsWith(":") || !sentences[index - 1]?.items.some(isReal) ? 1 : -1;
  const counted = [...items];
  for (
    let at = index + step;
    !items.some(isReal) && sentences[at]?.items.some(isReal);
    at += step
  ) {
    counted.push(...sentences[at]!.items);
  }
  for (const item of counted) item.quantity ??= each;
}

/** The items that some paragraphs of a mail name, each with its quantity and whether it is wanted. */
export function readProse(lines: TextLine[]): RequestItem[] {
  const sentences = sentencesOf(lines);
  refuseTooMany(sentences.flatMap(({ items }) => items));
  for (const [index, sentence] of sentences.entries()) {
    addElided(sentence);
    if (sentence.each) spreadEach(sentences, index);
  }
  let heading = "";
  for (const [index, sentence] of sentences.entries()) {
    const bare = !sentence.items.some(isReal);
    if (bare)
      heading = sentence.text.trimEnd().endsWith(":")
        ? sentence.text.slice(lastBreak(sentence.text))
        : "";
    const sequel = sentences.slice(index + 1, index + 3);
    const upToItem = sequel.findIndex(
      ({ items, text }) => items.some(isReal) || text.trimEnd().endsWith(":"),
    );
    const onList = sentence.listed || sentence.items[0]?.start === sentence.start;
    countBushes(sentence);
    weighSentence(
      sentence,
      onList ? heading : "",
      sequel
        .slice(0, upToItem < 0 ? 2 : upToItem)
        .map(({ text }) => text)
        .join(". "),
    );
    doubtQualified(sentence, heading);
    // Named in passing, with no quantity: it may be only context.
    const passing = !onList && !isAsking(sentence.text) && sentence.text.split(" ").length > 6;
    for (const item of sentence.items) if (passing && !item.quantity) doubt(item);
  }
  return sentences.flatMap(({ items }) => items);
}
