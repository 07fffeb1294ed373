import { Zip, ZipDeflate } from "fflate";
import { columnLetter, type OutputCell, type OutputTable } from "../cells";
import { EXCEL_EPOCH_MS, DAY_MS } from "../workbooks/number-format";

/** Excel opens no more; further rows continue on another sheet. */
const ROWS_PER_SHEET = 1_048_576;
const CHUNK_CHARS = 200_000;
const XML = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>`;
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;

const style = { text: 1, header: 2, date: 3, money: 4 };
const STYLES = `<styleSheet ${MAIN}>
<numFmts count="1"><numFmt numFmtId="164" formatCode="#,##0.00##"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="5"><xf numFmtId="0"/><xf numFmtId="49" applyNumberFormat="1"/><xf numFmtId="49" fontId="1" applyFont="1"/><xf numFmtId="14" applyNumberFormat="1"/><xf numFmtId="164" applyNumberFormat="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

function escape(text: string): string {
  const hex = (sign: string): string => sign.charCodeAt(0).toString(16).padStart(4, "0");
  return text
    .replace(/_(?=x[\da-f]{4}_)|[\0-\x08\x0b-\x1f\ufffe\uffff]/gi, (sign) => `_x${hex(sign)}_`)
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** Text is written as a string cell in the Text format, so it stays text even when edited. */
function cellXml(cell: OutputCell, at: string, textStyle: number): string {
  if (cell === null || cell === "") return "";
  if (typeof cell === "string") {
    return `<c r="${at}" s="${textStyle}" t="inlineStr"><is><t xml:space="preserve">${escape(cell)}</t></is></c>`;
  }
  if (typeof cell === "number") return `<c r="${at}"><v>${cell}</v></c>`;
  if ("date" in cell) {
    return `<c r="${at}" s="${style.date}"><v>${(Date.parse(cell.date) - EXCEL_EPOCH_MS) / DAY_MS}</v></c>`;
  }
  return `<c r="${at}" s="${style.money}"><v>${escape(cell.decimal)}</v></c>`;
}

function rowXml(cells: readonly OutputCell[], row: number): string {
  const textStyle = row === 1 ? style.header : style.text;
  const xml = cells.map((cell, index) => cellXml(cell, columnLetter(index) + row, textStyle));
  return `<row r="${row}">${xml.join("")}</row>`;
}

function sheetStart({ header, widths }: OutputTable): string {
  const columns = header.map((title, index) => {
    const width = widths?.[index] ?? Math.max(16, title.length + 3);
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  });
  return `${XML}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>${columns.join("")}</cols><sheetData>${rowXml(header, 1)}`;
}

function packageParts(sheetName: string, sheetCount: number): Record<string, string> {
  const name = sheetName.replace(/[\\/?*[\]:']/g, " ").slice(0, 28);
  const each = (xml: (sheet: number) => string): string =>
    Array.from({ length: sheetCount }, (_, index) => xml(index + 1)).join("");
  const type = (part: string, kind: string): string =>
    `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`;
  const link = (id: number, kind: string, part: string): string =>
    `<Relationship Id="rId${id}" Type="${RELATIONS}/${kind}" Target="${part}.xml"/>`;
  const links = (xml: string): string =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${xml}</Relationships>`;
  return {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${type("workbook", "sheet.main")}${type("styles", "styles")}${each((n) => type(`worksheets/sheet${n}`, "worksheet"))}</Types>`,
    "_rels/.rels": links(link(1, "officeDocument", "xl/workbook")),
    "xl/_rels/workbook.xml.rels": links(
      each((n) => link(n, "worksheet", `worksheets/sheet${n}`)) +
        link(sheetCount + 1, "styles", "styles"),
    ),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${each((n) => `<sheet name="${escape(n === 1 ? name : `${name} ${n}`)}" sheetId="${n}" r:id="rId${n}"/>`)}</sheets></workbook>`,
    "xl/styles.xml": STYLES,
  };
}

/** Streams a workbook. The usual libraries hold every cell in memory first. */
export async function* writeXlsx(table: OutputTable): AsyncGenerator<Uint8Array> {
  const packed: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    packed.push(chunk);
  });
  const open = (path: string): ZipDeflate => {
    const part = new ZipDeflate(path, { level: 1 });
    // A fixed date makes the same rows give the same bytes.
    part.mtime = new Date(2000, 0, 1);
    zip.add(part);
    return part;
  };
  let sheetCount = 1;
  let sheet = open("xl/worksheets/sheet1.xml");
  let xml = sheetStart(table);
  let row = 1;
  const closeSheet = (): void => sheet.push(Buffer.from(`${xml}</sheetData></worksheet>`), true);
  for await (const cells of table.rows) {
    if (row === ROWS_PER_SHEET) {
      closeSheet();
      sheet = open(`xl/worksheets/sheet${++sheetCount}.xml`);
      xml = sheetStart(table);
      row = 1;
    }
    xml += rowXml(cells, ++row);
    if (xml.length < CHUNK_CHARS) continue;
    sheet.push(Buffer.from(xml));
    xml = "";
    yield* packed.splice(0);
  }
  closeSheet();
  for (const [path, part] of Object.entries(
    packageParts(table.sheetName ?? "Entraxe", sheetCount),
  )) {
    open(path).push(Buffer.from(XML + part), true);
  }
  zip.end();
  yield* packed;
}
