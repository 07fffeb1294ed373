// What must not go back in time with the data. The `old…` tables come from `rememberReplaced`.
import type pg from "pg";
import { exportSeries } from "../lost-numbers";

/** The last quote number given in a year, as someone who knows it says. */
export interface LastNumber {
  year: number;
  last: number;
}

/** Quote numbers, revisions, export numbers and the order feed's cursor all carry on. */
export async function keepNumbers(client: pg.Client, stated?: LastNumber): Promise<void> {
  if (stated) {
    await client.query(`INSERT INTO "oldQuoteCounter" VALUES ($1, $2)`, [stated.year, stated.last]);
  }
  await client.query(`
    INSERT INTO "QuoteCounter" SELECT year, max(last) FROM "oldQuoteCounter" GROUP BY year
    ON CONFLICT (year) DO UPDATE SET last = greatest("QuoteCounter".last, excluded.last);

    INSERT INTO "LostNumber" SELECT series, max(last) FROM (
      SELECT * FROM "oldLostNumber"
      UNION ALL SELECT '${exportSeries}', number FROM "oldExportBatch" o
        WHERE NOT EXISTS (SELECT FROM "ExportBatch" WHERE id = o.id)
      UNION ALL SELECT number, revision FROM "oldQuote" o
        WHERE revision > 1 AND "sentAt" IS NOT NULL
          AND NOT EXISTS (SELECT FROM "Quote" WHERE id = o.id AND "sentAt" IS NOT NULL)
    ) lost GROUP BY series
    ON CONFLICT (series) DO UPDATE SET last = greatest("LostNumber".last, excluded.last);

    UPDATE "Quote" SET revision = last + 1 FROM "LostNumber"
    WHERE series = number AND "sentAt" IS NULL AND revision <= last;

    SELECT setval(quote_ident(name), last) FROM "oldSequence" JOIN pg_sequences ON sequencename = name
    WHERE schemaname = 'public' AND last > coalesce(last_value, 0)`);
}

/** Keeps only the sessions and links that were still alive, and counts those that will be missed. */
export async function endAccess(
  client: pg.Client,
): Promise<{ endedInvitations: number; endedQuoteLinks: number }> {
  await client.query(`DELETE FROM "Session" WHERE id NOT IN (SELECT id FROM "oldSession")`);
  const { rows } = await client.query(
    `WITH ended AS (
       DELETE FROM "Link" WHERE "tokenHash" NOT IN (SELECT "tokenHash" FROM "oldLink") RETURNING *)
     SELECT count(*) FILTER (WHERE purpose = 'invitation')::int AS "endedInvitations",
       count(DISTINCT q.id)::int AS "endedQuoteLinks"
     FROM ended LEFT JOIN "Quote" q
       ON q.id = "quoteId" AND q.status = 'sent' AND q."validUntil" >= current_date
     WHERE "expiresAt" > now()`,
  );
  return rows[0];
}

/**
 * Mail that has left or was cancelled since stays so, and mail that is known not to have left goes
 * on waiting. The rest may have left, and is held for a manager. Returns how many are held.
 */
export async function settleMail(client: pg.Client): Promise<number> {
  await client.query(`
    UPDATE "Mail" m SET status = o.status::"MailStatus", "sentAt" = o."sentAt", "sealedBody" = '',
      "lastError" = NULL, cause = NULL
    FROM "oldMail" o
    WHERE o.id = m.id AND o.status IN ('sent', 'cancelled') AND m.status IN ('queued', 'failed')`);
  // A reminder has its quote's id. One that has left since the backup is not sent again.
  await client.query(`
    UPDATE "Quote" q SET "remindedAt" = o."sentAt" FROM "oldMail" o
    WHERE o.id = q.id AND o.status = 'sent' AND q."remindedAt" IS NULL`);
  const { rowCount } = await client.query(`
    UPDATE "Mail" m SET status = 'failed', cause = 'restored', "claimedUntil" = NULL
    WHERE status = 'queued'
      AND NOT EXISTS (SELECT FROM "oldMail" o WHERE o.id = m.id AND o.status = 'queued')`);
  return rowCount ?? 0;
}

/** A label is stuck on its machine: one printed since the backup goes on working, and one revoked stays so. */
export async function keepLabels(client: pg.Client): Promise<void> {
  await client.query(`
    UPDATE "Machine" m SET "labelToken" = o."labelToken", "labelAt" = o."labelAt"
    FROM "oldMachine" o WHERE o.id = m.id AND o."labelAt" > m."labelAt"`);
}
