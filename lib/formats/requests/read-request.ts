import { UserError } from "@/lib/formats/errors";
import { cellsOf, readRows, type Headers } from "./cells";
import { doubt, isReal, refuseTooMany, words, type RequestItem, type Span } from "./item";
import { LONGEST_REQUEST } from "./limits";
import { readProse } from "./prose";
import { isSamePart } from "./quantity";
import { sectionsOf, type Section, type TextLine } from "./sections";
import { BULLET } from "./sentences";

export interface Request {
  /** The message, in which the spans lie. */
  text: string;
  /** In the order of the text. */
  items: RequestItem[];
  /** The earlier messages that are quoted, and were not read. */
  history: Span[];
  /** The addresses of its "From" lines, the latest message's first. */
  senders: string[];
}

/** Spaces or leaders beyond the first sixty say nothing more, and the patterns would take minutes over them. */
const LONG_GAP = /((?:[^\S\n]|[._…-]){60})(?:[^\S\n]|[._…-])+/g;
const FAREWELL = words(
  String.raw`^\W*(?:(?:bien|tr[eè]s) )?(?:cordialement|cdlt|cdt|(?:\p{L}+ )?salutations|bien [aà] vous|(?:\p{L}+ )?regards|(?:yours )?sincerely|mit freundlichen|mfg|(?:\p{L}+ )?gr[uü](?:ss|ß)e?)`,
);
const FORWARDING = words(
  String.raw`fwd?|tr|wg|forward\p{L}*|transf[eè]r\p{L}*|transmets|ci-dessous|plus bas|below|these|unten|anbei`,
);
const CORRECTS = words(
  String.raw`finalement|plut[oô]t|pardon|correction|rectifi\p{L}+|actually|sorry|make (?:it|that)|instead|au lieu|doch|statt`,
);

/** A gap that held the end of a cell still does. */
function shortened(gap: string, start: string): string {
  return start + gap.slice(start.length).replace(/[^\t]/g, "").slice(0, start.length);
}

function isRow({ text }: TextLine): boolean {
  return cellsOf(text).filter((cell) => `${cell} `.replace(BULLET, "") !== "").length > 1;
}

/** Runs of table rows, and runs of other lines. A row whose other cells are empty stays in its run. */
function blocksOf(lines: TextLine[]): { table: boolean; lines: TextLine[] }[] {
  const blocks: ReturnType<typeof blocksOf> = [];
  for (const line of lines) {
    const last = blocks.at(-1);
    const table = isRow(line) || (Boolean(last?.table) && /[\t|]/.test(line.text));
    if (last?.table === table) last.lines.push(line);
    else blocks.push({ table, lines: [line] });
  }
  return blocks;
}

function read(lines: TextLine[]): RequestItem[] {
  const headers: Headers = new Map();
  return blocksOf(lines).flatMap(({ table, lines: own }) =>
    table ? readRows(own, headers) : readProse(own),
  );
}

/** Below the farewell stands an address. Only a postscript, or a belt with its quantity, is read there. */
function readSection({ lines }: Section): RequestItem[] {
  const farewell = lines.findIndex(({ text }) => FAREWELL.test(text));
  if (farewell < 0) return read(lines);
  const postscript = lines.find(({ text }, at) => at > farewell && /^\W*p\.?s\b/i.test(text));
  const isItem = ({ start, end, quantity, reading }: RequestItem): boolean =>
    (postscript && start >= postscript.start && end <= postscript.end) ||
    (Boolean(quantity) && reading.status === "part");
  return [...read(lines.slice(0, farewell)), ...read(lines.slice(farewell)).filter(isItem)];
}

const isWanted = ({ stance }: RequestItem): boolean => stance === "asked" || stance === "unsure";

/** A part that is named twice is one item, unless each time has its own quantity. */
function withoutRepeats(items: RequestItem[], text: string): RequestItem[] {
  return items.filter((item) => {
    if (item.reading.status !== "part") return true;
    const twins = items.filter(
      (other) => other !== item && isSamePart(other.reading, item.reading),
    );
    if (twins.length === 0 || !isWanted(item)) return true;
    const wanted = twins.filter(isWanted);
    if (!item.quantity) return !wanted.some((other) => other.quantity || other.start < item.start);
    const later = twins.filter(({ start }) => start > item.start);
    const near = ({ start, end }: Span): string =>
      text.slice(Math.max(item.end, start - 60), end + 20);
    if (
      later.some(
        (other) => other.stance === "unwanted" || (other.quantity && CORRECTS.test(near(other))),
      )
    )
      doubt(item);
    return true;
  });
}

/** A size asked for by the metre is not the endless belt. */
export function byTheMetre(item: RequestItem): RequestItem {
  const cut = item.unit === "m" && item.reading.status === "part";
  return cut ? { ...item, reading: { status: "other", nearMiss: "by-the-metre" } } : item;
}

/**
 * The items in a customer's mail, or in cells from a spreadsheet. What the mail quotes is read only
 * when it is forwarded, or when the mail itself names nothing: then a person confirms each item.
 */
export function readRequest(message: string): Request {
  if (message.length > LONGEST_REQUEST)
    throw new UserError("requests.tooLong", { max: LONGEST_REQUEST });
  const text = message.replace(LONG_GAP, shortened);
  const [own, ...quoted] = sectionsOf(text) as [Section, ...Section[]];
  const items = readSection(own);
  const named = (): boolean => items.some(isReal);
  const passedOn = FORWARDING.test(
    [own.subject ?? [], own.lines]
      .flat()
      .map((line) => line.text)
      .join("\n"),
  );
  const history: Span[] = [];
  let found = false;
  for (const section of quoted) {
    const forwarded = section.forwarded || (passedOn && !named());
    const theirs: RequestItem[] = !found && (forwarded || !named()) ? readSection(section) : [];
    if (!forwarded || named()) theirs.forEach(doubt);
    if (theirs.some(isWanted)) {
      found = true;
      items.push(...theirs);
    } else history.push({ start: section.start, end: section.end });
  }
  if (!named() && own.subject) items.push(...readProse([own.subject]));
  refuseTooMany(items);
  return {
    text,
    items: withoutRepeats(items, text)
      .map(byTheMetre)
      .sort((a, b) => a.start - b.start),
    history,
    senders: [own, ...quoted].flatMap(({ sender }) => sender ?? []),
  };
}
