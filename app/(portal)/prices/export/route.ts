import { tableDownload, tableFormats } from "@/lib/formats/files/write-table";
import { exportPrices } from "@/lib/desk/catalogue/price-files/export-prices";
import { asSerial } from "@/lib/desk/catalogue/articles/schema";
import { download } from "@/lib/entry/web/download";
import { oneOf } from "@/lib/formats/url";

export const GET = download("manager", ({ actor, t, locale, query }) =>
  tableDownload(
    exportPrices(actor, t, asSerial(query.list)),
    oneOf(tableFormats, query.format) ?? "xlsx",
    locale,
    t("prices.list"),
  ),
);
