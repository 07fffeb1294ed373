// Backups made by the releases, and what each read from its own.
import { readCatalogueAgain } from "@/lib/desk/catalogue/articles/read-again";
import { restore, verifyBackup } from "@/lib/platform/database/backup/restore";
import { toActor } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";

export { default as recorded } from "@/tests/fixtures/backups/format-1.json";
export { default as recordedFormat2 } from "@/tests/fixtures/backups/format-2.json";

/** Replaces the test file's database with the backup, migrated, and returns its people. */
export async function restoreReleased(format = 1) {
  const file = `tests/fixtures/backups/format-${format}.backup`;
  await restore(process.env.DATABASE_URL!, file, await verifyBackup(file), true);
  await readCatalogueAgain();
  const person = async (role) =>
    toActor(await db.user.findFirstOrThrow({ where: { role, passwordHash: { not: null } } }));
  return {
    manager: await person("manager"),
    sales: await person("sales"),
    customer: await person("customer"),
  };
}
