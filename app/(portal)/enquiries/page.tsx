import { Download } from "lucide-react";
import { AccountField } from "@/components/accounts/account-field";
import { Form } from "@/components/form/form";
import { ListFileInput } from "@/components/form/list-file-input";
import { Submit } from "@/components/form/submit";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Empty } from "@/components/ui/empty";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { Table } from "@/components/ui/table";
import { accountLabel } from "@/lib/desk/accounts/choose-account";
import { MAX_ENQUIRY_ROWS } from "@/lib/desk/enquiries/enquiry-columns";
import { listRecentEnquiries } from "@/lib/desk/enquiries/get-enquiry";
import { MAX_FILE_MB } from "@/lib/formats/files/limits";
import { loadPurpose } from "@/lib/desk/workbench/purpose";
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
          <ul className="grid list-disc gap-2 pl-4 marker:text-edge">
            <li>{t("enquiries.template.needed")}</li>
            <li>{t("enquiries.template.optional")}</li>
            <li>{t("enquiries.template.forms")}</li>
          </ul>
          <div className="flex flex-wrap gap-2">
            <ButtonLink href="/enquiries/template?format=xlsx" file>
              <Download aria-hidden />
              {t("enquiries.template.xlsx")}
            </ButtonLink>
            <ButtonLink href="/enquiries/template?format=excel-csv" file>
              <Download aria-hidden />
              {t("enquiries.template.csv")}
            </ButtonLink>
          </div>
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
