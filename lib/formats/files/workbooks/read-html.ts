import { setImmediate } from "node:timers/promises";
import { Parser, type Handler } from "htmlparser2";
import { UserError } from "@/lib/formats/errors";
import { decodeText } from "../decode-text";
import { cleanText, FormattedNumber, Grid, type GridRow, type Sheet } from "../grid";
import { MAX_CELL_CHARS, MAX_COLUMNS } from "../limits";
import { asNumber } from "./number-format";

const CHUNK_CHARS = 200_000;
const MAX_DEPTH = 200;
const UNSHOWN = new Set(["head", "script", "style", "title", "xml"]);
const BLOCK = /^(?:p|div|h\d|caption|table|body)$/;

/** Every table of a page as one sheet, with any text between them as rows of one cell. */
function pageHandler(grid: Grid): Partial<Handler> {
  let row: GridRow = { row: 1, cells: [] };
  let column = 0;
  let cell: Record<string, string> | undefined;
  let text = "";
  let depth = 0;
  let unshown = 0;
  /** The last row that a cell from above covers, by column. */
  const covered: number[] = [];
  const take = (): string => {
    const taken = cleanText(text.replace(/ +/g, " "));
    text = "";
    return taken;
  };
  const endRow = (): void => {
    grid.add(row);
    [row, column] = [{ row: row.row + 1, cells: [] }, 0];
  };
  const endLine = (): void => {
    const line = take();
    if (line && column === 0) {
      row.cells = [line];
      endRow();
    }
  };
  const endCell = ({ colspan, rowspan, "x:num": exact }: Record<string, string>): void => {
    while ((covered[column] ?? 0) >= row.row) column++;
    const shown = take();
    const at = Math.min(column, MAX_COLUMNS);
    // Excel writes a number rounded as it is shown, and gives its whole value beside it.
    const figure = exact && Number.isFinite(Number(exact)) && !/[%/:-]/.test(shown);
    const style = { unit: shown.replace(/\d(?:[\d\s.,'’]*\d)?/, "").trim(), show: () => shown };
    if (shown) row.cells[at] = figure ? new FormattedNumber(asNumber(Number(exact)), style) : shown;
    const last = row.row + (Number(rowspan) || 1) - 1;
    grid.merge(at, row.row, last);
    column += Math.max(1, Math.floor(Number(colspan)) || 1);
    for (let next = at; next < Math.min(column, MAX_COLUMNS); next++) covered[next] = last;
  };
  return {
    onopentag(tag, attributes) {
      if (++depth > MAX_DEPTH) throw new UserError("files.damaged");
      if (UNSHOWN.has(tag)) unshown++;
      else if (tag === "td" || tag === "th") [cell, text] = [attributes, ""];
      else if (tag === "br") text += "\n";
      else if (BLOCK.test(tag) && !cell) endLine();
    },
    ontext(more) {
      if (unshown === 0 && text.length < MAX_CELL_CHARS) text += more.replace(/\s+/g, " ");
    },
    onclosetag(tag) {
      depth--;
      if (UNSHOWN.has(tag)) unshown--;
      else if (tag === "tr") endRow();
      else if (cell && (tag === "td" || tag === "th")) {
        endCell(cell);
        cell = undefined;
      } else if (BLOCK.test(tag) && !cell) endLine();
    },
  };
}

/** The pages of a web archive: MIME parts, which Excel and ERPs write one to a sheet. */
function archivedPages(bytes: Buffer): string[] {
  const raw = bytes.toString("latin1");
  const boundary = /boundary="?([^"\r\n;]+)/i.exec(raw.slice(0, 4000))?.[1];
  return (boundary ? raw.split(`--${boundary}`) : [raw]).flatMap((part) => {
    const start = part.search(/\r?\n\r?\n/);
    const head = part.slice(0, start);
    if (!/^content-type: *text\/html/im.test(head)) return [];
    const encoding = /^content-transfer-encoding: *(\S+)/im.exec(head)?.[1]?.toLowerCase();
    const body = part.slice(start);
    const unquoted =
      encoding === "quoted-printable"
        ? body.replace(/=(?:\r?\n|([\da-f]{2}))/gi, (_, hex?: string) =>
            hex ? String.fromCharCode(parseInt(hex, 16)) : "",
          )
        : body;
    return decodeText(Buffer.from(unquoted, encoding === "base64" ? "base64" : "latin1")).text;
  });
}

export const isWebArchive = (text: string): boolean => /^MIME-Version:/im.test(text.slice(0, 1000));

/** What many ERPs export under the name `.xls`: a web page, or a web archive. */
export function readHtml(bytes: Buffer, text: string, maxRows: number): Sheet[] {
  const pages = (isWebArchive(text) ? archivedPages(bytes) : [text]).filter((page) =>
    /<t[dh][\s>]/i.test(page),
  );
  if (pages.length === 0) throw new UserError("files.notTable");
  return pages.map((page, index) => ({
    name: String(index + 1),
    async read() {
      const grid = new Grid(maxRows);
      const parser = new Parser(pageHandler(grid));
      for (let at = 0; at < page.length; at += CHUNK_CHARS) {
        parser.write(page.slice(at, at + CHUNK_CHARS));
        await setImmediate();
      }
      parser.end();
      return grid.finish();
    },
  }));
}
