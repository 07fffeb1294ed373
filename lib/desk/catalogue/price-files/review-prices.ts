import { titleWords } from "@/lib/formats/files/columns";
import type { Table } from "@/lib/formats/files/table";
import { isTimeUnit } from "./lead-time";
import type { PriceField } from "./price-fields";
import { DISCOUNT, statedPer } from "./price-doubts";
import { readQualifiers } from "./price-qualifiers";

type Prices = Table<PriceField>;

const SAMPLE_ROWS = 2000;
const FEW_VALUES = 20;

/** The different values at the top of a column. */
function sample({ rows }: Prices, column: number): string[] {
  const texts = rows.slice(0, SAMPLE_ROWS).map(({ cells }) => String(cells[column] ?? ""));
  return [...new Set(texts)].filter(Boolean);
}

/** A bare "Quantity" is a break if it has ranges or gives one article several prices. It may be stock. */
function reviewQuantity(table: Prices): void {
  if (!/^(?:qte|quantite|qty|quantity)$/.test(titleWords(table.title("minQuantity")))) return;
  const prices = new Map<string, string>();
  let varies = false;
  for (const row of table.rows) {
    const [quantity, price] = [table.text(row, "minQuantity"), table.text(row, "price")];
    const article = `${table.text(row, "code")}\n${table.text(row, "brand")}`;
    if (/\d ?(?:[-–à]|to) ?\d/.test(quantity) || (prices.get(article) ?? price) !== price) return;
    prices.set(article, price);
    varies ||= quantity !== "" && quantity !== "1";
  }
  if (varies) table.withhold("minQuantity", { key: "lists.doubt.quantity" });
}

/** A discount beside a list price gives the cost or the net price, if it is the reader's own. */
function reviewDiscount(table: Prices): void {
  const column = table.unread.find(
    (index) =>
      DISCOUNT.test(titleWords(table.name(index))) &&
      sample(table, index).some((text) => /^-?[\d.,]*[1-9]/.test(text)),
  );
  if (table.fields.includes("cost")) {
    if (!table.has("cost") && !table.unresolved.includes("cost")) {
      table.withhold("cost", { key: "lists.doubt.costDiscount" }, column);
    }
  } else if (!/net/i.test(table.title("price"))) {
    table.withhold("discountPct", { key: "lists.doubt.netDiscount" }, column);
  }
}

/** The fields that could take a column, judging by its values, if they say what prices are for. */
function basisFields(values: string[]): PriceField[] {
  if (values.every((text) => /^10{0,3}$/.test(text))) {
    return values.some((text) => text.length > 2) ? ["per"] : [];
  }
  const measured = (text: string): boolean => /^(?:\W*\/|(?:le|au|par|per) )\S+$/.test(text);
  const terms = values.filter((text) => !measured(text)).map(readQualifiers);
  if (terms.some(({ rest }) => rest)) return [];
  if (terms.some(({ currency }) => currency)) return ["currency", "unit"];
  const telling = terms.some(({ per = 1, withVat, buying }) => per > 1 || withVat || buying);
  return telling || values.some(measured) ? ["unit", "per"] : [];
}

/** A column under an unknown title may still hold each figure's quantity, unit, currency or tax. */
function reviewUnread(table: Prices): void {
  const { per, vatPct } = table.options;
  for (const column of table.unread) {
    const values = sample(table, column);
    if (values.length === 0 || values.length > FEW_VALUES) continue;
    const title = table.name(column).slice(0, 100).toWellFormed();
    const text = values.slice(0, 3).join(", ").slice(0, 100).toWellFormed();
    const ticked = values.some((one) => /^(?:oui|yes|true|vrai|[oxy])$/i.test(one));
    const taxUnsaid = !vatPct && readQualifiers(table.title("price")).withVat === undefined;
    if (ticked && taxUnsaid && readQualifiers(title).withVat) {
      table.withhold("price", { key: "lists.doubt.vat", values: { text: title } });
    }
    if (values.every(isTimeUnit) && values.some((one) => one.length > 2)) {
      table.withhold("leadTimeDays", { key: "lists.doubt.line", values: { text } });
    }
    const field = basisFields(values).find((one) => !table.has(one) && !(one === "per" && per));
    if (field) table.withhold(field, { key: "lists.doubt.basis", values: { text } }, column);
  }
}

function reviewAmounts(table: Prices): void {
  const { per: chosen, vatPct } = table.options;
  const per = statedPer(table.wording("price")) ?? 1;
  if (
    !chosen &&
    per > 1 &&
    table.has("cost") &&
    !statedPer(table.wording("cost")) &&
    !isDiscount(table)
  ) {
    table.withhold("cost", { key: "lists.doubt.costPer", values: { per } });
  }
  const title = table.title("price");
  if ((chosen ?? per) > 1)
    table.applied.push({ key: "lists.applied.per", values: { per: chosen ?? per } });
  if (vatPct) table.applied.push({ key: "lists.applied.vat", values: { rate: Number(vatPct) } });
  else if (readQualifiers(title).withVat)
    table.applied.push({ key: "lists.applied.withVat", values: { title } });
  if (isDiscount(table))
    table.applied.push({ key: "lists.applied.cost", values: { title: table.title("cost") } });
}

/** True when the column given for the cost holds a discount off the price. */
export function isDiscount(table: Prices): boolean {
  return DISCOUNT.test(titleWords(table.title("cost")));
}

/** The doubts about a price list that take its rows, or several columns, to see. */
export function reviewPrices(table: Prices): void {
  reviewQuantity(table);
  reviewDiscount(table);
  reviewUnread(table);
  reviewAmounts(table);
}
