import { AccountField } from "@/components/accounts/account-field";
import { Template } from "@/components/enquiries/template";
import { Form } from "@/components/form/form";
import { ListFileInput } from "@/components/form/list-file-input";
import { Submit } from "@/components/form/submit";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Empty } from "@/components/ui/empty";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { Table } from "@/components/ui/table";
import { accountLabel } from "@/lib/desk/accounts/choose-account";
import { MAX_ENQUIRY_ROWS } from "@/lib/desk/enquiries/enquiry-columns";
import { listRecentEnquiries } from "@/lib/desk/enquiries/get-enquiry";
import { MAX_FILE_MB } from "@/lib/formats/files/limits";
import { loadPurpose } from "@/lib/desk/sizing-to-quote/purpose";
import { page } from "@/lib/entry/web/page";
import { submitEnquiry } from "./actions";

export default page("staff", async ({ actor, t, f, query }) => {
  const [{ account }, recent] = await Promise.all([
    loadPurpose(actor, { account: query.account }),
    listRecentEnquiries(actor, 10),
  ]);
  return (
    <>
      <PageHeader title={t("common.nav.enquiries")} lead={t("enquiries.lead")} />
      <div className="grid grid-cols-1 gap-6 md:grid-cols-2">
        <Card title={t("enquiries.upload.title")}>
          <Form action={submitEnquiry}>
            <AccountField actor={actor} defaultValue={account && accountLabel(account)} />
            <ListFileInput
              tooLarge={t("files.tooLarge", { max: MAX_FILE_MB })}
              label={t("enquiries.upload.file")}
              hint={t("enquiries.upload.limits", {
                rows: MAX_ENQUIRY_ROWS,
                megabytes: MAX_FILE_MB,
              })}
            />
            <Submit>{t("enquiries.upload.submit")}</Submit>
          </Form>
        </Card>
        <Card title={t("enquiries.template.title")}>
          <Template list="duties" />
          <Template list="survey" />
          <p className="text-xs text-muted">{t("enquiries.template.forms")}</p>
        </Card>
      </div>
      <Card title={t("enquiries.recent")} flush>
        <Table
          label={t("enquiries.recent")}
          rows={recent}
          rowKey={({ id }) => id}
          empty={<Empty text={t("enquiries.empty")} />}
          columns={[
            {
              header: t("enquiries.upload.file"),
              cell: ({ id, fileName }) => (
                <Link href={`/enquiries/${id}`} className="link wrap-anywhere">
                  {fileName}
                </Link>
              ),
            },
            { header: t("common.account"), cell: (row) => row.account.name },
            { header: t("common.date"), cell: (row) => f.dateTime(row.createdAt), secondary: true },
            {
              header: t("common.status"),
              cell: ({ quotedAt }) => (
                <Badge tone={quotedAt ? "good" : "warn"}>
                  {t(quotedAt ? "enquiries.quoted" : "enquiries.toReview")}
                </Badge>
              ),
            },
          ]}
        />
      </Card>
    </>
  );
});
