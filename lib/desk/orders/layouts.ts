import type { OutputCell } from "@/lib/formats/files/cells";
import type { Translate } from "@/lib/formats/i18n/translator";
import { Decimal, lineNet, netUnitPrice } from "@/lib/formats/money/totals";
import { addDays } from "@/lib/formats/days";
import type { BatchRequest } from "./batches";
import type { Entry, EntryLine } from "./entry";

/** The columns of a file that has a row for each line. */
export interface Layout {
  order: [header: string, cell: (entry: Entry) => OutputCell][];
  line: [header: string, cell: (line: EntryLine) => OutputCell][];
  /** An ERP reads a row with empty order columns as one more line of the order above. */
  orderOnFirstRowOnly?: true;
}

function price(amount: string | null): OutputCell {
  if (amount === null) return null;
  const exact = new Decimal(amount);
  return { decimal: exact.toFixed(Math.max(2, exact.decimalPlaces())) };
}

function priced(line: EntryLine, work: typeof lineNet): OutputCell {
  return line.unitPrice === null ? null : price(work({ ...line, unitPrice: line.unitPrice }));
}

const partner = (entry: Entry): string => entry.customerNumber || entry.customerName;
const item = (line: EntryLine): string => line.erpItem || line.code;

export function ownLayout({ source, currency }: BatchRequest, t: Translate): Layout {
  const customer: Layout["order"] = [
    [t("orders.column.revision"), (entry) => entry.revision],
    [t("orders.column.day", { source }), (entry) => ({ date: entry.day })],
    [t("orders.column.customerNumber"), (entry) => entry.customerNumber],
    [t("orders.column.customer"), (entry) => entry.customerName],
    [t("common.salesperson"), (entry) => entry.salesperson],
  ];
  const part: Layout["line"] = [
    [t("orders.column.code"), (line) => line.code],
    [t("orders.column.erpItem"), (line) => line.erpItem],
    [t("orders.column.description"), (line) => line.description],
    [t("orders.column.quantity"), (line) => line.quantity],
  ];
  if (source === "designs") {
    return {
      order: [[t("orders.column.design"), (entry) => entry.title], ...customer],
      line: part,
    };
  }
  return {
    order: [
      [t("orders.column.quote"), (entry) => entry.number],
      ...customer,
      [t("orders.column.orderReference"), (entry) => entry.orderReference],
    ],
    line: [
      ...part,
      [t("orders.column.unitPrice"), (line) => price(line.unitPrice)],
      [t("orders.column.discount"), (line) => Number(line.discountPct)],
      [t("orders.column.net"), (line) => priced(line, lineNet)],
      [t("orders.column.currency"), () => currency],
    ],
  };
}

export function odooLayout(): Layout {
  return {
    orderOnFirstRowOnly: true,
    order: [
      ["id", (entry) => `entraxe_${entry.number.replace(/\W/g, "_")}_r${entry.revision}`],
      ["partner_id", partner],
      ["client_order_ref", (entry) => entry.orderReference],
      ["origin", (entry) => entry.number],
      ["date_order", (entry) => ({ date: entry.day })],
    ],
    line: [
      ["order_line/product_id", item],
      ["order_line/name", (line) => line.description || line.code],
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

export function erpNextLayout({ companyName, currency }: BatchRequest): Layout {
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
      ["items.item_code", item],
      [
        "items.item_name",
        (line) => [...(line.description || line.code)].slice(0, erpNextNameLength).join(""),
      ],
      ["items.qty", (line) => line.quantity],
      ["items.uom", () => "Nos"],
      ["items.rate", (line) => priced(line, netUnitPrice)],
    ],
  };
}
