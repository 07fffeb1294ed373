import fs from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { backup } from "@/lib/platform/database/backup/backup";
import { restore, verifyBackup } from "@/lib/platform/database/backup/restore";
import { db } from "@/lib/platform/database/client";
import { migrate } from "@/lib/platform/database/migrate";
import { withConnection } from "@/lib/platform/database/server/connect";
import { schemaDiff } from "@/scripts/schema-diff";
import { allRows, newDatabase, query } from "@/tests/support/databases";
import { temporaryFolder } from "@/tests/support/processes";
import { restoreReleased } from "@/tests/support/released";

const source = process.env.DATABASE_URL!;
const folder = temporaryFolder();
const file = path.join(folder, "sample.backup");
let original: Record<string, string[]>;

const load = async (url: string, from: string, replace = false) =>
  restore(url, from, await verifyBackup(from), replace);

/** Stands in for a later release: today's migrations, then `sql`. */
function laterRelease(sql: string) {
  const root = fs.mkdtempSync(path.join(folder, "release-"));
  fs.cpSync("prisma/migrations", path.join(root, "prisma/migrations"), { recursive: true });
  fs.mkdirSync(path.join(root, "prisma/migrations/99990101000000_later"));
  fs.writeFileSync(path.join(root, "prisma/migrations/99990101000000_later/migration.sql"), sql);
  vi.stubEnv("ENTRAXE_ROOT", root);
}

beforeAll(async () => {
  await restoreReleased();
  await db.company.updateMany({ data: { office: "tab\there\r\n\\.\n\\N « é » 🙂\\" } });
  const bytes = Uint8Array.from({ length: 700_000 }, (_, index) => (index * 7) % 256);
  await db.companyLogo.deleteMany();
  await db.companyLogo.create({ data: { mimeType: "image/png", bytes } });
  original = await allRows(source);
  await backup(source, file);
});
afterEach(() => vi.unstubAllEnvs());
afterAll(() => fs.rmSync(folder, { recursive: true }));

test("a round trip gives the same rows in every table, and the same schema", async () => {
  const target = await newDatabase("empty");
  const { rows } = await load(target, file);
  expect(original.User!.length).toBeGreaterThan(2);
  expect(await allRows(target)).toEqual(original);
  expect(rows).toBe(Object.values(original).flat().length);
  expect(await schemaDiff(target)).toBe("");
  expect(await migrate(target)).toEqual([]);
  const rules = `SELECT tgname, tgenabled FROM pg_trigger WHERE NOT tgisinternal ORDER BY 1, 2`;
  expect(await query(target, rules)).toEqual(await query(source, rules));
});

test("the owner of a database can restore into it without being a superuser", async () => {
  const target = new URL(await newDatabase("empty"));
  const role = target.pathname.slice(1);
  await query(
    target.href,
    `CREATE ROLE ${role} LOGIN PASSWORD 'plain'; ALTER DATABASE ${role} OWNER TO ${role}`,
  );
  Object.assign(target, { username: role, password: "plain" });
  await migrate(target.href);
  await load(target.href, file);
  expect(await allRows(target.href)).toEqual(original);
});

test("data already there is overwritten only when asked", async () => {
  const target = await newDatabase("migrated");
  await query(target, `INSERT INTO "Company" (name) VALUES ('Already here')`);
  const before = await allRows(target);
  await expect(load(target, file)).rejects.toMatchObject({ key: "operations.backup.notEmpty" });
  expect(await allRows(target)).toEqual(before);
  await load(target, file, true);
  expect(await allRows(target)).toEqual(original);
});

test("a backup taken during writes shows one instant, and counters carry on", async () => {
  laterRelease(`CREATE TABLE a_first (n serial); CREATE TABLE z_last (n int)`);
  const busy = await newDatabase("empty");
  await load(busy, file);
  const addPair = `WITH a AS (INSERT INTO a_first DEFAULT VALUES RETURNING n)
    INSERT INTO z_last SELECT n FROM a RETURNING n`;
  await query(busy, addPair);
  let writing = true;
  const writer = withConnection(busy, async (client) => {
    while (writing) await client.query(addPair);
  });
  const during = path.join(folder, "during.backup");
  await backup(busy, during);
  writing = false;
  await writer;

  const target = await newDatabase("empty");
  await load(target, during);
  const { a_first, z_last } = await allRows(target);
  expect(z_last).toEqual(a_first);
  expect(a_first!.length).toBeLessThan((await allRows(busy)).a_first!.length);
  expect((await query(target, addPair))[0].n).toBeGreaterThan(a_first!.length);
});

