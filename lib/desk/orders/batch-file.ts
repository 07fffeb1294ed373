import type { Manager } from "@/lib/platform/auth/actor";
import { found } from "@/lib/formats/errors";
import { tableDownload, type OutputCell, type OutputTable } from "@/lib/formats/files/write-table";
import { partDescription } from "@/lib/formats/i18n/engine-text";
import type { Locale } from "@/lib/formats/i18n/locales";
import { translator, type Translate } from "@/lib/formats/i18n/translator";
import { everyEntry, everyTotal } from "./batch-content";
import type { Batch } from "./batches";
import { getErpArticles } from "./erp-articles";
import { erpNextLayout, odooLayout } from "./erp-layouts";
import { ownLayout, type Layout } from "./layouts";
import { isOrders } from "./selection";

export const spreadsheets = ["excel-csv", "xlsx", "csv"] as const;
export const erpFormats = ["odoo-xlsx", "odoo", "erpnext-xlsx", "erpnext"] as const;
export type Format = (typeof spreadsheets | typeof erpFormats)[number];

const erpFiles = {
  "odoo-xlsx": { erp: "odoo", layout: odooLayout, as: "xlsx" },
  // Odoo guesses the encoding of a file without a byte-order mark, and garbles accents.
  odoo: { erp: "odoo", layout: odooLayout, as: "excel-csv" },
  "erpnext-xlsx": { erp: "erpnext", layout: erpNextLayout, as: "xlsx" },
  erpnext: { erp: "erpnext", layout: erpNextLayout, as: "csv" },
} as const;

/** An ERP layout creates sales orders, so only accepted quotes by line have one. */
export function suitsErp({ request }: Batch): boolean {
  return isOrders(request) && request.grouping === "lines";
}

function byLine(batch: Batch, layout: Layout): OutputTable {
  async function* rows(): AsyncGenerator<OutputCell[]> {
    for await (const entry of everyEntry(batch)) {
      let order = layout.order.map(([, cell]) => cell(entry));
      for (const [index, line] of entry.lines.entries()) {
        yield [...order, ...layout.line.map(([, cell]) => cell(line, entry, index))];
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
      const { code, erpItem, description, quantity, entryCount, brand, unit } = total;
      yield [
        code,
        erpItem,
        description || partDescription(t, { code }),
        Number(quantity),
        entryCount,
        brand,
        unit,
      ];
    }
  }
  const columns = [
    "code",
    "erpItem",
    "description",
    "quantity",
    "entryCount",
    "brand",
    "unit",
  ] as const;
  const { source } = batch.request;
  return { header: columns.map((name) => t(`orders.column.${name}`, { source })), rows: rows() };
}

export async function batchFile(
  actor: Manager,
  batch: Batch,
  asked: string,
  locale: Locale,
): Promise<ReturnType<typeof tableDownload>> {
  const t = translator(locale);
  const { request, number } = batch;
  const name = t("orders.fileName", { source: request.source, grouping: request.grouping, number });
  const forErp = suitsErp(batch) && erpFormats.find((one) => one === asked);
  if (forErp) {
    const { erp, layout, as } = erpFiles[forErp];
    const table = byLine(batch, layout(await getErpArticles(actor), request));
    return tableDownload(table, as, "en", `${name}-${erp}`);
  }
  const format = found(spreadsheets.find((one) => one === asked));
  const table =
    request.grouping === "lines" ? byLine(batch, ownLayout(request, t)) : byCode(batch, t);
  const wide = [t("orders.column.customer"), t("orders.column.description")];
  const widths = table.header.map((title) =>
    wide.includes(title) ? 44 : Math.max(17, title.length + 3),
  );
  return tableDownload({ ...table, widths }, format, locale, name);
}
