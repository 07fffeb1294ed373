// Writes the migration that takes a fully migrated database to the schema in prisma/schema.
import fs from "node:fs";
import { migrate } from "@/lib/platform/database/migrate";
import { schemaDiff } from "./schema-diff";
import { openScratch } from "./scratch-database";

const name = process.argv[2] ?? "";
if (!/^\w+$/.test(name)) {
  console.error("Usage: npm run db:migration -- name_in_snake_case");
  process.exit(2);
}

const database = await openScratch();
try {
  await migrate(database.url);
  const sql = await schemaDiff(database.url);
  const folder = `prisma/migrations/${new Date().toISOString().replace(/\D/g, "").slice(0, 14)}_${name}`;
  fs.mkdirSync(folder);
  fs.writeFileSync(`${folder}/migration.sql`, sql);
  console.log(`${folder}/migration.sql${sql ? "" : " (empty: the schema has not changed)"}`);
} finally {
  await database.close();
}
