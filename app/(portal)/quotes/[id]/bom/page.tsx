import { PrintPage } from "@/components/documents/print-page";
import { quoteBom } from "@/lib/desk/documents/bom-paper";
import { getChosenDocument } from "@/lib/desk/quotes/queries/get-document";
import { page } from "@/lib/entry/web/page";

export default page("signedIn", async ({ actor, params: { id }, t }) => (
  <PrintPage
    title={t("documents.bom.title")}
    paper={quoteBom(await getChosenDocument(actor, id))}
    back={{ href: `/quotes/${id}`, label: t("documents.toolbar.toQuote") }}
    pdfHref={`/quotes/${id}/bom/pdf`}
  />
));
