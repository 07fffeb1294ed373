import { pdfDownload } from "@/lib/entry/web/pdf-download";
import { quoteSheets } from "@/lib/desk/documents/sheet-paper";
import { getQuoteDocument } from "@/lib/desk/quotes/queries/get-document";
import { download } from "@/lib/entry/web/download";

export const GET = download("signedIn", async ({ actor, params: { id }, query }) =>
  pdfDownload(quoteSheets(await getQuoteDocument(actor, id), query.volume)),
);
