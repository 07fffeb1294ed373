import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { inject } from "vitest";
import { siblingUrl, withConnection } from "@/lib/platform/database/server/connect";

/** A new database on the run's server, and its address. */
export async function newDatabase(state: "migrated" | "empty"): Promise<string> {
  const url = inject("templateUrl");
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  const template = state === "migrated" ? "entraxe" : "template0";
  await withConnection(siblingUrl(url, "postgres"), (client) =>
    client.query(`CREATE DATABASE ${name} TEMPLATE ${template} STRATEGY FILE_COPY`),
  );
  return siblingUrl(url, name);
}

/** Points the application's pool at another database. */
export async function switchDatabase(url: string) {
  process.env.DATABASE_URL = url;
  const { pool } = await import("@/lib/platform/database/client");
  pool.options.connectionString = url;
  // Those still at work for the last file are waited for, and closed too.
  while (pool.totalCount > 0) {
    if (pool.idleCount > 0) (await pool.connect()).release(true);
    else await once(pool, "release");
  }
}

export function query(url: string, sql: string, values: unknown[] = []) {
  return withConnection(url, async (client) => (await client.query(sql, values)).rows);
}

/** Every row of every table, as text: read without any of the backup's own code. */
export function allRows(url: string): Promise<Record<string, string[]>> {
  return withConnection(url, async (client) => {
    const tables = await client.query(`SELECT tablename FROM pg_tables
      WHERE schemaname = 'public' AND tablename <> '_prisma_migrations'`);
    const contents: Record<string, string[]> = {};
    for (const { tablename } of tables.rows) {
      const { rows } = await client.query(`SELECT t::text AS row FROM "${tablename}" t ORDER BY 1`);
      contents[tablename] = rows.map(({ row }) => row);
    }
    return contents;
  });
}
