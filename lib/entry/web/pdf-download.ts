import type { Download } from "./download";
import type { Paper } from "@/lib/formats/paper/paper";
import { renderPdf } from "@/lib/desk/documents/render-pdf";

/** `frozen` is served in place of a new rendering: a sent quote is the file that was sent. */
export async function pdfDownload(paper: Paper, frozen?: Uint8Array | null): Promise<Download> {
  return {
    fileName: `${paper.title} ${paper.reference.replaceAll(" · ", " ").replace(/\s/g, " ")}.pdf`,
    mimeType: "application/pdf",
    inline: true,
    body: frozen ?? (await renderPdf(paper)),
  };
}
