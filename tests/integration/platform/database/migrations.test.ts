import { expect, test } from "vitest";
import { migrate, readMigrations } from "@/lib/platform/database/migrate";
import { schemaDiff } from "@/scripts/schema-diff";
import { newDatabase, query } from "@/tests/support/databases";

const first = { name: "1_first", sql: "CREATE TABLE a (n int); INSERT INTO a VALUES (1);" };

test("the migrations build exactly the Prisma schema", async () => {
  expect(await schemaDiff(await newDatabase("migrated"))).toBe("");
});

test("a database that has drifted from the schema is noticed", async () => {
  const url = await newDatabase("migrated");
  await query(url, `ALTER TABLE "Company" DROP COLUMN phone`);
  expect(await schemaDiff(url)).toMatch(/ADD COLUMN\s+"phone"/);
});

test("of several processes starting at once, one runs the migrations", async () => {
  const url = await newDatabase("empty");
  const runs = await Promise.all([migrate(url), migrate(url), migrate(url)]);
  expect(runs.flat()).toEqual(readMigrations().map(({ name }) => name));
});

test("a failing migration leaves nothing of itself, and keeps those before it", async () => {
  const url = await newDatabase("empty");
  const broken = { name: "2_broken", sql: "INSERT INTO a VALUES (2); SELECT 1 / 0;" };
  await expect(migrate(url, [first, broken])).rejects.toMatchObject({
    values: { name: "2_broken", reason: "division by zero" },
  });
  expect(await query(url, "SELECT n FROM a")).toEqual([{ n: 1 }]);
  expect(await migrate(url, [first, { ...broken, sql: "SELECT 1" }])).toEqual(["2_broken"]);
});

test("a database from a later release is refused", async () => {
  const url = await newDatabase("empty");
  await migrate(url, [first]);
  await expect(migrate(url, [])).rejects.toMatchObject({ key: "operations.database.newer" });
});

test("a migration edited since it was applied is refused, but not for its line ends", async () => {
  const url = await newDatabase("empty");
  await migrate(url, [{ ...first, sql: `${first.sql}\r\n` }]);
  expect(await migrate(url, [{ ...first, sql: `${first.sql}\n` }])).toEqual([]);
  await expect(migrate(url, [{ ...first, sql: "CREATE TABLE a (n text)" }])).rejects.toMatchObject({
    key: "operations.database.altered",
    values: { name: first.name },
  });
});
