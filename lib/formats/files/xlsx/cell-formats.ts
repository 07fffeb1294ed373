import type { Archive } from "../workbooks/archive";
import { cellFormat, type CellFormat } from "../workbooks/number-format";

/** The formats of ECMA-376, part 1, 18.8.30, as far as they change how a number is read. */
function builtIn(id: number): string {
  if (id === 2) return "0.00";
  if (id === 9 || id === 10) return "0%";
  return (id >= 14 && id <= 22) || (id >= 45 && id <= 47) ? "yyyy" : "General";
}

/** By style number. */
export async function readCellFormats(archive: Archive, path: string): Promise<CellFormat[]> {
  const known = new Map<number, CellFormat>();
  const formats: CellFormat[] = [];
  let inCellStyles = false;
  await archive.scan(path, {
    open(tag, attribute) {
      const id = Number(attribute("numFmtId"));
      if (tag === "numFmt") known.set(id, cellFormat(attribute("formatCode") ?? ""));
      if (tag === "cellXfs") inCellStyles = true;
      if (tag !== "xf" || !inCellStyles) return;
      if (!known.has(id)) known.set(id, cellFormat(builtIn(id)));
      formats.push(known.get(id)!);
    },
    close(tag) {
      if (tag === "cellXfs") inCellStyles = false;
    },
  });
  return formats;
}
