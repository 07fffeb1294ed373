import { PrintPage } from "@/components/documents/print-page";
import { Volumes } from "@/components/documents/volumes";
import { quoteSheets } from "@/lib/desk/documents/sheet-paper";
import { getQuoteDocument } from "@/lib/desk/quotes/queries/get-document";
import { page } from "@/lib/entry/web/page";
import { href } from "@/lib/formats/url";

export default page("signedIn", async ({ actor, params: { id }, query: { volume }, t }) => {
  const document = await getQuoteDocument(actor, id);
  const path = `/quotes/${id}/sheet`;
  return (
    <PrintPage
      title={t("documents.sheet.titles", { count: document.drives.length })}
      paper={quoteSheets(document, volume)}
      back={{ href: `/quotes/${id}`, label: t("documents.toolbar.toQuote") }}
      pdfHref={href(`${path}/pdf`, { volume })}
    >
      <Volumes document={document} path={path} volume={volume} />
    </PrintPage>
  );
});
