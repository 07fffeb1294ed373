import { posix } from "node:path";
import { UserError } from "@/lib/formats/errors";
import { columnIndex } from "../cells";
import { cleanText, Grid, type Cell, type GridRow, type Sheet } from "../grid";
import { MAX_CELL_CHARS, MAX_CELLS, MAX_COLUMNS } from "../limits";
import type { Archive, XmlListener } from "../workbooks/archive";
import { asNumber, type CellFormat } from "../workbooks/number-format";
import { readCellFormats } from "./cell-formats";

/** XML counts a written CR LF as one line feed, so an escaped CR before it adds no line. */
function unescaped(text: string): string {
  return text
    .replaceAll("\r\n", "\n")
    .replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** Gathers the runs of a cell or shared string, leaving out phonetic guides and a spare value. */
function textCollector(): Required<XmlListener> & { take(): string } {
  let value = "";
  let inside = false;
  let phonetic = false;
  let inline = false;
  return {
    open(tag) {
      if (tag === "rPh") phonetic = true;
      if (tag === "is") [inline, value] = [true, ""];
      inside = !phonetic && (tag === "t" || (tag === "v" && !inline));
    },
    text(text) {
      if (inside && value.length < MAX_CELL_CHARS) value += text;
    },
    close(tag) {
      if (tag === "rPh") phonetic = false;
      inside = false;
    },
    take() {
      const text = value.includes("_") ? unescaped(value) : value;
      [inline, value] = [false, ""];
      return cleanText(text);
    },
  };
}

async function readSharedStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  const collector = textCollector();
  await archive.scan(path, {
    ...collector,
    close(tag) {
      collector.close(tag);
      if (tag === "si" && strings.push(collector.take()) > MAX_CELLS) {
        throw new UserError("files.tooManyCells", { max: MAX_CELLS });
      }
    },
  });
  return strings;
}

function sheetListener(grid: Grid, strings: string[], formats: CellFormat[]): XmlListener {
  const collector = textCollector();
  let current: GridRow = { row: 0, cells: [] };
  let column = -1;
  let type = "n";
  let format: CellFormat = asNumber;
  const value = (text: string): Cell => {
    if (type === "s") return strings[Number(text)] ?? "";
    if (type === "b") return text === "1" ? "TRUE" : "FALSE";
    return type === "n" && Number.isFinite(Number(text)) ? format(Number(text)) : text;
  };
  return {
    text: collector.text,
    open(tag, attribute) {
      collector.open(tag, attribute);
      if (tag === "row") {
        current = { row: Number(attribute("r")) || current.row + 1, cells: [] };
        column = -1;
      } else if (tag === "c") {
        const letters = /^[A-Z]+/.exec(attribute("r") ?? "")?.[0];
        column = letters ? columnIndex(letters) : column + 1;
        type = attribute("t") ?? "n";
        format = formats[Number(attribute("s") ?? 0)] ?? asNumber;
      } else if (tag === "is") {
        type = "inlineStr";
      } else if (tag === "mergeCell") {
        const [, letters = "", first, last] =
          /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(attribute("ref") ?? "") ?? [];
        grid.merge(columnIndex(letters), Number(first), Number(last));
      }
    },
    close(tag) {
      collector.close(tag);
      if (tag === "row") grid.add(current);
      if (tag !== "c") return;
      const text = collector.take();
      if (text !== "") current.cells[Math.min(column, MAX_COLUMNS)] = value(text);
    },
  };
}

async function readLinks(
  archive: Archive,
  part: string,
): Promise<{ id?: string; type?: string; path: string }[]> {
  const folder = posix.dirname(part);
  const links: { id?: string; type?: string; path: string }[] = [];
  await archive.scan(posix.join(folder, "_rels", `${posix.basename(part)}.rels`), {
    open(tag, attribute) {
      if (tag !== "Relationship") return;
      const path = posix.resolve("/", folder, attribute("Target") ?? "").slice(1);
      links.push({ id: attribute("Id"), type: attribute("Type")?.split("/").at(-1), path });
    },
  });
  return links;
}

/**
 * The visible sheets of a workbook, each streamed on demand. The usual libraries unpack everything,
 * pad sparse sheets to a full grid and turn `#N/A` into an empty cell: none is safe for an upload.
 */
export async function readXlsx(archive: Archive, maxRows: number): Promise<Sheet[]> {
  const root = (await readLinks(archive, "")).find(({ type }) => type === "officeDocument");
  const workbook = root?.path ?? "xl/workbook.xml";
  if (!workbook.endsWith(".xml") || !archive.has(workbook)) throw new UserError("files.notTable");
  const links = await readLinks(archive, workbook);
  const part = (kind: string): string => links.find(({ type }) => type === kind)?.path ?? "";
  const strings = await readSharedStrings(archive, part("sharedStrings"));
  const formats = await readCellFormats(archive, part("styles"));
  const sheets: Sheet[] = [];
  await archive.scan(workbook, {
    open(tag, attribute) {
      if (tag !== "sheet" || /hidden/i.test(attribute("state") ?? "")) return;
      const link = links.find(({ id }) => id === attribute("id"));
      if (link?.type !== "worksheet") return;
      const read = async (): Promise<GridRow[]> => {
        const grid = new Grid(maxRows);
        await archive.scan(link.path, sheetListener(grid, strings, formats));
        return grid.finish();
      };
      sheets.push({ name: cleanText(attribute("name") ?? ""), read });
    },
  });
  if (sheets.length === 0) throw new UserError("files.notTable");
  return sheets;
}
