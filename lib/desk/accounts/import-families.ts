import type { RowReader } from "@/lib/formats/files/row-reader";
import type { RowProblem, Table } from "@/lib/formats/files/table";
import type { AccountField } from "./import-columns";

/** A file names its own families, so their columns are not in the list's specification. */
export type FamilyField = `family:${string}`;
export type AccountTable = Table<AccountField | FamilyField>;
export type AccountReader = RowReader<AccountField | FamilyField>;

const DISCOUNT =
  /(?<!\p{L})(?:remises?|rem\.|discounts?|disc\.|rabais|ristournes?|rebates?|rabatt)(?!\p{L})/iu;
const FAMILY = /(?<!\p{L})(?:famille|fam\.|family|groupe|group)(?!\p{L})/iu;
const PADDING = /(?<!\S)(?:taux|rate|de|sur|la|on|for|en|in|pct)(?!\S)/g;
/** `CT1` or `12B`, and not `2`, `2026` or `N-1`, which may be a second discount or a former one. */
const CODE = /^(?!N-\d$)(?=.*\d)(?=.*[A-Z])[A-Z\d][A-Z\d./-]{1,9}$/;

/** The family of `Remise CT1` or `Remise famille chaînes`. */
function familyIn(title: string): string | undefined {
  const rest = title
    .replace(/[%:()[\]_]/g, " ")
    .replace(DISCOUNT, " ")
    .replace(/^taux/i, "");
  const key = rest
    .replace(FAMILY, " ")
    .replace(PADDING, " ")
    .replace(/\s+/g, " ")
    .replace(/^[ -]+|[ -]+$/g, "")
    .toUpperCase();
  return key && key.length <= 100 && (FAMILY.test(rest) || CODE.test(key)) ? key : undefined;
}

/** The columns about a discount that no field has. */
function unplaced(table: AccountTable): { title: string; index: number }[] {
  const used = Object.values(table.columns);
  return table.titles
    .map((title, index) => ({ title, index }))
    .filter(({ title, index }) => DISCOUNT.test(title) && !used.includes(index));
}

/** Gives each family's column a field of its own. A family with two columns gets neither. */
export function placeFamilies(table: AccountTable): void {
  const columns = unplaced(table).map(({ title, index }) => ({ family: familyIn(title), index }));
  for (const { family, index } of columns) {
    if (family && columns.filter((other) => other.family === family).length === 1) {
      table.assign(`family:${family}`, index);
    }
  }
}

export function placedFamilies(table: AccountTable): string[] {
  return Object.keys(table.columns).flatMap((field) => /^family:(.+)/.exec(field)?.[1] ?? []);
}

/** Faults of the title row: the import waits until they are mended or knowingly skipped. */
export function unplacedDiscounts(table: AccountTable): RowProblem[] {
  const row = (table.rows[0]?.row ?? 2) - 1;
  return unplaced(table)
    .filter(({ index }) => table.rows.some(({ cells }) => (cells[index] ?? "") !== ""))
    .map(({ title, index }) => ({
      row,
      column: title,
      field: `column ${index}`,
      problem: { key: "accounts.discounts.unplaced" },
    }));
}
