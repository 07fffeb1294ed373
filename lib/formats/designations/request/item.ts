import type { Counted } from "./quantity";

export interface RequestItem extends Counted {
  /** As written. */
  text: string;
  /** In a spreadsheet's row of several cells, the one that may be an article's code. */
  code?: string;
  /** A greeting, a heading or a remark: nothing to quote. */
  aside?: true;
}

export function aside(text: string): RequestItem {
  return { text, designation: text, reading: { status: "other" }, aside: true };
}
