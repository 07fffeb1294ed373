import { join } from "node:path";
import { Piscina } from "piscina";
import { packageRoot } from "@/lib/platform/config";
import type { QuoteDocument } from "./quote-document";
import type { Paper } from "@/lib/formats/paper/paper";
import { quotePaper } from "./quote-paper";

// Next loads this module once for each bundle; the process should still have one worker.
const shared = globalThis as {
  entraxePdfPool?: Piscina<Paper, Uint8Array>;
  entraxeLastPdf?: Promise<unknown>;
};

/** One thread of low priority, so that PDFs queue and pages do not. */
function layOut(paper: Paper): Promise<Uint8Array> {
  shared.entraxePdfPool ??= new Piscina({
    filename: join(packageRoot(), "dist", "pdf-worker.js"),
    minThreads: 1,
    maxThreads: 1,
    niceIncrement: 10,
  }).on("error", () => {
    // The task that the worker held is rejected, and the pool starts another worker.
  });
  return shared.entraxePdfPool.run(paper);
}

/** For a download. These wait for each other here, which keeps the thread's own queue short. */
export function renderPdf(paper: Paper): Promise<Uint8Array> {
  const pdf = Promise.resolve(shared.entraxeLastPdf).then(() => layOut(paper));
  shared.entraxeLastPdf = Promise.allSettled([pdf]);
  return pdf;
}

/** For a quote being sent. It holds a transaction open, so it goes ahead of waiting downloads. */
export function renderQuotePdf(document: QuoteDocument): Promise<Uint8Array> {
  return layOut(quotePaper(document));
}
