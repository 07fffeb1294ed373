import type pg from "pg";

const sentQuote = `SELECT o.number || ' r' || o.revision FROM "oldQuote" o LEFT JOIN "Quote" q USING (id)
  WHERE o."sentAt" IS NOT NULL`;
const user = `SELECT o.email FROM "oldUser" o LEFT JOIN "User" u USING (id)`;
const key = `SELECT o.name FROM "oldApiKey" o LEFT JOIN "ApiKey" k USING (id)`;

/** What someone outside has seen or relies on, and a restore undoes. */
const changes = {
  keysBack: `${key} WHERE o."revokedAt" IS NOT NULL AND k.id IS NOT NULL AND k."revokedAt" IS NULL`,
  keysGone: `${key} WHERE o."revokedAt" IS NULL AND k.id IS NULL`,
  usersBack: `${user} WHERE u.active AND NOT o.active`,
  usersChanged: `${user} WHERE o.active AND u.id IS NOT NULL
    AND (u.active, u.email, u.role::text, u."accountId", u."passwordHash")
      IS DISTINCT FROM (o.active, o.email, o.role, o."accountId", o."passwordHash")`,
  usersGone: `${user} WHERE o.active AND u.id IS NULL`,
  quotesGone: `${sentQuote} AND q."sentAt" IS NULL`,
  quotesChanged: `${sentQuote} AND q."sentAt" IS NOT NULL AND q.status::text <> o.status`,
  machinesGone: `SELECT o.tag FROM "oldMachine" o LEFT JOIN "Machine" m USING (id) WHERE m.id IS NULL`,
  exportsGone: `SELECT o.number FROM "oldExportBatch" o LEFT JOIN "ExportBatch" b USING (id)
    WHERE b.id IS NULL`,
};

export type WentBack = Partial<Record<keyof typeof changes, string[]>>;

/** Null when the replaced database held nobody, and so cannot tell. */
export async function listWentBack(client: pg.Client): Promise<WentBack | null> {
  if (!(await client.query(`SELECT FROM "oldUser" LIMIT 1`)).rowCount) return null;
  const wentBack: WentBack = {};
  for (const [kind, sql] of Object.entries(changes)) {
    const { rows } = await client.query({ text: `${sql} ORDER BY 1`, rowMode: "array" });
    if (rows.length > 0) wentBack[kind as keyof WentBack] = rows.map(String);
  }
  return wentBack;
}
