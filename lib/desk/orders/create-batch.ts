import type { Manager } from "@/lib/platform/auth/actor";
import { getCompany, type Company } from "@/lib/desk/company/company";
import { db, type Transaction } from "@/lib/platform/database/client";
import { Prisma } from "@/lib/platform/database/generated/client";
import { exportSeries, numberAfter } from "@/lib/platform/database/lost-numbers";
import { UserError } from "@/lib/formats/errors";
import type { BatchRequest } from "./batches";
import { designLines, quoteLines } from "./lines-sql";
import { isOrders, markColumn, selected, type Selection } from "./selection";
import { addTotals } from "./totals";

/** Copying a million lines can take minutes on a busy server. */
const timeoutMs = 600_000;

async function describe(
  tx: Transaction,
  selection: Selection,
  company: Company,
): Promise<BatchRequest> {
  const { accountId, salespersonId, ...asked } = selection;
  const account = accountId ? await tx.account.findUnique({ where: { id: accountId } }) : null;
  const user = salespersonId ? await tx.user.findUnique({ where: { id: salespersonId } }) : null;
  return {
    version: 1,
    ...asked,
    accountName: account?.name,
    salespersonName: user?.name,
    companyName: company.name,
    currency: company.currency,
  };
}

/** Counts the entries and their lines. The share lock keeps a revision from crossing the export. */
async function copyEntries(
  tx: Transaction,
  id: string,
  selection: Selection,
  timeZone: string,
): Promise<{ entryCount: number; rowCount: number }> {
  const lines =
    selection.source === "designs"
      ? designLines(Prisma.sql`s.id`, Prisma.sql`s.revision`)
      : quoteLines(Prisma.sql`s.id`);
  const lock = isOrders(selection) ? Prisma.sql`FOR SHARE OF r` : Prisma.empty;
  const [counts] = await tx.$queryRaw<[{ entryCount: number; rowCount: number }]>`
    WITH entries AS MATERIALIZED (
      SELECT s.*, ${lines} AS lines FROM (${selected(selection, timeZone)} ${lock}) s
    ), copied AS (
      INSERT INTO "ExportEntry" ("batchId", position, "firstRow", "recordId", content)
      SELECT ${id}::uuid, row_number() OVER earlier,
        sum(jsonb_array_length(lines)) OVER earlier - jsonb_array_length(lines), id, to_jsonb(e) - 'at'
      FROM entries e WINDOW earlier AS (ORDER BY at, id))
    SELECT count(*)::int AS "entryCount", coalesce(sum(jsonb_array_length(lines)), 0)::int AS "rowCount"
    FROM entries`;
  return counts;
}

/**
 * Copies the selection into a new batch and marks the orders that it holds, in one transaction.
 * An order accepted meanwhile is in neither the copy nor the marks, and waits for the next batch.
 */
export function createBatch(actor: Manager, selection: Selection): Promise<string> {
  return db.$transaction(
    async (tx) => {
      // One batch at a time: the second of two managers sees the first one's marks.
      await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('export batch'))`;
      const company = await getCompany(tx);
      const last = await tx.exportBatch.aggregate({ _max: { number: true } });
      const { id } = await tx.exportBatch.create({
        data: {
          number: await numberAfter(tx, exportSeries, last._max.number ?? 0),
          request: { ...(await describe(tx, selection, company)) },
          createdById: actor.id,
        },
      });
      const counts = await copyEntries(tx, id, selection, company.timeZone);
      if (counts.entryCount === 0) throw new UserError("orders.nothingLeft");
      if (selection.grouping === "totals") counts.rowCount = await addTotals(tx, id, selection);
      if (isOrders(selection)) {
        const mark = markColumn(selection);
        await tx.$executeRaw`
        UPDATE "Order" o SET ${mark} = e."batchId" FROM "ExportEntry" e
        WHERE e."batchId" = ${id}::uuid AND o."quoteId" = e."recordId" AND o.${mark} IS NULL`;
      }
      await tx.exportBatch.update({ where: { id }, data: counts });
      return id;
    },
    { timeout: timeoutMs },
  );
}
