import { getConfirmation } from "@/lib/desk/quotes/delivery/confirmation";
import { download } from "@/lib/entry/web/download";
import { pdfDownload } from "@/lib/entry/web/pdf-download";

export const GET = download("signedIn", async ({ actor, params: { id } }) => {
  const { paper, pdf } = await getConfirmation(actor, id);
  return pdfDownload(paper, pdf);
});
