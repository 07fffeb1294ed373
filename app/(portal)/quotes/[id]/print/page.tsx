import { PrintPage } from "@/components/documents/print-page";
import { quotePaper } from "@/lib/desk/documents/quote-paper";
import { getQuoteDocument } from "@/lib/desk/quotes/queries/get-document";
import { page } from "@/lib/entry/web/page";

export default page("signedIn", async ({ actor, params: { id }, t }) => (
  <PrintPage
    title={t("documents.quote.title")}
    paper={quotePaper(await getQuoteDocument(actor, id))}
    back={{ href: `/quotes/${id}`, label: t("documents.toolbar.toQuote") }}
    pdfHref={`/quotes/${id}/pdf`}
  />
));
