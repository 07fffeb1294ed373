import { UserError } from "@/lib/formats/errors";
import { cleanText, FormattedNumber, Grid, type Cell, type GridRow, type Sheet } from "../grid";
import { MAX_CELL_CHARS, MAX_COLUMNS } from "../limits";
import type { Archive, Attribute, XmlListener } from "./archive";
import { asNumber, asPercent } from "./number-format";

const CONTENT = "content.xml";
const count = (text: string | undefined): number => Math.max(1, Math.floor(Number(text)) || 1);

/** A cell stores its value in attributes, and the text that it shows in paragraphs. */
function cellReader(attribute: Attribute): (shown: string) => Cell {
  const type = attribute("office:value-type");
  if (type === "date") {
    const day = attribute("office:date-value")?.slice(0, 10) ?? "";
    return () => new FormattedNumber(0, { date: true, unit: "", show: () => day });
  }
  const value = asNumber(Number(attribute("office:value")));
  if (!Number.isFinite(value)) return (shown) => shown;
  if (type === "percentage") return () => asPercent(value);
  const currency = attribute("office:currency");
  return (shown) => {
    if (/^#\p{L}|^Err:/u.test(shown)) return shown;
    const words = shown
      .replace(/\d(?:[\d\s.,'’-]*\d)?(?:E[+-]\d+)?/, "")
      .replace(/^[\s#-]+|[\s-]+$/g, "");
    const unit = words || (currency ?? "");
    const whole = Number(shown.replace(/[\s-]/g, "").replace(",", ".")) === value;
    if (!unit && (!whole || shown === String(value))) return value;
    return new FormattedNumber(value, { unit, show: () => (whole ? shown : String(value)) });
  };
}

function sheetListener(grid: Grid, wanted: number): XmlListener {
  let sheet = -1;
  let row: GridRow = { row: 1, cells: [] };
  let rowRepeats = 1;
  let column = 0;
  let cell: { read: (shown: string) => Cell; repeats: number } | undefined;
  let text = "";
  let paragraphs = 0;
  let comments = 0;
  const append = (more: string): void => {
    if (cell && comments === 0 && text.length < MAX_CELL_CHARS) text += more;
  };
  return {
    open(tag, attribute) {
      if (tag === "table") sheet++;
      if (sheet !== wanted) return;
      if (tag === "table-row") rowRepeats = count(attribute("table:number-rows-repeated"));
      else if (tag === "covered-table-cell") {
        column += count(attribute("table:number-columns-repeated"));
      } else if (tag === "table-cell") {
        const repeats = count(attribute("table:number-columns-repeated"));
        cell = { read: cellReader(attribute), repeats };
        grid.merge(column, row.row, row.row + count(attribute("table:number-rows-spanned")) - 1);
      } else if (tag === "annotation") comments++;
      else if (tag === "p") paragraphs++;
      if (tag === "p" || tag === "line-break") append("\n");
      else if (tag === "s" || tag === "tab") append(" ");
    },
    text(more) {
      if (paragraphs > 0) append(more);
    },
    close(tag) {
      if (sheet !== wanted) return;
      if (tag === "annotation") comments--;
      else if (tag === "p") paragraphs--;
      else if (tag === "table-cell" && cell) {
        const value = cell.read(cleanText(text));
        const end = Math.min(column + cell.repeats, MAX_COLUMNS + 1);
        for (let at = Math.min(column, MAX_COLUMNS); value !== "" && at < end; at++) {
          row.cells[at] = value;
        }
        column += cell.repeats;
        [cell, text] = [undefined, ""];
      } else if (tag === "table-row") {
        // A sheet ends with a million repeats of an empty row.
        for (let more = 0; more < rowRepeats && row.cells.length > 0; more++) {
          grid.add({ row: row.row + more, cells: [...row.cells] });
        }
        [row, column] = [{ row: row.row + rowRepeats, cells: [] }, 0];
      }
    },
  };
}

/** The visible sheets of an OpenDocument spreadsheet. They share one part, streamed for each. */
export async function readOds(archive: Archive, maxRows: number): Promise<Sheet[]> {
  const hidden = new Set<string | undefined>();
  const sheets: Sheet[] = [];
  let style: string | undefined;
  let spreadsheet = false;
  let tables = 0;
  await archive.scan(CONTENT, {
    open(tag, attribute) {
      if (tag === "spreadsheet") spreadsheet = true;
      else if (tag === "style") style = attribute("style:name");
      else if (tag === "table-properties" && attribute("table:display") === "false") {
        hidden.add(style);
      }
      if (tag !== "table" || !spreadsheet) return;
      const index = tables++;
      if (hidden.has(attribute("table:style-name"))) return;
      const read = async (): Promise<GridRow[]> => {
        const grid = new Grid(maxRows);
        await archive.scan(CONTENT, sheetListener(grid, index));
        return grid.finish();
      };
      sheets.push({ name: cleanText(attribute("table:name") ?? ""), read });
    },
  });
  if (sheets.length === 0) throw new UserError("files.openDocument");
  return sheets;
}
