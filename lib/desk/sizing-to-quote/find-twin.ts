import type { NewDesign } from "@/lib/desk/designs/save-design";
import type { Transaction } from "@/lib/platform/database/client";

export interface Twin {
  designId: string;
  /** A draft that it is on. */
  draft: { id: string; title: string } | null;
  requested: boolean;
}

/**
 * The account's design of the same name, duty and drive. Two like machines under two names are no
 * twins. Whoever saves the same next waits for this transaction.
 */
export async function findTwin(
  tx: Transaction,
  { accountId, name, source }: NewDesign,
): Promise<Twin | undefined> {
  const [duty, key] = "existing" in source ? [source.existing, null] : [source.duty, source.key];
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext(${accountId}), hashtext(${name}))`;
  const [twin] = await tx.$queryRaw<Twin[]>`
    SELECT d.id AS "designId",
      (SELECT json_build_object('id', q.id, 'title', q.title)
       FROM "QuoteDrive" v JOIN "Quote" q ON q.id = v."quoteId"
       WHERE v."designRevisionId" = r.id AND q.status IN ('draft', 'awaitingApproval')
       ORDER BY q."updatedAt" DESC LIMIT 1) AS draft,
      EXISTS (SELECT FROM "QuoteRequest" WHERE "designId" = d.id AND "closedAt" IS NULL) AS requested
    FROM "Design" d JOIN "DesignRevision" r ON r."designId" = d.id AND r.number = d.revision
    WHERE d."accountId" = ${accountId}::uuid AND d.name = ${name} AND d."archivedAt" IS NULL
      AND r.snapshot -> 'duty' = ${JSON.stringify(duty)}::jsonb
      AND (${key}::text IS NULL OR r.snapshot #>> '{drive,key}' = ${key})
    ORDER BY d."updatedAt" DESC LIMIT 1`;
  return twin;
}
