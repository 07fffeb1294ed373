import { FileDown } from "lucide";
import type { ReactNode } from "react";
import { TariffForm } from "@/components/savings/tariff-form";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { Icon } from "@/components/ui/icon";
import { Notice } from "@/components/ui/notice";
import { Pager } from "@/components/ui/pager";
import { Tabs } from "@/components/ui/tabs";
import type { SiteReport } from "@/lib/desk/enquiries/site-report";
import { siteRules, standings } from "@/lib/desk/enquiries/site-rules";
import { siteMethod, summaryFacts } from "@/lib/desk/enquiries/site-words";
import { tariffFacts } from "@/lib/desk/savings/estimate-words";
import { pageWords } from "@/lib/entry/web/words";
import { href, oneOf, type Query } from "@/lib/formats/url";
import { paged, type Page } from "@/lib/platform/database/paging";
import type { FormAction } from "@/lib/platform/forms/state";
import { EnquiryHeader } from "./enquiry-header";
import { QuoteForm } from "./quote-form";
import { DriveTable, SpareTable } from "./site-tables";

interface Props {
  report: SiteReport;
  query: Query;
  quote: FormAction;
  setTariff: FormAction;
}

function pageOf<T>(items: T[], query: Query): Promise<Page<T>> {
  return paged(query, ({ skip, take }) => Promise.resolve(items.slice(skip, skip + take)));
}

async function Lists({ report, query }: Pick<Props, "report" | "query">): Promise<ReactNode> {
  const { t, f } = pageWords();
  const { enquiry, totals, spares } = report;
  const path = `/enquiries/${enquiry.id}`;
  const show = oneOf([...standings, "spares"], query.show);
  const tab = (show: string, label: string, count: number): { href: string; label: string }[] =>
    count > 0 ? [{ href: href(path, { show }), label: `${label} (${f.number(count)})` }] : [];
  const drives = report.drives.filter(({ standing }) => !show || standing === show);
  const [drivePage, sparePage] = await Promise.all([pageOf(drives, query), pageOf(spares, query)]);
  return (
    <>
      <Tabs
        label={t("enquiries.rows")}
        current={href(path, { show })}
        tabs={[
          { href: path, label: t("savings.site.all") },
          ...standings.flatMap((one) =>
            tab(one, t(`savings.site.standings.${one}`), totals.counts[one]),
          ),
          ...tab("spares", t("savings.site.spares"), spares.length),
        ]}
      />
      {show === "spares" ? (
        <Card title={t("savings.site.spares")} lead={t("savings.site.sparesRule", siteRules)} flush>
          <SpareTable spares={sparePage.items} />
          <Pager page={sparePage} path={path} query={query} />
        </Card>
      ) : (
        <Card flush>
          <DriveTable report={report} drives={drivePage.items} />
          <Pager page={drivePage} path={path} query={query} />
        </Card>
      )}
    </>
  );
}

export function SiteReview({ report, query, quote, setTariff }: Props): ReactNode {
  const words = pageWords();
  const { t, f } = words;
  const { enquiry, tariff, totals, spares } = report;
  const { id, quotedAt } = enquiry;
  const { faulty } = totals.counts;
  return (
    <>
      <EnquiryHeader enquiry={enquiry}>
        <ButtonLink href={`/enquiries/${id}/pdf`} file>
          <Icon of={FileDown} />
          {t("savings.site.pdf")}
        </ButtonLink>
      </EnquiryHeader>
      {quotedAt && (
        <Notice tone="good">{t("savings.site.quotedOn", { date: f.date(quotedAt) })}</Notice>
      )}
      <div className="grid grid-cols-1 gap-6 lg:grid-cols-2">
        <Card
          title={t("savings.site.title")}
          actions={<Badge tone="warn">{t("savings.estimate")}</Badge>}
        >
          <Facts items={summaryFacts(words, report)} />
          {!quotedAt && faulty > 0 && (
            <Notice tone="warn">{t("enquiries.leftOut", { count: faulty })}</Notice>
          )}
          {!quotedAt && spares.length > 0 && (
            <QuoteForm enquiry={enquiry} action={quote} submit={t("savings.site.makeQuote")} />
          )}
        </Card>
        <Card title={t("savings.assumptions")}>
          {quotedAt ? (
            <Facts items={tariffFacts(words, tariff)} />
          ) : (
            <TariffForm tariff={tariff} action={setTariff} values={{ id }} />
          )}
          <p className="text-xs text-muted">{siteMethod(words, report).join(" ")}</p>
        </Card>
      </div>
      <Lists report={report} query={query} />
    </>
  );
}
