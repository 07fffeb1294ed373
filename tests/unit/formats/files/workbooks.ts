import { strToU8, zipSync } from "fflate";

/** A workbook from raw XML, for what no spreadsheet library would write. */
export function workbook(sheetData: string | Uint8Array, parts: Record<string, string> = {}) {
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const files = {
    "xl/workbook.xml": `<workbook><sheets><sheet name="Tarif" r:id="a"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>
      <Relationship Id="a" Type="${type}/worksheet" Target="worksheets/sheet1.xml"/>
      <Relationship Id="b" Type="${type}/sharedStrings" Target="/xl/sharedStrings.xml"/>
    </Relationships>`,
    ...parts,
  };
  const sheet =
    typeof sheetData === "string"
      ? strToU8(`<worksheet><sheetData>${sheetData}</sheetData></worksheet>`)
      : sheetData;
  const encoded = Object.entries(files).map(([path, xml]) => [path, strToU8(xml)]);
  return Buffer.from(
    zipSync({ "xl/worksheets/sheet1.xml": sheet, ...Object.fromEntries(encoded) }, { level: 1 }),
  );
}

export const textCell = (at: string, text: string) =>
  `<c r="${at}" t="inlineStr"><is><t>${text}</t></is></c>`;
