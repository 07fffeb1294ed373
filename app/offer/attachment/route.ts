import { getFile } from "@/lib/desk/quotes/attachments/get-files";
import { attachmentDownload } from "@/lib/entry/web/download";
import { guestDownload } from "@/lib/entry/web/guest";
import { found } from "@/lib/formats/errors";
import { asId } from "@/lib/formats/url";

export const GET = guestDownload(async (guest, query) =>
  attachmentDownload(await getFile(guest, found(asId(query.get("id") ?? undefined)))),
);
