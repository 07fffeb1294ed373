import { setImmediate } from "node:timers/promises";
import { FormattedNumber } from "@/lib/formats/files/grid";
import { TOTAL, type Section } from "@/lib/formats/files/list-body";
import { RowReader } from "@/lib/formats/files/row-reader";
import type { RowProblem, Table } from "@/lib/formats/files/table";
import { fold } from "@/lib/formats/input/fold";
import { leadTimeReader } from "./lead-time";
import { priceCode, priceLimits } from "@/lib/desk/catalogue/articles/price-rules";
import type { PriceField } from "./price-fields";
import { Amounts } from "./read-amounts";

export interface PriceRow {
  row: number;
  /** As the file spells it, with its spaces tidied. */
  code: string;
  /** The same for every spelling of a code. With the folded brand, it names the article. */
  key: string;
  /** Two to four decimals, like `cost`. Null when the article is priced on request. */
  price: string | null;
  minQuantity: number;
  description: string;
  brand: string;
  /** The discount family. */
  family: string;
  cost: string | null;
  erpItem: string;
  leadTimeDays: number | null;
  stock: number | null;
}

export interface PriceList {
  rows: PriceRow[];
  problems: RowProblem[];
}

const ROWS_BETWEEN_PAUSES = 2000;
/** How Excel saves a long numeric code once it has dropped its last digits. */
const MANGLED_CODE = /^\d[.,]\d+E\+\d+$/;
/** And how it saves one that it took for a date. */
const DATE_CODE =
  /^\d\d?-(?:jan|f[eé][bv]|mar|a[pv]r|ma[iy]|ju[inl]|a[ou][ûug]|sep|oct|nov|d[eé]c)[a-z]{0,2}\.?$/i;
/** What surrounds the lower end of a quantity break: `20-99`, `400+`, `≥ 20`, `à partir de 10`. */
const AROUND_BREAK =
  /^(?:x|≥|>=|(?:à partir )?de|dès|from|ab)\s*|(?:\s*(?:[-–à]|to|bis)\s*\d[\d\s.,]*)?\s*(?:x|u|pcs?|pi[eè]ces?)?\.?\s*(?:\+|et \+|et plus|and over|or more)?$/gi;
const MAX_STOCK = 999_999_999;

function readLeadTime(
  reader: RowReader<PriceField>,
  toDays: (text: string) => number,
): number | null {
  const text = reader.figure("leadTimeDays");
  if (text === "") return null;
  const days = toDays(text);
  if (days <= priceLimits.leadTimeDays) return days;
  return reader.fail("leadTimeDays", { key: "prices.row.leadTime", values: { text } }) ?? null;
}

function readMinQuantity(reader: RowReader<PriceField>): number {
  if (/^(?:0(?:[.,]0+)?(?: ?- ?\d+)?|1?)$/.test(reader.text("minQuantity"))) return 1;
  return reader.count("minQuantity", priceLimits.minQuantity, AROUND_BREAK) ?? 1;
}

/** Whole articles on the shelf: an ERP's negative stock is none, and "yes" is no figure. */
function readStock(reader: RowReader<PriceField>): number | null {
  if (!/\d/.test(reader.text("stock"))) return null;
  const value = reader.decimal("stock", /^[>+]\s*|\s*(?:u|pcs?|\+)\.?$/i);
  return value === undefined ? null : Math.min(Math.max(Math.floor(Number(value)), 0), MAX_STOCK);
}

const tidy = (text: string): string => text.replace(/\s+/g, " ");

function readRow(
  reader: RowReader<PriceField>,
  amounts: Amounts,
  toDays: (text: string) => number,
): PriceRow | undefined {
  const typed = reader.text("code", priceLimits.code);
  if (typed === "") reader.fail("code", { key: "prices.row.noCode" });
  if (TOTAL.test(typed)) reader.fail("code", { key: "prices.row.total" });
  if (MANGLED_CODE.test(typed)) {
    reader.fail("code", { key: "prices.row.mangledCode", values: { text: typed } });
  }
  const cell = reader.cell("code");
  if (cell instanceof FormattedNumber ? cell.style.date : DATE_CODE.test(typed)) {
    reader.fail("code", { key: "lists.price.dateCode", values: { text: typed } });
  }
  const { price, cost } = amounts.read(reader);
  if (price === undefined) reader.fail("price", { key: "prices.row.noPrice" });
  const rest = {
    minQuantity: readMinQuantity(reader),
    description: reader.text("description", priceLimits.description),
    brand: tidy(reader.text("brand", priceLimits.code)),
    family: tidy(reader.text("family", priceLimits.code)),
    cost,
    erpItem: reader.text("erpItem", priceLimits.code),
    leadTimeDays: readLeadTime(reader, toDays),
    stock: readStock(reader),
  };
  if (price === undefined || reader.problems.length > 0) return undefined;
  const key = priceCode(typed).toUpperCase();
  return { row: reader.source.row, code: tidy(typed), key, price, ...rest };
}

const figures = (row: PriceRow): string => JSON.stringify({ ...row, row: 0, code: "", brand: "" });

/** The sound rows of a price list and the faults of the others. An exact repeat counts once. */
export async function readPriceList(table: Table<PriceField>): Promise<PriceList> {
  const amounts = new Amounts(table);
  let section: Section | undefined;
  let toDays = leadTimeReader(table.wording("leadTimeDays"));
  const prices = new Map<string, PriceRow>();
  const problems: RowProblem[] = [];
  for (const [index, source] of table.rows.entries()) {
    // A server answers other requests meanwhile.
    if (index % ROWS_BETWEEN_PAUSES === 0) await setImmediate();
    const reader = new RowReader(table, source);
    if (source.section !== section) {
      section = source.section;
      toDays = leadTimeReader(table.wording("leadTimeDays", section));
    }
    const row = readRow(reader, amounts, toDays);
    if (row) {
      const key = `${row.minQuantity} ${row.key}\n${row.brand && fold(row.brand)}`;
      const first = prices.get(key);
      if (!first) prices.set(key, row);
      else if (figures(row) !== figures(first)) {
        const values = { code: row.code, first: first.row };
        reader.fail("code", { key: "prices.row.duplicate", values });
      }
    }
    problems.push(...reader.problems);
  }
  return { rows: [...prices.values()], problems };
}
