// A backup made by release 1.0.0, and what that release read from it.
import { readCatalogueAgain } from "@/lib/desk/catalogue/articles/read-again";
import { restore, verifyBackup } from "@/lib/platform/database/backup/restore";
import { toActor } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";

export { default as recorded } from "@/tests/fixtures/backups/format-1.json";

const file = "tests/fixtures/backups/format-1.backup";

/** Replaces the test file's database with the backup, migrated, and returns its people. */
export async function restoreReleased() {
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
