import { download } from "@/lib/entry/web/download";
import { labelDownload } from "@/lib/entry/web/label-download";

export const GET = download(
  "signedIn",
  ({ actor, params: { id }, query: { sheet = "single", first } }) =>
    labelDownload(actor, { id, sheet, first }),
);
