import { FileDown } from "lucide";
import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { LabelMenu } from "@/components/machines/label-menu";
import { TariffForm } from "@/components/savings/tariff-form";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { Icon } from "@/components/ui/icon";
import { Notice } from "@/components/ui/notice";
import { reportTitle, type SiteReport } from "@/lib/desk/enquiries/site-report";
import { siteMethod, summaryFacts } from "@/lib/desk/enquiries/site-words";
import { tariffFacts } from "@/lib/desk/savings/estimate-words";
import { pageWords } from "@/lib/entry/web/words";
import { href, type Query } from "@/lib/formats/url";
import type { FormAction } from "@/lib/platform/forms/state";
import { EnquiryHeader } from "./enquiry-header";
import { SiteLists } from "./site-lists";

interface Props {
  report: SiteReport;
  query: Query;
  quote: FormAction;
  setTariff: FormAction;
  takeOver: FormAction;
}

export function SiteReview({ report, query, quote, setTariff, takeOver }: Props): ReactNode {
  const words = pageWords();
  const { t, f } = words;
  const { enquiry, tariff, totals, drives } = report;
  const { id, accountId, quotedAt } = enquiry;
  const { faulty } = totals.counts;
  const kept = drives.some(({ machineId }) => machineId);
  return (
    <>
      <EnquiryHeader enquiry={enquiry} title={reportTitle(report)}>
        {kept && (
          <>
            <LabelMenu query={{ survey: id }} />
            <ButtonLink href={href("/machines", { account: accountId })}>
              {t("common.nav.machines")}
            </ButtonLink>
          </>
        )}
        <ButtonLink href={`/enquiries/${id}/pdf`} file>
          <Icon of={FileDown} />
          {t("savings.site.pdf")}
        </ButtonLink>
      </EnquiryHeader>
      {quotedAt && (
        <Notice tone="good">{t("savings.site.quotedOn", { date: f.date(quotedAt) })}</Notice>
      )}
      {!kept && (
        <Card title={t("machines.survey.takeOver")} lead={t("machines.survey.takeOverLead")}>
          <Form action={takeOver} values={{ id }} className="flex flex-wrap items-end gap-3">
            <Input
              name="site"
              label={t("machines.site.title")}
              className="max-w-md flex-1 basis-60"
            />
            <Submit variant="secondary">{t("machines.survey.takeOver")}</Submit>
          </Form>
        </Card>
      )}
      <Card
        title={t("savings.site.title")}
        actions={<Badge tone="warn">{t("savings.estimate")}</Badge>}
      >
        <Facts items={summaryFacts(words, report)} />
        {!quotedAt && faulty > 0 && (
          <Notice tone="warn">{t("enquiries.leftOut", { count: faulty })}</Notice>
        )}
      </Card>
      <SiteLists {...{ report, query, quote }} />
      <Card title={t("savings.assumptions")}>
        {quotedAt ? (
          <Facts items={tariffFacts(words, tariff)} />
        ) : (
          <TariffForm tariff={tariff} action={setTariff} values={{ id }} />
        )}
        <p className="text-xs text-muted">{siteMethod(words, report).join(" ")}</p>
      </Card>
    </>
  );
}
