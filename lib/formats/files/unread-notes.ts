import type { Message } from "@/lib/formats/i18n/translator";
import { lineOf, type ListBody } from "./list-body";
import type { TableSource } from "./spec";

const SHOWN_LINES = 5;

/** What was left unread, to be shown: a column, a line or another sheet may have mattered. */
export function unreadNotes(
  { sheet = "", sheets }: TableSource,
  { unread, totalRow }: Pick<ListBody<string>, "unread" | "totalRow">,
  columns: string[],
): Message[] {
  const notes: Message[] = [];
  if (sheets.length > 1) {
    notes.push({ key: "files.oneSheet", values: { sheet, count: sheets.length } });
  }
  if (unread.length > 0) {
    const lines = unread
      .slice(0, SHOWN_LINES)
      .map((row) => `${row.row} (${lineOf(row).slice(0, 80).toWellFormed()})`);
    if (unread.length > SHOWN_LINES) lines.push("…");
    notes.push({ key: "lists.headings", values: { count: unread.length, rows: lines.join(", ") } });
  }
  if (totalRow) notes.push({ key: "files.totalRow", values: { row: totalRow } });
  if (columns.length > 0) {
    const values = { columns: columns.join(", ").slice(0, 400).toWellFormed() };
    notes.push({ key: "files.ignoredColumns", values });
  }
  return notes;
}
