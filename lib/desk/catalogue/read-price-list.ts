import { setImmediate } from "node:timers/promises";
import Decimal from "decimal.js";
import { TOTAL } from "@/lib/formats/files/list-body";
import { RowReader } from "@/lib/formats/files/row-reader";
import type { RowProblem, Table } from "@/lib/formats/files/table";
import { fold } from "@/lib/formats/input/fold";
import { priceCode, priceLimits, priceText } from "./price-rules";
import type { PriceField } from "./price-columns";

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
/** The usual amount, which needs no rounding and is well within the limit. */
const IN_CENTS = /^(\d{1,6})(?:\.(\d\d?))?$/;
/** How Excel saves a long numeric code once it has dropped its last digits. */
const MANGLED_CODE = /^\d[.,]\d+E\+\d+$/;
const ON_REQUEST =
  /^(?:(?:prix |price )?(?:sur|on|upon|auf) (?:demande|devis|consultation|request|application|anfrage)|(?:nous )?consulter|p\.?o\.?[ar]\.?|n\.?c\.?)$/i;
const MAX_STOCK = 999_999_999;
const LEAD_TIME =
  /^(?:\d+ ?(?:-|à|to) ?)?(\d+)(?:[.,]0+)? ?(?:(j|jrs?|jours?|d|days?)|(sem|semaines?|w|wks?|weeks?)|(h))?\.?$/i;

function readAmount(reader: RowReader<PriceField>, field: "price" | "cost"): string | undefined {
  const value = reader.decimal(field);
  if (value === undefined) return undefined;
  const [, whole, cents = ""] = IN_CENTS.exec(value) ?? [];
  if (whole && value !== "0") return `${whole}.${cents.padEnd(2, "0")}`;
  // A price worked out by a formula has more decimals than a price list keeps.
  const amount = new Decimal(value).toDecimalPlaces(priceLimits.places, Decimal.ROUND_HALF_UP);
  if (amount.isNegative() || amount.gt(priceLimits.amount)) {
    const values = { text: reader.text(field), max: priceLimits.amount };
    return reader.fail(field, { key: "prices.row.outOfRange", values });
  }
  if (field === "price" && amount.isZero()) return reader.fail(field, { key: "prices.row.zero" });
  return priceText(amount.toFixed(priceLimits.places));
}

/** A range counts for its longer end. */
function readLeadTime(reader: RowReader<PriceField>, titleInWeeks: boolean): number | undefined {
  const text = reader.figure("leadTimeDays").replace(/\s+/g, " ");
  if (text === "") return undefined;
  if (/^(?:en |in |sur |ex )?stock$/i.test(text)) return 0;
  const [, count, inDays, inWeeks, inHours] = LEAD_TIME.exec(text) ?? [];
  const weeks = inWeeks ?? (titleInWeeks && !inDays);
  const days = inHours ? Math.ceil(Number(count) / 24) : Number(count) * (weeks ? 7 : 1);
  if (days <= priceLimits.leadTimeDays) return days;
  return reader.fail("leadTimeDays", { key: "prices.row.leadTime", values: { text } });
}

/** Whole articles on the shelf: an ERP's negative stock is none. */
function readStock(reader: RowReader<PriceField>): number | null {
  const value = reader.decimal("stock", /^[>+]\s*|\s*(?:u|pcs?|\+)\.?$/i);
  return value === undefined ? null : Math.min(Math.max(Math.floor(Number(value)), 0), MAX_STOCK);
}

const tidy = (text: string): string => text.replace(/\s+/g, " ");

function readRow(reader: RowReader<PriceField>, weeks: boolean): PriceRow | undefined {
  const typed = reader.text("code", priceLimits.code);
  if (typed === "") reader.fail("code", { key: "prices.row.noCode" });
  if (TOTAL.test(typed)) reader.fail("code", { key: "prices.row.total" });
  if (MANGLED_CODE.test(typed)) {
    reader.fail("code", { key: "prices.row.mangledCode", values: { text: typed } });
  }
  const price = ON_REQUEST.test(reader.text("price")) ? null : readAmount(reader, "price");
  if (price === undefined) reader.fail("price", { key: "prices.row.noPrice" });
  const rest = {
    minQuantity: /^0([.,]0+)?$/.test(reader.text("minQuantity"))
      ? 1
      : (reader.count("minQuantity", priceLimits.minQuantity) ?? 1),
    description: reader.text("description", priceLimits.description),
    brand: tidy(reader.text("brand", priceLimits.code)),
    family: tidy(reader.text("family", priceLimits.code)),
    cost: readAmount(reader, "cost") ?? null,
    erpItem: reader.text("erpItem", priceLimits.code),
    leadTimeDays: readLeadTime(reader, weeks) ?? null,
    stock: readStock(reader),
  };
  if (price === undefined || reader.problems.length > 0) return undefined;
  const key = priceCode(typed).toUpperCase();
  return { row: reader.source.row, code: tidy(typed), key, price, ...rest };
}

const figures = (row: PriceRow): string => JSON.stringify({ ...row, row: 0, code: "", brand: "" });

/** The sound rows of a price list and the faults of the others. An exact repeat counts once. */
export async function readPriceList(table: Table<PriceField>): Promise<PriceList> {
  const weeks = /semaine|week/i.test(table.title("leadTimeDays"));
  const prices = new Map<string, PriceRow>();
  const problems: RowProblem[] = [];
  for (const [index, source] of table.rows.entries()) {
    // A server answers other requests meanwhile.
    if (index % ROWS_BETWEEN_PAUSES === 0) await setImmediate();
    const reader = new RowReader(table, source);
    const row = readRow(reader, weeks);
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
