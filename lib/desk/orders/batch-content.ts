import { db, pool } from "@/lib/platform/database/client";
import type { ExportTotal } from "@/lib/platform/database/generated/client";
import type { Batch } from "./batches";
import type { Entry } from "./entry";

interface Window {
  skip: number;
  take: number;
}

/** Few enough that they are collected young, which keeps the heap from growing. */
const rowsPerRead = 250;

/** Not through Prisma, which would write out and parse each entry's JSON a second time. */
async function entriesBetween(
  { id }: Batch,
  column: "position" | "firstRow",
  from: number,
  count: number,
): Promise<Entry[]> {
  const { rows } = await pool.query<{ content: Entry }>(
    `SELECT content FROM "ExportEntry"
     WHERE "batchId" = $1 AND "${column}" >= $2 AND "${column}" < $3 ORDER BY "${column}"`,
    [id, from, from + count],
  );
  return rows.map(({ content }) => content);
}

export function readEntries(batch: Batch, { skip, take }: Window): Promise<Entry[]> {
  return entriesBetween(batch, "position", skip + 1, take);
}

export function readTotals({ id }: Batch, { skip, take }: Window): Promise<ExportTotal[]> {
  return db.exportTotal.findMany({
    where: { batchId: id, position: { gt: skip, lte: skip + take } },
    orderBy: { position: "asc" },
  });
}

/** Reads only when pulled, and holds no connection between reads: a slow client costs nothing. */
export async function* everyEntry(batch: Batch): AsyncGenerator<Entry> {
  for (let row = 0; row < batch.rowCount; row += rowsPerRead) {
    yield* await entriesBetween(batch, "firstRow", row, rowsPerRead);
  }
}

export async function* everyTotal(batch: Batch): AsyncGenerator<ExportTotal> {
  for (let skip = 0; skip < batch.rowCount; skip += rowsPerRead) {
    yield* await readTotals(batch, { skip, take: rowsPerRead });
  }
}
