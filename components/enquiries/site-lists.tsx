import type { ReactNode } from "react";
import { Checkbox, Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { SpareTable } from "@/components/machines/spare-table";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { Tabs } from "@/components/ui/tabs";
import { listName } from "@/lib/desk/enquiries/get-enquiry";
import type { SiteReport } from "@/lib/desk/enquiries/site-report";
import { siteRules, standings } from "@/lib/desk/enquiries/site-rules";
import { pageWords } from "@/lib/entry/web/words";
import { given } from "@/lib/formats/paper/paper";
import { href, oneOf, type Query } from "@/lib/formats/url";
import type { FormAction } from "@/lib/platform/forms/state";
import { DriveTable } from "./site-tables";

/** The drives by site, to tick and quote, or the spares. It has no pages, which would lose the ticks. */
export function SiteLists({
  report,
  query,
  quote,
}: {
  report: SiteReport;
  query: Query;
  quote: FormAction;
}): ReactNode {
  const { t, f } = pageWords();
  const { enquiry, totals, spares, sites } = report;
  const path = `/enquiries/${enquiry.id}`;
  const show = oneOf([...standings, "spares"], query.show);
  const tab = (show: string, label: string, count: number): { href: string; label: string }[] =>
    count > 0 ? [{ href: href(path, { show }), label: `${label} (${f.number(count)})` }] : [];
  const blank = query.ticked === "none";
  const shown = report.drives.filter(({ standing }) => !show || standing === show);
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
          <SpareTable spares={spares} />
        </Card>
      ) : (
        <Form key={`${show} ${blank}`} action={quote} values={{ id: enquiry.id, ticking: "on" }}>
          {sites.map((site) => {
            const drives = shown.filter((one) => one.site === site);
            return (
              drives.length > 0 && (
                <Card key={site} title={site} flush>
                  <DriveTable {...{ report, drives, blank }} />
                </Card>
              )
            );
          })}
          <div className="z-10 flex flex-wrap items-end gap-x-4 gap-y-2 rounded-lg border border-line bg-white p-3 shadow-lg md:sticky md:bottom-2">
            <Input
              name="title"
              label={t("enquiries.quoteTitle")}
              defaultValue={
                given(sites).join(", ").slice(0, 200).toWellFormed() || listName(enquiry)
              }
              className="flex-1 basis-60"
            />
            <Link
              href={href(path, { show, ticked: blank ? undefined : "none" })}
              scroll={false}
              className="button button-quiet mb-1"
            >
              {t(blank ? "machines.survey.tickProposals" : "machines.survey.tickNone")}
            </Link>
            <Checkbox
              name="spares"
              label={t("machines.survey.spares")}
              checked
              className="pb-1.5"
            />
            <Submit>{t("savings.site.makeQuote")}</Submit>
          </div>
        </Form>
      )}
    </>
  );
}
