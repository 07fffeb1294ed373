import { getDesignDocument } from "@/lib/desk/documents/get-design-document";
import { pdfDownload } from "@/lib/entry/web/pdf-download";
import { designSheet } from "@/lib/desk/documents/sheet-paper";
import { download } from "@/lib/entry/web/download";

export const GET = download("signedIn", async ({ actor, params: { id }, query }) =>
  pdfDownload(designSheet(await getDesignDocument(actor, id, query.revision))),
);
