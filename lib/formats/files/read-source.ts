import { UserError } from "@/lib/formats/errors";
import { decodeText } from "./decode-text";
import type { Encoding } from "./encodings";
import type { Sheet } from "./grid";
import { openArchive } from "./workbooks/archive";
import { readXls } from "./workbooks/read-xls";
import { readOds } from "./workbooks/read-ods";
import { isWebArchive, readHtml } from "./workbooks/read-html";
import { readXlsx } from "./xlsx/read-xlsx";

async function orDamaged<T>(reading: Promise<T>): Promise<T> {
  try {
    return await reading;
  } catch (error) {
    throw error instanceof UserError ? error : new UserError("files.damaged");
  }
}

async function zippedSheets(bytes: Buffer, maxRows: number): Promise<Sheet[]> {
  const archive = await openArchive(bytes);
  if (archive.has("xl/workbook.bin")) return readXls(bytes, maxRows);
  const sheets = await (archive.has("content.xml") ? readOds : readXlsx)(archive, maxRows);
  return sheets.map(({ name, read }) => ({ name, read: () => orDamaged(read()) }));
}

/** A workbook's sheets, or else delimited text. The content tells which, never the file's name. */
export async function readSource(
  bytes: Buffer,
  maxRows: number,
  chosen?: Encoding,
): Promise<Sheet[] | { text: string; encoding: string }> {
  const signature = bytes.toString("hex", 0, 4);
  if (/^504b0(304|506)/.test(signature)) return orDamaged(zippedSheets(bytes, maxRows));
  if (signature === "d0cf11e0") return readXls(bytes, maxRows);
  const { text, encoding } = decodeText(bytes, chosen);
  if (text.startsWith("%PDF")) throw new UserError("files.pdf");
  const sample = text.slice(0, 4000).replace(/[\0\x1a]+$/, "");
  const markup = /^\s*<[?!a-z]/i.test(sample);
  if (markup && /<(?:\w+:)?Workbook\s/.test(sample)) return readXls(bytes, maxRows);
  if (markup || isWebArchive(sample)) return readHtml(bytes, text, maxRows);
  const controls = sample.match(/[\0-\x08\x0e-\x1f]/g)?.length ?? 0;
  if (controls > 2 + sample.length / 100 || /^\s*(\{\\rtf|\[?\s*\{\s*")/i.test(sample)) {
    throw new UserError("files.notTable");
  }
  return { text, encoding };
}
