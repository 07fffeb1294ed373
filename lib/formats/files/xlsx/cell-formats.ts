import { unambiguous } from "../cells";
import type { Cell } from "../grid";
import type { Archive } from "./archive";

export const EXCEL_EPOCH_MS = Date.UTC(1899, 11, 30);
export const DAY_MS = 86_400_000;

export type CellFormat = (value: number) => Cell;

/** Excel keeps 15 digits: 37.450000000000003 in the file is 37.45 on screen. */
export const asNumber = (value: number): number => Number(value.toPrecision(15));

const asPercent: CellFormat = (value) => `${unambiguous(String(asNumber(value * 100)))}%`;

const asDate: CellFormat = (value) =>
  (new Date(EXCEL_EPOCH_MS + value * DAY_MS).toJSON() as string | null)?.slice(0, 10) ?? "#DATE";

/** The built-in format numbers are those of ECMA-376, part 1, 18.8.30. */
function cellFormat(id: number, code = ""): CellFormat {
  const signs = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, "");
  if (id === 9 || id === 10 || signs.includes("%")) return asPercent;
  if (/^0{2,30}$/.test(code)) return (value) => String(value).padStart(code.length, "0");
  const builtInDate = (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
  return builtInDate || (/[dmyhs]/i.test(signs) && !/[0#]/.test(signs)) ? asDate : asNumber;
}

/** By style number, how a stored number was meant: 0.1 may be 10%, and 1000 the postcode 01000. */
export async function readCellFormats(archive: Archive, path: string): Promise<CellFormat[]> {
  const codes = new Map<number, string | undefined>();
  const formats: CellFormat[] = [];
  let inCellStyles = false;
  await archive.scan(path, {
    open(tag, attribute) {
      const id = (): number => Number(attribute("numFmtId"));
      if (tag === "numFmt") codes.set(id(), attribute("formatCode"));
      if (tag === "cellXfs") inCellStyles = true;
      if (tag === "xf" && inCellStyles) formats.push(cellFormat(id(), codes.get(id())));
    },
    close(tag) {
      if (tag === "cellXfs") inCellStyles = false;
    },
  });
  return formats;
}
