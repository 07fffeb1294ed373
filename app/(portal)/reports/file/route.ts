import { getReport, rowsDownloaded, views } from "@/lib/desk/reports/get-report";
import { readScope } from "@/lib/desk/reports/period";
import { reportFile } from "@/lib/desk/reports/report-file";
import { download } from "@/lib/entry/web/download";
import { tableDownload, tableFormats } from "@/lib/formats/files/write-table";
import { oneOf } from "@/lib/formats/url";

export const GET = download("manager", async ({ actor, t, locale, query }) => {
  const scope = await readScope(query);
  const view = oneOf(views, query.view) ?? "salesperson";
  return tableDownload(
    reportFile(await getReport(actor, scope, view, rowsDownloaded), t),
    oneOf(tableFormats, query.format) ?? "xlsx",
    locale,
    `${t(`reports.view.${view}`)} ${scope.from} ${scope.to}`,
  );
});
