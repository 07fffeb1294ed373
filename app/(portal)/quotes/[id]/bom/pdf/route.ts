import { quoteBom } from "@/lib/desk/documents/bom-paper";
import { pdfDownload } from "@/lib/entry/web/pdf-download";
import { getQuoteDocument } from "@/lib/desk/quotes/get-document";
import { download } from "@/lib/entry/web/download";

export const GET = download("signedIn", async ({ actor, params: { id } }) =>
  pdfDownload(quoteBom(await getQuoteDocument(actor, id))),
);
