import { readStatement } from "../read-statement";
import { aside, type RequestItem } from "./item";
import { loneQuantity, takeQuantity } from "./quantity";
import { goodsEnd, goodsStart, hasTalk } from "./small-talk";

/** A stretch of a line. */
type Span = [start: number, end: number];

export const BULLET = /^(?:[\s>•·▪◦*–—-]|\d{1,2}[.)°]\s)*/u;
/** A comma between digits is a decimal one, unless a quantity follows; a full stop may end an abbreviation. */
const SEPARATOR =
  /(?<!\d),|,(?!\d)|(?<=\d{3}),(?=\d{1,2} ?[x×] ?\p{L})|[;!?•]|(?<=\d|\p{Ll}{5}|\))\.(?=\s|$)|\s(?:et|and|und|sowie|ainsi qu[e'’]|[+&/])(?=\s)/giu;

function trimmed(line: string, start: number, end: number): Span {
  const text = line.slice(start, end);
  return [start + text.length - text.trimStart().length, start + text.trimEnd().length];
}

/** "4 gorges", "alésage 42", "jumelée" and "qté 4" say more of the piece before them. */
function continues(piece: string, before: string): boolean {
  if (loneQuantity(piece)) return !/^\d{4}/.test(piece);
  const said = readStatement(piece);
  if (said.nearMisses.length > 0 && !said.profile && !/^\d/.test(piece)) return true;
  if (said.kind || said.foreign || said.unknown > 0) return false;
  if (!said.profile)
    return said.numbers.every(({ unit }) => unit) && !hasTalk(piece.replace(/^\S+/, ""));
  // "2 poulies, SPA 180"
  const { kind, profile, figures, numbers } = readStatement(before);
  return (
    !!kind &&
    !profile &&
    kind !== "bush" &&
    figures.length + numbers.length <= 2 &&
    takeQuantity(piece).quantity === undefined
  );
}

function pieces(line: string): Span[] {
  const spans: Span[] = [];
  let start = BULLET.exec(line)![0].length;
  const ends = [...line.matchAll(SEPARATOR)].filter(({ index }) => index >= start);
  for (const { index, 0: separator } of [...ends, { index: line.length, 0: "" }]) {
    // The slash of `16 T10 / 1150` is inside a code.
    if (separator === " /" && !/^ \/ \d+ ?x? \D/i.test(line.slice(index, index + 12))) continue;
    const span = trimmed(line, start, index);
    start = index + separator.length;
    if (span[0] >= span[1]) continue;
    const last = spans.at(-1);
    const before = last && line.slice(...last);
    if (before && /\d/.test(before) && continues(line.slice(...span), before)) last[1] = span[1];
    else spans.push(span);
  }
  return spans;
}

function goods(text: string): RequestItem | undefined {
  const counted = takeQuantity(text);
  const { quantity, designation, reading } = counted;
  const { kind, foreign } = readStatement(designation);
  const numbered = /\d/.test(designation);
  const read = numbered && (reading.status !== "other" || reading.nearMiss);
  const wanted = quantity
    ? !hasTalk(designation.split(" ")[0]!)
    : (numbered || kind || foreign) && !hasTalk(text) && !text.endsWith(":");
  return read || wanted ? { text, ...counted } : undefined;
}

/** The items of one line of a mail. Neighbouring asides are one. */
export function readLine(line: string): RequestItem[] {
  const items: RequestItem[] = [];
  let asideStart: number | undefined;
  function add(start: number, end: number, read: boolean): void {
    const span = trimmed(line, start, end);
    if (span[0] >= span[1]) return;
    const item = read ? goods(line.slice(...span)) : undefined;
    if (!item && asideStart !== undefined) items.pop();
    asideStart = item ? undefined : (asideStart ?? span[0]);
    items.push(item ?? aside(line.slice(asideStart, span[1])));
  }
  for (const [start, end] of pieces(line)) {
    const from = start + goodsStart(line.slice(start, end));
    const to = from + goodsEnd(line.slice(from, end));
    add(start, from, false);
    add(from, to, true);
    add(to, end, false);
  }
  return items.every((item) => item.aside) ? [aside(line.trim())] : items;
}
