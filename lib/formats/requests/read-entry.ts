import { readDesignation } from "../designations/read-designation";
import { readDecimal } from "../input/number";
import { splitUnit } from "../money/quantity";
import { takeEach } from "./counts";
import type { RequestItem } from "./item";
import { readProse } from "./prose";
import { isStockCode, takeQuantity, type Counted } from "./quantity";
import { byTheMetre } from "./read-request";
import { wordsOf } from "./word-roles";

/** Reads `SPB 2500 4` as four of them. */
export function takeLastFigure(text: string): Counted | undefined {
  const [, designation, quantity] = /^(.*\S) +([1-9]\d{0,2})$/.exec(text) ?? [];
  return designation ? { designation, quantity, reading: readDesignation(designation) } : undefined;
}

/** Reads `1000 SPB 2500` and `2.5 h fitting`, whose first figure could be something else in a mail. */
function takeFirstFigure(text: string): Counted | undefined {
  const [, amount = "", designation] =
    /^(\d[\d.,]*(?: ?(?:kg|l|h)(?= +\p{L}))?) +(.+)$/iu.exec(text) ?? [];
  const { figure, unit } = splitUnit(amount);
  const read = readDecimal(figure);
  if (!designation || !read.ok) return undefined;
  const counted = { designation, quantity: read.value, reading: readDesignation(designation) };
  if (unit) return counted.reading.status === "other" ? { ...counted, unit } : undefined;
  return figure.length > 3 && isStockCode(designation) ? counted : undefined;
}

/** In the entry field, a bare figure on either side of a stock code is its quantity. */
export function takeTypedQuantity(text: string): Counted {
  if (isStockCode(text)) return takeQuantity(text);
  const last = takeLastFigure(text);
  if (last && isStockCode(last.designation)) return last;
  return takeFirstFigure(text) ?? takeQuantity(text);
}

function wholeItem(text: string, start: number): RequestItem {
  return {
    ...takeTypedQuantity(text.trim()),
    start: start + text.search(/\S/),
    end: start + text.trimEnd().length,
    stance: "asked",
  };
}

/** What stands between the items, and may be one more: "… et un carter". */
function leftovers(text: string, items: RequestItem[]): RequestItem[] {
  const ends = [
    0,
    ...items.map(({ start, end, context }) => (context ? start + context.length : end)),
  ];
  return ends.flatMap((from, index) => {
    const words = wordsOf(takeEach(text.slice(from, items[index]?.start)).rest, from);
    const own = words.filter(({ role }) => role !== "break");
    const saysMore = own.some(
      ({ role, text }) => ["goods", "part", "other"].includes(role) && /\p{L}{4}/u.test(text),
    );
    return saysMore ? wholeItem(text.slice(own[0]!.start, own.at(-1)!.end), own[0]!.start) : [];
  });
}

/**
 * What a salesperson typed on one line: usually one item, with its quantity before or after, and
 * sometimes several. They mean all of it, so no word is left out.
 */
export function readEntry(text: string): RequestItem[] {
  const whole = wholeItem(text, 0);
  const items = readProse([{ text, start: 0, end: text.length }]).map((item): RequestItem => ({
    ...item,
    stance: item.stance === "asked" || item.stance === "possible" ? "asked" : "unsure",
  }));
  const [only] = items;
  // The reader of prose also forgives a misspelt noun.
  const better =
    whole.reading.status !== "part" &&
    only?.reading.status === "part" &&
    only.context?.trim() === text;
  const read = items.length > 1 ? [...items, ...leftovers(text, items)] : [better ? only : whole];
  return read.map(byTheMetre).sort((a, b) => a.start - b.start);
}
