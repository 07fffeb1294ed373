import type { Transaction } from "@/lib/platform/database/client";
import { Prisma } from "@/lib/platform/database/generated/client";
import { listed } from "./lines-sql";
import { isOrders, type Selection } from "./selection";

/** Marks the orders that purchasing stops counting with this batch: cancelled, or revised. */
function takeBack(tx: Transaction, id: string): Promise<number> {
  return tx.$executeRaw`
    UPDATE "Order" o SET "takenBackId" = e."batchId"
    FROM "ExportEntry" e JOIN "Quote" q ON q.id = e."recordId"
    JOIN "Quote" p ON p."threadId" = q."threadId"
      AND (p.revision < q.revision OR p.id = q.id AND q.status <> 'accepted')
    WHERE e."batchId" = ${id}::uuid AND o."quoteId" = p.id
      AND o."totalId" IS NOT NULL AND o."takenBackId" IS NULL`;
}

/** The entries to add up, each with its sign. One taken back is read from the total that counted it. */
function signedEntries(id: string, { source }: Selection): Prisma.Sql {
  const added = Prisma.sql`
    SELECT e."recordId" AS id, e.content, 1 AS sign, false AS cancelled FROM "ExportEntry" e
    WHERE e."batchId" = ${id}::uuid AND NOT (e.content -> 'cancelled')::boolean`;
  if (source !== "waiting") return added;
  return Prisma.sql`${added}
    UNION ALL
    SELECT own."recordId", counted.content, -1, own."recordId" IS NOT NULL
    FROM "Order" o
    JOIN "ExportEntry" counted ON counted."batchId" = o."totalId" AND counted."recordId" = o."quoteId"
    LEFT JOIN "ExportEntry" own ON own."batchId" = o."takenBackId" AND own."recordId" = o."quoteId"
    WHERE o."takenBackId" = ${id}::uuid`;
}

/**
 * One row for each code, brand and unit, and for each wording of a line that has no code; then the same
 * for cancellations, which must not vanish into new orders. Returns how many rows. A line's words
 * can name a bore or a shaft, so they describe a total only if all its lines share them.
 */
export async function addTotals(
  tx: Transaction,
  id: string,
  selection: Selection,
): Promise<number> {
  if (isOrders(selection)) await takeBack(tx, id);
  const description = listed("description", Prisma.sql`lines.code`, Prisma.sql`lines.brand`);
  return tx.$executeRaw`
    INSERT INTO "ExportTotal" ("batchId", position, code, brand, "erpItem", description, quantity, unit, "entryCount")
    SELECT ${id}::uuid, row_number() OVER (ORDER BY cancelled, code = '', code, brand, min(description), unit),
      code, brand, max("erpItem"),
      coalesce(${description}, CASE WHEN min(description) = max(description) THEN min(description) END, ''),
      sum(quantity), unit, count(DISTINCT id)
    FROM (
      SELECT e.id, e.cancelled, l.code, coalesce(l.brand, '') AS brand, l."erpItem", l.description,
        e.sign * l.quantity AS quantity, coalesce(l.unit, '') AS unit
      FROM (${signedEntries(id, selection)}) e, jsonb_to_recordset(e.content -> 'lines')
        AS l (code text, brand text, "erpItem" text, description text, quantity numeric, unit text,
          carriage boolean, rebate boolean, fee boolean)
      WHERE NOT l.carriage AND l.rebate IS NOT TRUE AND l.fee IS NOT TRUE
    ) lines
    GROUP BY cancelled, code, brand, unit, CASE WHEN code = '' THEN description END
    HAVING sum(quantity) <> 0`;
}
