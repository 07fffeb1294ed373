import { isFilled, type GridRow } from "./grid";

export const TOTAL = /^(?:sous-?|sub-?|grand )?tota(?:l|ux)(?: g[ée]n[ée]ral| ht| ttc)? ?:?$/i;
const REMARK = /^(?:# |\/\/|```)/;
const UNIT =
  /^[([]?(?:\p{Sc}(?: ?ht)?|eur|%|k?w|hp|ch|cv|[mc]?m|in|kg|rpm|tr\/mi?n|h(?:\/j)?|j|jours|days|semaines|weeks|pcs|u|-)[)\]]?$/iu;

const filled = ({ cells }: GridRow): string[] => cells.filter(isFilled).map(String);

function isTotal(row: GridRow): boolean {
  const [first = "", ...figures] = filled(row);
  return TOTAL.test(first) && figures.every((text) => /^\W*\d[\d\W]*$/.test(text));
}

/**
 * The rows of data under a header, without what only lays a list out: remarks, the header repeated
 * on each printed page, and a closing total. A row of units joins the titles, since it counts.
 */
export function listBody(
  grid: GridRow[],
  titleRow: GridRow | undefined,
): { titles: string[]; rows: GridRow[]; totalRow?: number } {
  const titles = Array.from(titleRow?.cells ?? [], (title) => String(title ?? ""));
  const repeatsHeader = ({ cells }: GridRow): boolean =>
    titles.length > 0 && titles.every((title, index) => (cells[index] ?? "") === title);
  const isRemark = (row: GridRow): boolean =>
    REMARK.test(String(row.cells[0])) && filled(row).length === 1;
  const rows = grid.filter(
    (row) => row.row > (titleRow?.row ?? 0) && !repeatsHeader(row) && !isRemark(row),
  );
  const units =
    rows[0] && filled(rows[0]).every((text) => UNIT.test(text)) ? rows.shift()?.cells : [];
  const last = rows.at(-1);
  return {
    titles: titles.map((title, index) =>
      units?.[index] ? `${title} (${String(units[index]).replace(/[()[\]]/g, "")})` : title,
    ),
    totalRow: last && rows.length > 1 && isTotal(last) ? rows.pop()?.row : undefined,
    rows,
  };
}
