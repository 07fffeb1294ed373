import pg from "pg";
import { afterAll, expect, test } from "vitest";
import { prepareReads } from "@/lib/platform/database/prepared";

const pool = prepareReads(new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 1 }));
afterAll(() => pool.end());

const rows = async (text, values) => (await pool.query(text, values)).rows;

test("a read is prepared, but not a search, a list of ids or a write", async () => {
  const statements = [
    `SELECT id FROM "Account" WHERE name = $1 OR name = $2`,
    `SELECT id FROM "Account" WHERE search LIKE $1 AND search LIKE $2`,
    `SELECT id FROM "Account" WHERE name IN ($1,$2)`,
    `DELETE FROM "Account" WHERE name = $1 OR name = $2`,
  ];
  for (const text of statements) await rows(text, ["a", "b"]);
  expect(await rows("TABLE pg_prepared_statements")).toMatchObject([{ statement: statements[0] }]);
});

test("a read still works once its types have been made anew, as by a restore", async () => {
  const make = `DROP TABLE IF EXISTS belt; DROP TYPE IF EXISTS shape;
    CREATE TYPE shape AS ENUM ('v'); CREATE TABLE belt AS SELECT 'v'::shape AS shape`;
  for (const read of [
    "SELECT shape FROM belt WHERE $1 = 'v'",
    "SELECT shape::text FROM belt WHERE shape = $1",
  ]) {
    await rows(make);
    await rows(read, ["v"]);
    await rows(make);
    expect(await rows(read, ["v"])).toEqual([{ shape: "v" }]);
  }
});

test("a faulty read fails with its own error", async () => {
  await expect(rows("SELECT 1 / $1", [0])).rejects.toThrow("division by zero");
});
