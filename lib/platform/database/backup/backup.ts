import fs from "node:fs";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type pg from "pg";
import copy from "pg-copy-streams";
import { appliedMigrations, lockSchema, unlockSchema } from "../migrate";
import { UserError } from "@/lib/formats/errors";
import { withConnection } from "../server/connect";
import { copySettings, copyTarget, listTables, quoted } from "./catalogue";
import { encode, type Frame } from "./format";

export interface Totals {
  tables: number;
  rows: number;
}

/** Every table as it stood at one instant, while others carry on writing. */
async function* snapshot(client: pg.Client, totals: Totals): AsyncGenerator<Frame> {
  await lockSchema(client);
  const checksums = await appliedMigrations(client);
  const migrations = Object.keys(checksums);
  if (migrations.length === 0) throw new UserError("operations.backup.nothing");
  await client.query(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; ${copySettings}`);
  const tables = await listTables(client);
  // These locks hold off only a change of schema, so another instance may now start.
  await client.query(`LOCK ${tables.map(({ name }) => quoted(name))} IN ACCESS SHARE MODE`);
  await unlockSchema(client);

  const { rows } = await client.query<{ name: string; value: string }>(
    `SELECT sequencename AS name, last_value AS value FROM pg_sequences
     WHERE schemaname = 'public' AND last_value IS NOT NULL`,
  );
  const sequences = Object.fromEntries(rows.map(({ name, value }) => [name, value]));
  yield {
    kind: "header",
    header: { createdAt: new Date().toISOString(), migrations, checksums, sequences },
  };

  for (const table of tables) {
    yield { kind: "table", table };
    const stream = client.query(copy.to(`COPY ${copyTarget(table)} TO STDOUT`));
    for await (const bytes of stream) yield { kind: "rows", bytes };
    totals.tables++;
    totals.rows += stream.rowCount;
  }
}

/** The file appears only once it is whole and on disk, so a failure spares an earlier backup. */
export async function backup(url: string, file: string): Promise<Totals> {
  const totals = { tables: 0, rows: 0 };
  const partial = `${file}.${process.pid}.partial`;
  try {
    await withConnection(url, (client) =>
      pipeline(
        encode(snapshot(client, totals)),
        createGzip({ level: 3 }),
        fs.createWriteStream(partial, { mode: 0o600, flush: true }),
      ),
    );
    fs.renameSync(partial, file);
    return totals;
  } catch (error) {
    fs.rmSync(partial, { force: true });
    if (error instanceof UserError) throw error;
    throw new UserError("operations.backup.failed", { file, reason: (error as Error).message });
  }
}
