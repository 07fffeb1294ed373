import { found } from "@/lib/formats/errors";
import { tableDownload, type OutputCell, type OutputTable } from "@/lib/formats/files/write-table";
import { partDescription } from "@/lib/formats/i18n/engine-text";
import type { Locale } from "@/lib/formats/i18n/locales";
import { translator, type Translate } from "@/lib/formats/i18n/translator";
import { everyEntry, everyTotal } from "./batch-content";
import type { Batch } from "./batches";
import { erpNextLayout, odooLayout, ownLayout, type Layout } from "./layouts";
import { isOrders } from "./selection";

const spreadsheets = ["excel-csv", "xlsx", "csv"] as const;
const erpLayouts = { odoo: odooLayout, erpnext: erpNextLayout };

type Format = (typeof spreadsheets)[number] | keyof typeof erpLayouts;

/** An ERP layout creates sales orders, so only accepted quotes by line have one. */
export function formatsOf({ request }: Batch): readonly Format[] {
  const forErp = isOrders(request) && request.grouping === "lines";
  return forErp ? [...spreadsheets, "odoo", "erpnext"] : spreadsheets;
}

function byLine(batch: Batch, layout: Layout): OutputTable {
  async function* rows(): AsyncGenerator<OutputCell[]> {
    for await (const entry of everyEntry(batch)) {
      let order = layout.order.map(([, cell]) => cell(entry));
      for (const line of entry.lines) {
        yield [...order, ...layout.line.map(([, cell]) => cell(line))];
        if (layout.orderOnFirstRowOnly) order = order.map(() => null);
      }
    }
  }
  return { header: [...layout.order, ...layout.line].map(([header]) => header), rows: rows() };
}

/** No selling price: this is the file that goes to a supplier. */
function byCode(batch: Batch, t: Translate): OutputTable {
  async function* rows(): AsyncGenerator<OutputCell[]> {
    for await (const total of everyTotal(batch)) {
      const { code, erpItem, description, quantity, entryCount } = total;
      yield [
        code,
        erpItem,
        description || partDescription(t, { code }),
        Number(quantity),
        entryCount,
      ];
    }
  }
  const columns = ["code", "erpItem", "description", "quantity", "entryCount"] as const;
  const { source } = batch.request;
  return { header: columns.map((name) => t(`orders.column.${name}`, { source })), rows: rows() };
}

export function batchFile(
  batch: Batch,
  asked: string,
  locale: Locale,
): ReturnType<typeof tableDownload> {
  const t = translator(locale);
  const format = found(formatsOf(batch).find((one) => one === asked));
  const { request, number } = batch;
  const name = t("orders.fileName", { source: request.source, grouping: request.grouping, number });
  if (format === "odoo" || format === "erpnext") {
    const table = byLine(batch, erpLayouts[format](request));
    return tableDownload(table, "csv", locale, `${name}-${format}`);
  }
  const table =
    request.grouping === "lines" ? byLine(batch, ownLayout(request, t)) : byCode(batch, t);
  const wide = [t("orders.column.customer"), t("orders.column.description")];
  const widths = table.header.map((title) =>
    wide.includes(title) ? 44 : Math.max(17, title.length + 3),
  );
  return tableDownload({ ...table, widths }, format, locale, name);
}
