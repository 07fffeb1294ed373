import { Download } from "lucide";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Empty } from "@/components/ui/empty";
import { Icon } from "@/components/ui/icon";
import { rowsDownloaded, rowsShown, type Report } from "@/lib/desk/reports/get-report";
import type { Scope } from "@/lib/desk/reports/period";
import { stoppedPeriods, stoppedRule } from "@/lib/desk/reports/stopped";
import { pageWords } from "@/lib/entry/web/words";
import { href } from "@/lib/formats/url";
import { LossTable } from "./loss-table";
import { StoppedTable } from "./stopped-table";
import { TallyTable } from "./tally-table";

interface Props {
  report: Report;
  scope: Scope;
}

function Rows({ report, scope }: Props): ReactNode {
  if (report.view === "stopped") return <StoppedTable rows={report.rows} scope={scope} />;
  if (report.view === "reasons") {
    return <LossTable rows={report.rows} lost={report.total.lost} period={scope} />;
  }
  return <TallyTable table={report} period={scope} />;
}

/** A report's table, with what it counts and its downloads. */
export function ReportCard({ report, scope }: Props): ReactNode {
  const { t, f } = pageWords();
  const { view, rows, cut } = report;
  const { buying, quiet } = stoppedPeriods(scope);
  const about = t(`reports.about.${view}`, {
    ...stoppedRule,
    from: f.day(buying.from),
    to: f.day(buying.to),
    end: f.day(quiet.to),
  });
  const empty = view === "reasons" || view === "stopped" ? view : "tallies";
  const downloads = (["xlsx", "excel-csv"] as const).map((format) => (
    <a
      key={format}
      href={href("/reports/file", { from: scope.from, to: scope.to, view, format })}
      className="button button-quiet print:hidden"
    >
      <Icon of={Download} />
      {t(`files.formats.${format}`)}
    </a>
  ));
  return (
    <Card
      flush
      title={t(`reports.view.${view}`)}
      lead={about}
      actions={rows.length > 0 && downloads}
    >
      {rows.length > 0 ? (
        <Rows report={report} scope={scope} />
      ) : (
        <Empty text={t(`reports.empty.${empty}`)} />
      )}
      {cut && (
        <p className="border-t border-line px-4 py-2 text-muted">
          {t("reports.cut", { shown: rowsShown, downloaded: rowsDownloaded })}
        </p>
      )}
    </Card>
  );
}
