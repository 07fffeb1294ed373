import { EnquiryHeader } from "@/components/enquiries/enquiry-header";
import { QuoteForm } from "@/components/enquiries/quote-form";
import { ReviewTable } from "@/components/enquiries/review-table";
import { SiteReview } from "@/components/enquiries/site-review";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { Pager } from "@/components/ui/pager";
import { Tabs } from "@/components/ui/tabs";
import { getEnquiry } from "@/lib/desk/enquiries/get-enquiry";
import { getSiteReport } from "@/lib/desk/enquiries/site-report";
import { page } from "@/lib/entry/web/page";
import { href } from "@/lib/formats/url";
import { keepSurveyMachines, submitEnquiryQuote, submitSiteTariff } from "../actions";

export default page("staff", async ({ actor, t, f, params: { id }, query }) => {
  const report = await getSiteReport(actor, id);
  if (report)
    return (
      <SiteReview
        report={report}
        query={query}
        quote={submitEnquiryQuote}
        setTariff={submitSiteTariff}
        takeOver={keepSurveyMachines}
      />
    );
  const problemsOnly = query.show === "problems";
  const enquiry = await getEnquiry(actor, id, { page: query.page, problemsOnly });
  const { sizedCount, problemCount, quotedAt } = enquiry;
  const path = `/enquiries/${id}`;
  const problems = href(path, { show: "problems" });
  return (
    <>
      <EnquiryHeader enquiry={enquiry} />
      {quotedAt ? (
        <Notice tone="good">
          {t("enquiries.quotedOn", { count: sizedCount, date: f.date(quotedAt) })}
        </Notice>
      ) : (
        <Card
          title={t("enquiries.sized", { count: sizedCount })}
          lead={problemCount > 0 && t("enquiries.leftOut", { count: problemCount })}
        >
          {sizedCount > 0 ? (
            <QuoteForm
              enquiry={enquiry}
              action={submitEnquiryQuote}
              submit={t("enquiries.makeQuote", { count: sizedCount })}
            />
          ) : (
            <p className="text-muted">{t("enquiries.nothingToQuote")}</p>
          )}
        </Card>
      )}
      <Tabs
        label={t("enquiries.rows")}
        current={problemsOnly ? problems : path}
        tabs={[
          { href: path, label: t("enquiries.allRows", { count: sizedCount + problemCount }) },
          { href: problems, label: t("enquiries.problems", { count: problemCount }) },
        ]}
      />
      <Card flush>
        <ReviewTable actor={actor} enquiry={enquiry} />
        <Pager page={enquiry.rows} path={path} query={query} />
      </Card>
    </>
  );
});