test("a backup from an older schema is loaded, then migrated", async () => {
  laterRelease(`ALTER TABLE "User" ADD shout text; UPDATE "User" SET shout = upper(email)`);
  const target = await newDatabase("empty");
  expect(await load(target, file)).toMatchObject({ migrations: 1 });
  const users = await query(target, `SELECT email, shout FROM "User"`);
  expect(users.map(({ shout }) => shout)).toEqual(users.map(({ email }) => email.toUpperCase()));
  expect(users).toHaveLength(original.User!.length);

  const later = path.join(folder, "later.backup");
  await backup(target, later);
  laterRelease("SELECT 'the same name, in other words'");
  await expect(verifyBackup(later)).rejects.toMatchObject({ key: "operations.database.altered" });
  vi.unstubAllEnvs();
  await expect(verifyBackup(later)).rejects.toMatchObject({ key: "operations.database.newer" });
});

test("a restore that fails at its last step changes nothing", async () => {
  const target = await newDatabase("migrated");
  await query(target, `INSERT INTO "Company" (name) VALUES ('Already here')`);
  const before = await allRows(target);
  laterRelease("SELECT 1 / 0");
  await expect(load(target, file, true)).rejects.toMatchObject({
    key: "operations.database.migrationFailed",
  });
  expect(await allRows(target)).toEqual(before);
});

test("a table added by hand does not spoil a backup", async () => {
  const url = await newDatabase("migrated");
  await query(url, "CREATE TABLE notes (id serial); INSERT INTO notes DEFAULT VALUES");
  const withNotes = path.join(folder, "notes.backup");
  await backup(url, withNotes);
  expect(await load(await newDatabase("empty"), withNotes)).toMatchObject({ skipped: ["notes"] });
});

test("a backup that fails leaves the earlier file as it was", async () => {
  const before = fs.readFileSync(file);
  await expect(backup(await newDatabase("empty"), file)).rejects.toMatchObject({
    key: "operations.backup.nothing",
  });
  expect(fs.readFileSync(file).equals(before)).toBe(true);
  expect(fs.readdirSync(folder).filter((name) => name.endsWith(".partial"))).toEqual([]);
});

describe("a damaged backup is refused", () => {
  const rezipped = (edit: (text: string) => string) => (bytes: Buffer) =>
    gzipSync(edit(gunzipSync(bytes).toString()));
  const flipped = (at: number) => (bytes: Buffer) => {
    const copy = Buffer.from(bytes);
    copy[Math.floor(at * (copy.length - 1))]! ^= 0x10;
    return copy;
  };

  test.each([
    ["empty", () => Buffer.alloc(0), "damaged"],
    ["another kind of file", () => Buffer.from("code;price\n"), "damaged"],
    ["cut in half", (bytes: Buffer) => bytes.subarray(0, bytes.length >> 1), "damaged"],
    ["one byte short", (bytes: Buffer) => bytes.subarray(0, -1), "damaged"],
    ["a bit flipped in the middle", flipped(0.5), "damaged"],
    ["a bit flipped at the end", flipped(1), "damaged"],
    ["a value edited", rezipped((text) => text.replace("image/png", "image/gif")), "damaged"],
    ["its last frame removed", rezipped((text) => text.replace(/end 64\n\w+$/, "")), "damaged"],
    ["text added", rezipped((text) => `${text}\n`), "damaged"],
    ["a later format", rezipped((text) => text.replace("backup 1", "backup 2")), "laterFormat"],
  ])("%s", async (_, damage, reason) => {
    const damaged = path.join(folder, "damaged.backup");
    fs.writeFileSync(damaged, damage(fs.readFileSync(file)));
    await expect(verifyBackup(damaged)).rejects.toMatchObject({
      key: `operations.backup.${reason}`,
    });
  });

  test("missing", async () => {
    await expect(verifyBackup(path.join(folder, "absent"))).rejects.toMatchObject({
      key: "operations.backup.unreadable",
    });
  });
});
