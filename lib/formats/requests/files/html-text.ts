import { Parser } from "htmlparser2";

const BLOCKS = /^(?:p|div|br|li|h[1-6]|table|blockquote|hr)$/;
const HIDDEN = /^(?:head|style|script)$/;

/** A mail's words as plain text: a table's cells between tabs, and what is quoted behind `>`. */
export function htmlText(html: string): string {
  const lines = [""];
  const open: string[] = [];
  const write = (text: string): void => {
    lines[lines.length - 1] = (lines.at(-1) || (open.includes("blockquote") ? "> " : "")) + text;
  };
  const endBlock = (tag: string): void => {
    // A cell's paragraphs stay on its row, unless the table only lays the mail out.
    const inRow = open.includes("td") && (lines.at(-1)!.includes("\t") || tag === "p");
    if (tag === "tr" || (BLOCKS.test(tag) && !inRow)) {
      if (lines.at(-1)!.trim() || tag === "br") lines.push("");
    } else if (BLOCKS.test(tag)) write(" ");
  };
  let cells = 0;
  new Parser({
    onopentag(tag) {
      if (tag !== "br") endBlock(tag);
      if (tag === "tr") cells = 0;
      if ((tag === "td" || tag === "th") && cells++ > 0) write("\t");
      if (tag === "li") write("- ");
      open.push(tag);
    },
    onclosetag(tag) {
      open.pop();
      endBlock(tag);
    },
    ontext(text) {
      const shown = !open.some((tag) => HIDDEN.test(tag)) && (text.trim() || lines.at(-1));
      if (shown) write(text.replace(/\s+/g, " "));
    },
  }).end(html);
  return lines.map((line) => line.replace(/ *\t */g, "\t").replace(/^ +| +$/g, "")).join("\n");
}
