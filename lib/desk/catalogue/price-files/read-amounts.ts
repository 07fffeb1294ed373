import Decimal from "decimal.js";
import { titleWords } from "@/lib/formats/files/columns";
import type { ListRow, Section } from "@/lib/formats/files/list-body";
import type { RowReader } from "@/lib/formats/files/row-reader";
import type { Table } from "@/lib/formats/files/table";
import { tidy } from "@/lib/formats/input/number";
import type { PriceField } from "./price-fields";
import { statedPer } from "./price-doubts";
import { priceLimits, priceText } from "@/lib/desk/catalogue/articles/price-rules";
import { readQualifiers, sameCurrency, type PriceQualifiers } from "./price-qualifiers";
import { isDiscount } from "./review-prices";

type Reader = RowReader<PriceField>;
type Amount = "price" | "cost";

/** The usual amount, which needs no rounding and is well within the limit. */
const IN_CENTS = /^(\d{1,6})(?:[.,](\d\d?))?$/;
const BARE = /^[\d.,' -]*$/;
const FIGURE =
  /^(.*?)([(+-]? ?[.,]?\d(?:[\d\s.,'’]*\d)?(?:e[+-]?\d+| ?€ ?\d\d$)?(?:[.,]?-|[.,)])?)(.*)$/is;
const ON_REQUEST =
  /^(?:(?:prix |price |preis )?(?:sur|on|upon|auf) (?:demande|devis|consultation|request|application|anfrage)|(?:nous )?(?:consulter|contacter)|call|ask|p\.?o\.?[ar]\.?|n[./]?c\.?)$/i;
/** Words in a description or a comment that say what the price is. */
const PRICE_NOTE =
  /\b(?:prix|prices?|priced|preis)\b.{0,40}|\b(?:[lp]es 1 ?000?|per 1,?000?|(?:le|au) (?:cent|mille)|TTC)\b/i;

/** Reads the price and the cost of a row as those of one article, before VAT, in one currency. */
export class Amounts {
  private readonly known = new Map<string, PriceQualifiers>();
  private readonly stated = new Map<Section | undefined, Record<Amount, PriceQualifiers>>();
  private readonly basisFields: PriceField[];
  private readonly noteColumns: number[];
  private readonly costIsDiscount: boolean;
  private currency?: string;

  constructor(private readonly table: Table<PriceField>) {
    this.basisFields = (["per", "unit", "currency"] as const).filter((field) => table.has(field));
    const described = table.columns.description;
    this.noteColumns = [...(described === undefined ? [] : [described]), ...table.unread];
    this.costIsDiscount = isDiscount(table);
    this.currency = table.options.currency;
  }

  /** `price` is null for a price on request, and undefined when it is missing or faulty. */
  read(reader: Reader): { price: string | null | undefined; cost: string | null } {
    const row = this.rowTerms(reader);
    const listed = this.amount(reader, "price", row);
    const cost = this.costIsDiscount
      ? this.less(reader, "cost", listed)
      : this.amount(reader, "cost", row);
    const net = this.table.has("discountPct") && this.less(reader, "discountPct", listed);
    const price = net || listed;
    if (price === "0.00") reader.fail("price", { key: "prices.row.zero" });
    return { price, cost: cost ?? null };
  }

  private terms(text: string): PriceQualifiers {
    if (!this.known.has(text)) this.known.set(text, readQualifiers(text));
    return this.known.get(text)!;
  }

  private columnTerms({ section }: ListRow): Record<Amount, PriceQualifiers> {
    const of = (field: Amount): PriceQualifiers => {
      const wording = this.table.wording(field, section);
      return { ...this.terms(wording.title), per: this.table.options.per ?? statedPer(wording) };
    };
    if (!this.stated.has(section))
      this.stated.set(section, { price: of("price"), cost: of("cost") });
    return this.stated.get(section)!;
  }

  /** What the row's other cells say of its amounts. */
  private rowTerms(reader: Reader): Partial<PriceQualifiers> {
    const row: Partial<PriceQualifiers> = {};
    for (const field of this.basisFields) {
      const text = reader.figure(field);
      const values = { text };
      const terms = this.terms(
        /^(?:\d|cent$|mille$)/i.test(text) ? `per ${text.replace(/[.,]0\d?$/, "")}` : text,
      );
      // A selling unit of 10 does not say that the price is for ten.
      const pack = field !== "per" && /^\d+$/.test(text) && text !== "1";
      if (terms.rest || terms.buying || pack)
        reader.fail(field, { key: "lists.price.basis", values });
      if ((terms.per ?? 1) > 1 && titleWords(this.table.title(field)) === "qt") {
        reader.fail(field, { key: "lists.price.fabDis", values });
      }
      // "Per 100" beside the unit "each" is a hundred of them.
      if (field === "per" || terms.per !== 1) row.per ??= terms.per;
      row.currency ??= terms.currency;
      row.withVat ??= terms.withVat;
    }
    for (const column of this.noteColumns) {
      const cell = reader.source.cells[column];
      const text = typeof cell === "string" && PRICE_NOTE.exec(cell)?.[0];
      if (!text) continue;
      const [{ per = 1, withVat }, stated] = [
        this.terms(text),
        this.columnTerms(reader.source).price,
      ];
      const unsettled = per > 1 && !(row.per ?? stated.per);
      if (unsettled || (withVat && stated.withVat === undefined && !this.table.options.vatPct)) {
        reader.fail("price", { key: "lists.price.remark", values: { text } });
      }
    }
    return row;
  }

  /** The currency of most prices; on a tie, of the first. Prices with no sign count as euros. */
  private prevailing(): string {
    const counts = new Map<string, number>();
    for (const row of this.table.rows) {
      const [, before = "", , after = ""] = FIGURE.exec(this.table.text(row, "price")) ?? [];
      const texts = [
        `${before} ${after}`,
        ...this.basisFields.map((field) => this.table.text(row, field)),
      ];
      const written = texts.map((text) => this.terms(text).currency).find(Boolean);
      const currency = written ?? this.columnTerms(row).price.currency ?? "EUR";
      counts.set(currency, (counts.get(currency) ?? 0) + 1);
    }
    return [...counts].sort(([, a], [, b]) => b - a)[0]![0];
  }

  private amount(
    reader: Reader,
    field: Amount,
    row: Partial<PriceQualifiers>,
  ): string | null | undefined {
    const text = reader.text(field);
    const bare = BARE.test(text);
    if (!bare && ON_REQUEST.test(text)) return null;
    if (!/\d/.test(text) && reader.figure(field) === "") return undefined;
    const [, before = "", figure = text, after = ""] = (!bare && FIGURE.exec(tidy(text))) || [];
    const own = this.terms(bare ? "" : `${before} ${after}`);
    if (own.rest || (own.buying && field === "price")) {
      return reader.fail(field, { key: "files.number.invalid", values: { text } });
    }
    const column = this.columnTerms(reader.source)[field];
    const currency =
      own.currency ?? (figure.includes("€") ? "EUR" : (row.currency ?? column.currency));
    if (currency && !sameCurrency(currency, (this.currency ??= this.prevailing()))) {
      const values = { text, currency, expected: this.currency };
      return reader.fail(field, { key: "lists.price.currency", values });
    }
    const { vatPct } = this.table.options;
    const withVat = own.withVat ?? row.withVat;
    if (withVat && !vatPct)
      return reader.fail(field, { key: "lists.price.withVat", values: { text } });
    const taxed = vatPct && (withVat ?? column.withVat ?? field === "price");
    const per = own.per ?? row.per ?? column.per ?? 1;
    const [, whole, cents = ""] = (per === 1 && !taxed && IN_CENTS.exec(text)) || [];
    if (whole) return `${Number(whole)}.${cents.padEnd(2, "0")}`;
    const value = reader.number(field, /[(-]/.test(before) ? `${before}${figure}` : figure);
    if (value === undefined) return undefined;
    const each = new Decimal(value).div(per);
    return this.rounded(
      reader,
      field,
      taxed ? each.times(100).div(Decimal.sum(100, vatPct)) : each,
    );
  }

  /** The price less the percentage in a field. */
  private less(
    reader: Reader,
    field: PriceField,
    price: string | null | undefined,
  ): string | undefined {
    const pct = reader.decimal(field, /^-|\s*%$/g);
    if (!price || pct === undefined) return undefined;
    return this.rounded(reader, field, Decimal.sub(100, pct).times(price).div(100));
  }

  private rounded(reader: Reader, field: PriceField, exact: Decimal): string | undefined {
    const amount = exact.toDecimalPlaces(priceLimits.places, Decimal.ROUND_HALF_UP);
    if (amount.isNegative() || amount.gt(priceLimits.amount)) {
      const values = { text: reader.text(field), max: priceLimits.amount };
      return reader.fail(field, { key: "prices.row.outOfRange", values });
    }
    return priceText(amount.toFixed(priceLimits.places));
  }
}
