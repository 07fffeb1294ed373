import { getFile } from "@/lib/desk/quotes/attachments/get-files";
import { attachmentDownload, download } from "@/lib/entry/web/download";

export const GET = download("signedIn", async ({ actor, params: { id } }) =>
  attachmentDownload(await getFile(actor, id)),
);
