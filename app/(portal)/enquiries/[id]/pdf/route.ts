import { sitePaper } from "@/lib/desk/enquiries/site-paper";
import { getSiteReport } from "@/lib/desk/enquiries/site-report";
import { download } from "@/lib/entry/web/download";
import { pdfDownload } from "@/lib/entry/web/pdf-download";
import { found } from "@/lib/formats/errors";

export const GET = download("staff", async ({ actor, params: { id }, locale }) =>
  pdfDownload(await sitePaper(found(await getSiteReport(actor, id)), locale)),
);
