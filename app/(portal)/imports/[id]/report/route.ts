import { tableDownload } from "@/lib/formats/files/write-table";
import { fullReport } from "@/lib/desk/imports/full-report";
import { download } from "@/lib/entry/web/download";

export const GET = download("manager", async ({ actor, t, locale, params }) =>
  tableDownload(
    await fullReport(actor, params.id, t),
    "xlsx",
    locale,
    t("files.import.reportFile"),
  ),
);
