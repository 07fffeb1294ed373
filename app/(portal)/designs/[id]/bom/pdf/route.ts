import { designBom } from "@/lib/desk/documents/bom-paper";
import { getDesignDocument } from "@/lib/desk/documents/get-design-document";
import { pdfDownload } from "@/lib/entry/web/pdf-download";
import { download } from "@/lib/entry/web/download";

export const GET = download("signedIn", async ({ actor, params: { id }, query }) =>
  pdfDownload(designBom(await getDesignDocument(actor, id, query.revision))),
);
