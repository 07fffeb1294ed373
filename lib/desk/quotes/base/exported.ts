import type { Transaction } from "@/lib/platform/database/client";
import { UserError } from "@/lib/formats/errors";

/** The number of the batch that took this quote to the ERP as an order, if one did. */
export async function exportBatchOf(tx: Transaction, quoteId: string): Promise<number | null> {
  const batch = await tx.exportBatch.findFirst({
    where: { orders: { some: { quoteId } } },
    select: { number: true },
  });
  return batch?.number ?? null;
}

/** Once an order is in the ERP it is changed there: a new revision would be exported beside it. */
export async function checkNotExported(tx: Transaction, quoteId: string): Promise<void> {
  const batch = await exportBatchOf(tx, quoteId);
  if (batch !== null) throw new UserError("quotes.sent.exported", { batch });
}
