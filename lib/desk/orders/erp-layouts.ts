import { addDays } from "@/lib/formats/days";
import { foldWords } from "@/lib/formats/input/fold";
import type { Unit } from "@/lib/formats/money/quantity";
import { netUnitPrice } from "@/lib/formats/money/totals";
import type { BatchRequest } from "./batches";
import type { Entry, EntryLine } from "./entry";
import type { ErpArticles } from "./erp-articles";
import { price, priced, type Layout } from "./layouts";

const partner = (entry: Entry): string => entry.customerNumber || entry.customerName;

const item = (line: EntryLine, articles: ErpArticles): string =>
  line.erpItem || line.code || (line.carriage ? articles.carriage : articles.miscellaneous);

/** The description, cut to leave room for the brand unless it names it. */
function lineName({ description, code, brand }: EntryLine, maxLength = Infinity): string {
  const cut = (length: number): string => [...(description || code)].slice(0, length).join("");
  const whole = cut(maxLength);
  if (!brand) return whole;
  const words = foldWords(brand);
  const named = words ? ` ${foldWords(whole)} `.includes(` ${words} `) : whole.includes(brand);
  return named ? whole : `${cut(maxLength - brand.length - 3)} (${brand})`;
}

/** Odoo updates the order and the lines whose ids it knows, so a second import adds nothing. */
const odooId = ({ number, revision }: Entry): string =>
  `entraxe_${number.replace(/\W/g, "_")}_r${revision}`;

export function odooLayout(articles: ErpArticles): Layout {
  return {
    orderOnFirstRowOnly: true,
    order: [
      ["id", odooId],
      ["partner_id", partner],
      ["client_order_ref", (entry) => entry.orderReference],
      ["origin", (entry) => entry.number],
      ["date_order", (entry) => ({ date: entry.day })],
    ],
    line: [
      ["order_line/id", (_, entry, index) => `${odooId(entry)}_l${index + 1}`],
      ["order_line/product_id", (line) => item(line, articles)],
      // Odoo takes the unit from its own article, so ours is shown in the name.
      ["order_line/name", (line) => lineName(line) + (line.unit ? ` (${line.unit})` : "")],
      ["order_line/product_uom_qty", (line) => line.quantity],
      ["order_line/price_unit", (line) => price(line.unitPrice)],
      ["order_line/discount", (line) => Number(line.discountPct)],
    ],
  };
}

function deliveryDay({ day, lines }: Entry): string {
  return addDays(day, Math.max(0, ...lines.map((line) => line.leadTimeDays ?? 0)));
}

const erpNextNameLength = 140;
const erpNextUnits = { "": "Nos", m: "Meter", kg: "Kg", L: "Litre", h: "Hour" };

export function erpNextLayout(
  articles: ErpArticles,
  { companyName, currency }: BatchRequest,
): Layout {
  return {
    orderOnFirstRowOnly: true,
    order: [
      ["naming_series", () => "SAL-ORD-.YYYY.-"],
      ["customer", partner],
      ["company", () => companyName],
      ["order_type", () => "Sales"],
      ["transaction_date", (entry) => ({ date: entry.day })],
      ["delivery_date", (entry) => ({ date: deliveryDay(entry) })],
      ["po_no", (entry) => entry.orderReference],
      ["currency", () => currency],
      ["conversion_rate", () => 1],
      ["selling_price_list", () => "Standard Selling"],
      ["ignore_pricing_rule", () => 1],
    ],
    line: [
      ["items.item_code", (line) => item(line, articles)],
      ["items.item_name", (line) => lineName(line, erpNextNameLength)],
      ["items.qty", (line) => line.quantity],
      ["items.uom", (line) => erpNextUnits[(line.unit ?? "") as Unit | ""]],
      ["items.rate", (line) => priced(line, netUnitPrice)],
    ],
  };
}
