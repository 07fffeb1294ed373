import type { Labels } from "@/lib/formats/paper/labels";
import { join } from "node:path";
import { Piscina } from "piscina";
import { packageRoot } from "@/lib/platform/config";
import type { QuoteDocument } from "./quote-document";
import type { Paper } from "@/lib/formats/paper/paper";
import { longJob } from "@/lib/platform/long-jobs";
import { quotePaper } from "./quote-paper";

type Thread = Piscina<Paper | Labels, Uint8Array>;

// Next loads this module once for each bundle; the process should still have one worker of each.
const shared = globalThis as {
  entraxePdfPool?: Thread;
  entraxeLongPdfPool?: Thread;
  entraxeLastPdf?: Promise<unknown>;
};

/** Of low priority, so that PDFs queue and pages do not. */
function thread(minThreads: number): Thread {
  return new Piscina({
    filename: join(packageRoot(), "dist", "pdf-worker.js"),
    minThreads,
    maxThreads: 1,
    niceIncrement: 10,
  }).on("error", () => {
    // The task that the worker held is rejected, and the pool starts another worker.
  });
}

const longRows = 300;

/** A paper of dozens of pages has a thread of its own while it lasts, so that it delays no other. */
function layOut(paper: Paper | Labels): Promise<Uint8Array> {
  const rows =
    "labels" in paper
      ? paper.labels
      : paper.blocks.flatMap((block) =>
          block.kind === "table" ? block.groups.flatMap((group) => group.rows) : [],
        );
  return rows.length > longRows
    ? (shared.entraxeLongPdfPool ??= thread(0)).run(paper)
    : (shared.entraxePdfPool ??= thread(1)).run(paper);
}

/** For a download. These wait for each other here, which keeps the thread's own queue short. */
export const renderPdf = longJob("renderPdf", (paper: Paper | Labels): Promise<Uint8Array> => {
  const pdf = Promise.resolve(shared.entraxeLastPdf).then(() => layOut(paper));
  shared.entraxeLastPdf = Promise.allSettled([pdf]);
  return pdf;
});

/** For a quote being sent. It goes ahead of waiting downloads. */
export const renderQuotePdf = longJob("renderQuotePdf", (document: QuoteDocument) =>
  layOut(quotePaper(document)),
);
