import { exportMachines } from "@/lib/desk/machines/export-machines";
import { download } from "@/lib/entry/web/download";
import { tableDownload, tableFormats } from "@/lib/formats/files/write-table";
import { oneOf } from "@/lib/formats/url";

export const GET = download("signedIn", async ({ actor, t, locale, query }) =>
  tableDownload(
    await exportMachines(actor, query, t),
    oneOf(tableFormats, query.format) ?? "xlsx",
    locale,
    t("common.nav.machines"),
  ),
);
