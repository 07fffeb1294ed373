import { UserError } from "@/lib/formats/errors";
import { unguardFormula } from "./cells";
import { cleanText, Grid, isFilled, type GridRow } from "./grid";
import { HEADER_SEARCH_ROWS, MAX_COLUMNS } from "./limits";

const SEPARATORS = [";", "\t", ",", "|"];
const DECLARED = /^"?sep=([^\w\r\n"])"?[;,\t]*(?=[\r\n])/i;

function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at !== -1 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** `="007"` and `'=A1` are how exports keep a spreadsheet from changing a text. */
function cellValue(raw: string): string {
  // Some converters leave a workbook's escape for a carriage return in the text.
  const text = raw.trim().replaceAll("_x000D_", "");
  return cleanText(/^="([^"]*)"$/.exec(text)?.[1] ?? unguardFormula(text));
}

/**
 * RFC 4180, plus ragged rows, mixed line ends, spaces around quotes and bare inch marks. A strict
 * parser refuses those; a lenient one lets a stray quote swallow the next rows without a word.
 */
function* records(text: string, separator: string): Generator<GridRow> {
  const sign = `\\u${separator.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const plain = new RegExp(`[^${sign}\\r\\n]*`, "y");
  const take = (from: number): string => {
    plain.lastIndex = from;
    return plain.exec(text)?.[0] ?? "";
  };
  let cells: string[] = [];
  for (let at = 0, row = 1; at <= text.length; at++) {
    let value = take(at);
    let end = at + value.length;
    if (value.trimStart().startsWith('"')) {
      const opening = at + value.indexOf('"');
      const closing = closingQuote(text, opening);
      const inside = text.slice(opening + 1, closing);
      const after = take(closing + 1);
      if (closing !== -1 && after.trim() === "") {
        value = inside.replaceAll('""', '"');
        end = closing + 1 + after.length;
      } else if (closing === -1 || closing > end) {
        throw new UserError("files.unclosedQuote", { row });
      }
    }
    if (cells.length <= MAX_COLUMNS && (value !== "" || cells.length < MAX_COLUMNS)) {
      cells.push(value && cellValue(value));
    }
    at = end;
    if (text[at] === separator) continue;
    if (text[at] === "\r" && text[at + 1] === "\n") at++;
    if (cells.some(isFilled)) yield { row, cells };
    cells = [];
    row++;
  }
}

/** The separator that reveals the most known headers, then the one that splits the most rows. */
function findSeparator(text: string, headerScore: (row: GridRow) => number): string {
  const scored = SEPARATORS.map((separator) => {
    let header = 0;
    let split = 0;
    let seen = 0;
    try {
      for (const row of records(text, separator)) {
        header = Math.max(header, headerScore(row));
        if (row.cells.length > 1) split++;
        if (++seen === HEADER_SEARCH_ROWS) break;
      }
    } catch (error) {
      // Quotes rarely pair up under the wrong separator.
      if (!(error instanceof UserError)) throw error;
    }
    return { separator, score: header * 1000 + split };
  });
  return scored.reduce((best, next) => (next.score > best.score ? next : best)).separator;
}

export function readCsv(
  text: string,
  maxRows: number,
  headerScore: (row: GridRow) => number,
): { rows: GridRow[]; separator: string } {
  const declared = DECLARED.exec(text);
  const body = text.slice(declared?.[0].length ?? 0);
  const separator = declared?.[1] ?? findSeparator(body, headerScore);
  const grid = new Grid(maxRows);
  for (const row of records(body, separator)) grid.add(row);
  return { rows: grid.finish(), separator };
}
