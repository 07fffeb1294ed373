import { PeriodChooser } from "@/components/reports/period-chooser";
import { ReportCard } from "@/components/reports/report-card";
import { Totals } from "@/components/reports/totals";
import { PageHeader } from "@/components/ui/page-header";
import { Tabs } from "@/components/ui/tabs";
import { getReport, rowsShown, views, type View } from "@/lib/desk/reports/get-report";
import { readScope } from "@/lib/desk/reports/period";
import { page } from "@/lib/entry/web/page";
import { href, oneOf } from "@/lib/formats/url";

export default page("manager", async ({ actor, t, f, query }) => {
  const scope = await readScope(query);
  const { from, to } = scope;
  const view = oneOf(views, query.view) ?? "salesperson";
  const report = await getReport(actor, scope, view, rowsShown);
  const tab = (one: View): string => href("/reports", { from, to, view: one });
  return (
    <>
      <PageHeader
        title={t("common.nav.reports")}
        lead={t("reports.lead", { from: f.day(from), to: f.day(to) })}
      />
      <PeriodChooser scope={scope} view={view} />
      <Totals total={report.total} period={scope} />
      <Tabs
        label={t("reports.tables")}
        current={tab(view)}
        tabs={views.map((one) => ({ href: tab(one), label: t(`reports.view.${one}`) }))}
      />
      <ReportCard report={report} scope={scope} />
    </>
  );
});
