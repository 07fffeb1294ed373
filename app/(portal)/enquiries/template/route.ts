import { enquiryTemplate, surveyTemplate } from "@/lib/desk/enquiries/enquiry-template";
import { tableDownload, tableFormats } from "@/lib/formats/files/write-table";
import { download } from "@/lib/entry/web/download";
import { oneOf } from "@/lib/formats/url";

export const GET = download("staff", ({ t, locale, query }) => {
  const format = oneOf(tableFormats, query.format) ?? "xlsx";
  if (query.list === "survey")
    return tableDownload(surveyTemplate(t), format, locale, t("enquiries.survey.fileName"));
  return tableDownload(enquiryTemplate(t), format, locale, t("enquiries.template.fileName"));
});
