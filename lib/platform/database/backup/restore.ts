import { pipeline } from "node:stream/promises";
import type pg from "pg";
import copy from "pg-copy-streams";
import { applyMigration, checkHistory, lockSchema, readMigrations } from "../migrate";
import { UserError } from "@/lib/formats/errors";
import { withConnection } from "../server/connect";
import type { Totals } from "./backup";
import { endAccess, keepLabels, keepNumbers, settleMail, type LastNumber } from "./carry-over";
import { copySettings, copyTarget, listTables, quoted } from "./catalogue";
import { decode, type Header } from "./format";
import { rememberReplaced } from "./replaced";
import { listWentBack, type WentBack } from "./went-back";

export interface Restored extends Totals {
  /** Migrations applied on top, because the backup came from an older schema. */
  migrations: number;
  /** Tables in the backup that no migration creates: someone added them by hand. */
  skipped: string[];
  /** Tables of the replaced data that could not be read. */
  unreadable: string[];
  wentBack: WentBack | null;
  endedInvitations: number;
  /** Of open quotes. */
  endedQuoteLinks: number;
  heldMail: number;
}

/** What the migrations and a portal write before anyone has set it up. */
const scratchTables = ["Catalogue", "Link", "RateLimit", "Submission"];
const deadlock = "40P01";
const attempts = 5;

/** Reads the whole file, and refuses one that is damaged or from a later release. */
export async function verifyBackup(file: string): Promise<Header> {
  let header: Header | undefined;
  for await (const frame of decode(file)) if (frame.kind === "header") header = frame.header;
  if (!header) throw new UserError("operations.backup.damaged", { file });
  const { migrations, checksums } = header;
  const history = Object.fromEntries(migrations.map((name) => [name, checksums?.[name]]));
  checkHistory(history, readMigrations());
  return header;
}

async function lockTables(client: pg.Client, replace: boolean): Promise<void> {
  const tables = (await listTables(client)).map(({ name }) => name);
  if (tables.length > 0) await client.query(`LOCK ${tables.map(quoted)}`);
  for (const name of replace ? [] : tables.filter((name) => !scratchTables.includes(name))) {
    const { rowCount } = await client.query(`SELECT FROM ${quoted(name)} LIMIT 1`);
    if (rowCount) throw new UserError("operations.backup.notEmpty");
  }
}

/** Sets foreign keys and triggers aside, which needs no superuser. Returns how to put them back. */
async function suspendRules(client: pg.Client): Promise<string> {
  const { rows } = await client.query<{ suspend: string; resume: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS suspend,
            format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname,
                   pg_get_constraintdef(oid)) AS resume
     FROM pg_constraint WHERE contype = 'f' AND connamespace = 'public'::regnamespace
     UNION ALL
     SELECT format('ALTER TABLE %I DISABLE TRIGGER USER', tablename),
            format('ALTER TABLE %I ENABLE TRIGGER USER', tablename)
     FROM pg_tables WHERE schemaname = 'public'`,
  );
  await client.query(rows.map(({ suspend }) => suspend).join(";"));
  return rows.map(({ resume }) => resume).join(";");
}

async function loadRows(
  client: pg.Client,
  file: string,
): Promise<Totals & Pick<Restored, "skipped">> {
  const totals = { tables: 0, rows: 0, skipped: [] as string[] };
  const ours = (await listTables(client)).map(({ name }) => name);
  const frames = decode(file);
  let frame = (await frames.next()).value;
  async function* rowsOfTable(): AsyncGenerator<Buffer> {
    while ((frame = (await frames.next()).value)?.kind === "rows") yield frame.bytes;
  }
  while (frame) {
    if (frame.kind !== "table" || !ours.includes(frame.table.name)) {
      if (frame.kind === "table") totals.skipped.push(frame.table.name);
      frame = (await frames.next()).value;
      continue;
    }
    // A migration may have put rows of its own there.
    await client.query(`TRUNCATE ${quoted(frame.table.name)}`);
    const stream = client.query(copy.from(`COPY ${copyTarget(frame.table)} FROM STDIN`));
    await pipeline(rowsOfTable, stream);
    totals.tables++;
    totals.rows += stream.rowCount;
  }
  return totals;
}

async function rebuild(
  client: pg.Client,
  file: string,
  header: Header,
  replace: boolean,
  lastNumber?: LastNumber,
): Promise<Restored> {
  const migrations = readMigrations();
  const later = migrations.filter(({ name }) => !header.migrations.includes(name));
  await lockSchema(client);
  await client.query(`BEGIN; ${copySettings}`);
  await lockTables(client, replace);
  const unreadable = await rememberReplaced(client);
  await client.query("DROP SCHEMA public CASCADE; CREATE SCHEMA public");
  for (const migration of migrations) {
    if (!later.includes(migration)) await applyMigration(client, migration);
  }
  const resume = await suspendRules(client);
  const totals = await loadRows(client, file);
  await client.query(resume);
  for (const [name, value] of Object.entries(header.sequences)) {
    await client.query("SELECT setval(to_regclass($1), $2)", [quoted(name), value]);
  }
  for (const migration of later) await applyMigration(client, migration);
  await client.query(`ANALYZE ${(await listTables(client)).map(({ name }) => quoted(name))}`);
  const wentBack = await listWentBack(client);
  await keepNumbers(client, lastNumber);
  await keepLabels(client);
  const ended = await endAccess(client);
  const heldMail = await settleMail(client);
  await client.query("COMMIT");
  return { ...totals, migrations: later.length, unreadable, wentBack, ...ended, heldMail };
}

/**
 * Rebuilds the backup's schema, loads its rows and migrates them, in one transaction: a running
 * portal waits, then sees either all of the old data or all of the new.
 */
export async function restore(
  url: string,
  file: string,
  header: Header,
  replace: boolean,
  lastNumber?: LastNumber,
): Promise<Restored> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await withConnection(url, (client) =>
        rebuild(client, file, header, replace, lastNumber),
      );
    } catch (error) {
      if (error instanceof UserError) throw error;
      const { code, message } = error as pg.DatabaseError;
      if (code === deadlock && attempt < attempts) continue;
      throw new UserError("operations.backup.restoreFailed", { reason: message });
    }
  }
}
