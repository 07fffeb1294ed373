import { renderPdf } from "@/lib/desk/documents/render-pdf";
import { getLabels } from "@/lib/desk/machines/labels";
import type { Query } from "@/lib/formats/url";
import type { Actor } from "@/lib/platform/auth/actor";
import type { Download } from "./download";

export async function labelDownload(actor: Actor, query: Query): Promise<Download> {
  const labels = await getLabels(actor, query);
  return {
    fileName: `${labels.title}.pdf`,
    mimeType: "application/pdf",
    inline: true,
    body: await renderPdf(labels),
  };
}
