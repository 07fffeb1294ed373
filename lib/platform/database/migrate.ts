import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type pg from "pg";
import { packageRoot } from "@/lib/platform/config";
import { UserError } from "@/lib/formats/errors";
import { withConnection } from "./server/connect";

export interface Migration {
  name: string;
  sql: string;
}

const schemaLock = 0x656e7402;

/** The history table of `prisma migrate deploy`, so that Prisma's own tools accept the database. */
const historyTable = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY,
  checksum varchar(64) NOT NULL,
  finished_at timestamptz,
  migration_name varchar(255) NOT NULL,
  logs text,
  rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(),
  applied_steps_count integer NOT NULL DEFAULT 0
)`;

export function readMigrations(): Migration[] {
  const folder = path.join(packageRoot(), "prisma/migrations");
  return fs
    .readdirSync(folder)
    .filter((name) => /^\d+_/.test(name))
    .sort()
    .map((name) => ({
      name,
      sql: fs.readFileSync(path.join(folder, name, "migration.sql"), "utf8"),
    }));
}

/** Held until unlocked or the connection ends: one process at a time changes the schema. */
export async function lockSchema(client: pg.Client): Promise<void> {
  await client.query("SELECT pg_advisory_lock($1)", [schemaLock]);
}

export async function unlockSchema(client: pg.Client): Promise<void> {
  await client.query("SELECT pg_advisory_unlock($1)", [schemaLock]);
}

/** The checksums of the migrations applied, by name, the oldest first. */
export async function appliedMigrations(client: pg.Client): Promise<Record<string, string>> {
  const history = await client.query("SELECT to_regclass('_prisma_migrations') AS found");
  if (!history.rows[0].found) return {};
  const { rows } = await client.query<[string, string]>({
    text: `SELECT migration_name, checksum FROM _prisma_migrations
      WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY 1`,
    rowMode: "array",
  });
  return Object.fromEntries(rows);
}

const checksumOf = (sql: string): string => createHash("sha256").update(sql).digest("hex");

/** Refuses data made by a migration that this release lacks, or has in other words. */
export function checkHistory(
  applied: Record<string, string | undefined>,
  migrations: Migration[],
): void {
  for (const [name, checksum] of Object.entries(applied)) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) throw new UserError("operations.database.newer", { name });
    // Git may have changed the line ends.
    const same = ["\n", "\r\n"].map((end) => checksumOf(known.sql.replace(/\r?\n/g, end)));
    if (checksum && !same.includes(checksum)) {
      throw new UserError("operations.database.altered", { name });
    }
  }
}

/** Runs inside the caller's transaction. */
export async function applyMigration(client: pg.Client, { name, sql }: Migration): Promise<void> {
  await client.query(historyTable);
  await client.query(sql).catch((error: Error) => {
    throw new UserError("operations.database.migrationFailed", { name, reason: error.message });
  });
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), checksumOf(sql), name],
  );
}

/** Applies the pending migrations, each whole or not at all, and returns their names. */
export function migrate(url: string, migrations = readMigrations()): Promise<string[]> {
  return withConnection(url, async (client) => {
    await lockSchema(client);
    const applied = await appliedMigrations(client);
    checkHistory(applied, migrations);
    const pending = migrations.filter(({ name }) => !(name in applied));
    for (const migration of pending) {
      await client.query("BEGIN");
      await applyMigration(client, migration);
      await client.query("COMMIT");
    }
    return pending.map(({ name }) => name);
  });
}
