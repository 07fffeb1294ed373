import { quoteBom } from "@/lib/desk/documents/bom-paper";
import { pdfDownload } from "@/lib/entry/web/pdf-download";
import { getChosenDocument } from "@/lib/desk/quotes/queries/get-document";
import { download } from "@/lib/entry/web/download";

export const GET = download("signedIn", async ({ actor, params: { id } }) =>
  pdfDownload(quoteBom(await getChosenDocument(actor, id))),
);
