import { randomUUID } from "node:crypto";
import { inject } from "vitest";
import { siblingUrl, withConnection } from "@/lib/platform/database/server/connect";

/** A new database on the run's server, and its address. */
export async function newDatabase(state: "migrated" | "empty"): Promise<string> {
  const url = inject("templateUrl");
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  const template = state === "migrated" ? "entraxe" : "template0";
  await withConnection(siblingUrl(url, "postgres"), (client) =>
    client.query(`CREATE DATABASE ${name} TEMPLATE ${template}`),
  );
  return siblingUrl(url, name);
}

export function query(url: string, sql: string, values: unknown[] = []) {
  return withConnection(url, async (client) => (await client.query(sql, values)).rows);
}

/** Every row of every table, as text: read without any of the backup's own code. */
export async function allRows(url: string): Promise<Record<string, string[]>> {
  const tables = await query(
    url,
    `SELECT tablename FROM pg_tables
     WHERE schemaname = 'public' AND tablename <> '_prisma_migrations'`,
  );
  const contents: Record<string, string[]> = {};
  for (const { tablename } of tables) {
    const rows = await query(url, `SELECT t::text AS row FROM "${tablename}" t ORDER BY 1`);
    contents[tablename] = rows.map(({ row }) => row);
  }
  return contents;
}
