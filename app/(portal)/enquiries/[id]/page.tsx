import { ReviewTable } from "@/components/enquiries/review-table";
import { Input } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { Pager } from "@/components/ui/pager";
import { Tabs } from "@/components/ui/tabs";
import { getEnquiry } from "@/lib/desk/enquiries/get-enquiry";
import { page } from "@/lib/entry/web/page";
import { href } from "@/lib/formats/url";
import { submitEnquiryQuote } from "../actions";

export default page("staff", async ({ actor, t, f, params: { id }, query }) => {
  const problemsOnly = query.show === "problems";
  const enquiry = await getEnquiry(actor, id, { page: query.page, problemsOnly });
  const { fileName, account, sizedCount, problemCount, unread, quotedAt, quoteId } = enquiry;
  const path = `/enquiries/${id}`;
  const problems = href(path, { show: "problems" });
  return (
    <>
      <PageHeader
        title={fileName}
        lead={`${account.name} · ${f.dateTime(enquiry.createdAt)}`}
        back={{ href: "/enquiries", label: t("common.nav.enquiries") }}
      >
        {quoteId && (
          <ButtonLink href={`/quotes/${quoteId}`} variant="primary">
            {t("enquiries.openQuote")}
          </ButtonLink>
        )}
      </PageHeader>
      {unread.map(({ key, values }) => (
        <Notice key={key} tone="warn">
          {t(key, values)}
        </Notice>
      ))}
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
            <Form
              action={submitEnquiryQuote}
              values={{ id }}
              className="flex flex-wrap items-end gap-3"
            >
              <Input
                name="title"
                label={t("enquiries.quoteTitle")}
                defaultValue={fileName.replace(/(?<=.)\.\w+$/, "")}
                className="max-w-md flex-1 basis-60"
              />
              <Submit>{t("enquiries.makeQuote", { count: sizedCount })}</Submit>
            </Form>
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
