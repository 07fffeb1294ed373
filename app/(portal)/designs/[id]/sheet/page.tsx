import { PrintPage } from "@/components/documents/print-page";
import { getDesignDocument } from "@/lib/desk/documents/get-design-document";
import { designSheet } from "@/lib/desk/documents/sheet-paper";
import { page } from "@/lib/entry/web/page";
import { href } from "@/lib/formats/url";

export default page("signedIn", async ({ actor, params: { id }, query: { revision }, t }) => (
  <PrintPage
    title={t("documents.sheet.title")}
    paper={designSheet(await getDesignDocument(actor, id, revision))}
    back={{ href: href(`/designs/${id}`, { revision }), label: t("documents.toolbar.toDesign") }}
    pdfHref={href(`/designs/${id}/sheet/pdf`, { revision })}
  />
));
