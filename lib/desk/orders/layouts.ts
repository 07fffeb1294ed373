import type { OutputCell } from "@/lib/formats/files/cells";
import type { Translate } from "@/lib/formats/i18n/translator";
import { Decimal, lineNet } from "@/lib/formats/money/totals";
import type { BatchRequest } from "./batches";
import type { Entry, EntryLine } from "./entry";

/** The columns of a file that has a row for each line. */
export interface Layout {
  order: [header: string, cell: (entry: Entry) => OutputCell][];
  line: [header: string, cell: (line: EntryLine, entry: Entry, index: number) => OutputCell][];
  /** An ERP reads a row with empty order columns as one more line of the order above. */
  orderOnFirstRowOnly?: true;
}

export function price(amount: string | null): OutputCell {
  if (amount === null) return null;
  const exact = new Decimal(amount);
  return { decimal: exact.toFixed(Math.max(2, exact.decimalPlaces())) };
}

export function priced(line: EntryLine, work: typeof lineNet): OutputCell {
  return line.unitPrice === null ? null : price(work({ ...line, unitPrice: line.unitPrice }));
}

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
  const brand: Layout["line"][number] = [t("orders.column.brand"), (line) => line.brand ?? ""];
  if (source === "designs") {
    return {
      order: [[t("orders.column.design"), (entry) => entry.title], ...customer],
      line: [...part, brand],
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
      brand,
      [t("orders.column.unit"), (line) => line.unit ?? ""],
    ],
  };
}
