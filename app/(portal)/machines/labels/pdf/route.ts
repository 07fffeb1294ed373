import { download } from "@/lib/entry/web/download";
import { labelDownload } from "@/lib/entry/web/label-download";

export const GET = download("signedIn", ({ actor, query }) => labelDownload(actor, query));
