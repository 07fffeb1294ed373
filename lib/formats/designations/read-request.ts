import { UserError } from "@/lib/formats/errors";
import { cellsOf, readRows } from "./request/cells";
import { aside, type RequestItem } from "./request/item";
import { BULLET, readLine } from "./request/prose";
import { isFarewell } from "./request/small-talk";
import { readStatement } from "./read-statement";

export type { RequestItem };

export const LONGEST_REQUEST = 20_000;

function isRow(line: string): boolean {
  return cellsOf(line).filter((cell) => `${cell} `.replace(BULLET, "") !== "").length > 1;
}

/** Runs of spreadsheet rows, and the other lines one by one. A row whose other cells are empty stays in its run. */
function blocksOf(lines: string[]): (string | string[])[] {
  const blocks: (string | string[])[] = [];
  for (const line of lines) {
    const last = blocks.at(-1);
    if (Array.isArray(last) && line.includes("\t")) {
      if (line.trim()) last.push(line);
    } else blocks.push(isRow(line) ? [line] : line);
  }
  return blocks;
}

/** Under "courroies jumelées :", or after "2 Red Power SPB 2500 et", a bare size may not be the plain part. */
function qualifies({ designation }: RequestItem): boolean {
  return readStatement(designation).nearMisses.some(
    (one) => one !== "set" && one !== "by-the-metre",
  );
}

function settled(item: RequestItem, qualified: boolean, signed: boolean): RequestItem {
  const { reading } = item;
  // Below the farewell, "12 rue des Lilas" is an address.
  if (signed && reading.status === "other" && !reading.nearMiss && !/^\d+ ?[x×]/i.test(item.text))
    return aside(item.text);
  if (reading.status !== "part") return item;
  if (item.unit === "m") return { ...item, reading: { status: "other", nearMiss: "by-the-metre" } };
  if (!qualified || readStatement(item.designation).kind) return item;
  return { ...item, reading: { status: "doubtful", doubt: "wording", guess: reading.part } };
}

/**
 * Cuts a customer's mail, or cells from a spreadsheet, into items in their order. Only bullets and the
 * commas and "and"s between items are in none of them.
 */
export function readRequest(text: string): RequestItem[] {
  if (text.length > LONGEST_REQUEST)
    throw new UserError("designations.request.tooLong", { max: LONGEST_REQUEST });
  const items: RequestItem[] = [];
  let [headed, signed] = [false, false];
  for (const block of blocksOf(text.split(/\r\n?|[\n\u2028\u2029]/))) {
    if (!Array.isArray(block) && !block.trim()) continue;
    const read = Array.isArray(block) ? readRows(block) : readLine(block.replace(/\s/g, " "));
    let qualified: boolean = headed;
    for (const item of read) {
      items.push(settled(item, qualified, signed && !Array.isArray(block)));
      if (!Array.isArray(block)) qualified ||= qualifies(item);
      signed ||= !!item.aside && isFarewell(item.text);
    }
    if (read.at(-1)!.text.endsWith(":")) headed = qualifies(read.at(-1)!);
  }
  return items;
}
