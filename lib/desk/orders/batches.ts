import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { ExportBatch } from "@/lib/platform/database/generated/client";
import { paged, type ListQuery, type Page } from "@/lib/platform/database/paging";
import { matching } from "@/lib/platform/database/search";
import { readStored } from "@/lib/platform/database/stored";
import { found } from "@/lib/formats/errors";
import type { Selection } from "./selection";

export interface BatchRequest extends Omit<Selection, "accountId" | "salespersonId"> {
  version: 1;
  accountName?: string;
  salespersonName?: string;
  companyName: string;
  currency: string;
}

export interface Batch extends Omit<ExportBatch, "request"> {
  request: BatchRequest;
  createdBy: { name: string };
}

const include = { createdBy: { select: { name: true } } };
const quotesSearched = 200;

function readBatch(row: ExportBatch & Pick<Batch, "createdBy">): Batch {
  return { ...row, request: readStored<BatchRequest>("export", row.request, [1]) };
}

export async function getBatch(_actor: Manager, id: string): Promise<Batch> {
  return readBatch(found(await db.exportBatch.findUnique({ where: { id }, include })));
}

async function batchesHolding(text: string): Promise<string[]> {
  const quotes = await db.quote.findMany({
    where: { AND: await matching(text), sentAt: { not: null } },
    select: { id: true },
    orderBy: { updatedAt: "desc" },
    take: quotesSearched,
  });
  const where = { recordId: { in: quotes.map(({ id }) => id) } };
  return (await db.exportEntry.groupBy({ by: "batchId", where })).map(({ batchId }) => batchId);
}

/** Newest first. A search finds the batches that hold a quote, by its number, title or customer. */
export async function listBatches(_actor: Manager, query: ListQuery): Promise<Page<Batch>> {
  const where = query.q?.trim() ? { id: { in: await batchesHolding(query.q) } } : {};
  return paged(query, async (window) =>
    (await db.exportBatch.findMany({ where, include, orderBy: { number: "desc" }, ...window })).map(
      readBatch,
    ),
  );
}
