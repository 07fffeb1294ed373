import type pg from "pg";
import { quoted } from "./catalogue";

/** What a restore must know of the data that it replaces, as columns of any release's tables. */
const remembered = {
  ApiKey: { id: "uuid", name: "text", revokedAt: "timestamptz" },
  ExportBatch: { id: "uuid", number: "int" },
  Link: { tokenHash: "text" },
  LostNumber: { series: "text", last: "int" },
  Machine: { id: "uuid", tag: "text", labelToken: "text", labelAt: "timestamptz" },
  Mail: { id: "uuid", status: "text", sentAt: "timestamptz" },
  Quote: { id: "uuid", number: "text", revision: "int", status: "text", sentAt: "timestamptz" },
  QuoteCounter: { year: "int", last: "int" },
  Session: { id: "uuid" },
  User: {
    id: "uuid",
    email: "text",
    role: "text",
    accountId: "uuid",
    passwordHash: "text",
    active: "bool",
  },
};

const undefinedTable = "42P01";

/**
 * Copies those columns to temporary tables named `oldQuote` and so on, and the sequences to
 * `oldSequence`. Returns the tables that could not be read: damage must not prevent a restore.
 */
export async function rememberReplaced(client: pg.Client): Promise<string[]> {
  await client.query(`CREATE TEMP TABLE "oldSequence" ON COMMIT DROP AS
    SELECT sequencename::text AS name, last_value AS last FROM pg_sequences WHERE schemaname = 'public'`);
  const unreadable: string[] = [];
  for (const [table, types] of Object.entries(remembered)) {
    const columns = (between: string): string[] =>
      Object.entries(types).map(([name, type]) => quoted(name) + between + type);
    await client.query(
      `CREATE TEMP TABLE "old${table}" (${columns(" ")}) ON COMMIT DROP; SAVEPOINT reading`,
    );
    await client
      .query(`INSERT INTO "old${table}" SELECT ${columns("::")} FROM "${table}"`)
      .catch(async (error: pg.DatabaseError) => {
        await client.query("ROLLBACK TO reading");
        if (error.code !== undefinedTable) unreadable.push(table);
      });
    await client.query(`RELEASE reading; ANALYZE "old${table}"`);
  }
  return unreadable;
}
