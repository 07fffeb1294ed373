import { expect, test } from "vitest";
import { migrate, readMigrations } from "@/lib/platform/database/migrate";
import { newDatabase, query } from "@/tests/support/databases";

test("an upgraded company takes its first manager's language, no reserve and no energy price", async () => {
  const url = await newDatabase("empty");
  const all = readMigrations();
  await migrate(
    url,
    all.slice(
      0,
      all.findIndex(({ name }) => name.endsWith("_account_terms")),
    ),
  );
  await query(
    url,
    `INSERT INTO "Company" (name) VALUES ('Test');
    INSERT INTO "User" (id, email, name, role, locale, "createdAt") VALUES
      (gen_random_uuid(), 'b@example.com', 'Second', 'manager', 'en', '2026-02-01'),
      (gen_random_uuid(), 'a@example.com', 'First', 'manager', 'fr', '2026-01-01')`,
  );
  await migrate(url);
  expect(
    await query(url, `SELECT locale, "reservePct", "energyPricePerKwh" FROM "Company"`),
  ).toEqual([{ locale: "fr", reservePct: "0.00", energyPricePerKwh: null }]);
});
