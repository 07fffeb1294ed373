import { UserError } from "@/lib/formats/errors";
import { MOST_ITEMS } from "./limits";
import type { Counted } from "./quantity";

/** A stretch of a message. */
export interface Span {
  start: number;
  end: number;
}

/**
 * - `asked`: the customer wants it.
 * - `unsure`: a person must read what was written.
 * - `unwanted`: named only to be cancelled, replaced or left out.
 * - `possible`: an item if it is one of the distributor's codes, and otherwise nothing.
 */
export type Stance = "asked" | "unsure" | "unwanted" | "possible";

export interface RequestItem extends Counted, Span {
  stance: Stance;
  /** In a spreadsheet's row of several cells, the one that may be an article's code. */
  code?: string;
  /** The item with the words that follow it, which may name a brand. */
  context?: string;
}

/** Doubt never makes more of an item than it was. */
export function doubt(item: RequestItem): void {
  if (item.stance === "asked") item.stance = "unsure";
}

/** Whole words, of any alphabet and in any case. A space stands for any run of spaces. */
export function words(source: string, flags = ""): RegExp {
  const spaced = source.replace(/\s*\n\s*/g, "").replaceAll(" ", "\\s+");
  return new RegExp(`(?<![\\p{L}\\d])(?:${spaced})(?![\\p{L}\\d])`, `iu${flags}`);
}

/** More than a word that might be a code. */
export const isReal = ({ stance }: RequestItem): boolean => stance !== "possible";

export function refuseTooMany(items: RequestItem[]): void {
  const count = items.filter(isReal).length;
  if (count > MOST_ITEMS) throw new UserError("requests.tooMany", { count, max: MOST_ITEMS });
}
