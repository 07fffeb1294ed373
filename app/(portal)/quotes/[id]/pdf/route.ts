import { pdfDownload } from "@/lib/entry/web/pdf-download";
import { quotePaper } from "@/lib/desk/documents/quote-paper";
import { getFrozenPdf, getQuoteDocument } from "@/lib/desk/quotes/queries/get-document";
import { download } from "@/lib/entry/web/download";

export const GET = download("signedIn", async ({ actor, params: { id } }) =>
  pdfDownload(quotePaper(await getQuoteDocument(actor, id)), await getFrozenPdf(actor, id)),
);
