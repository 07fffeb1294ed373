import { readCatalogueAgain } from "@/lib/desk/catalogue/read-again";
import { setupLinkIfEmpty } from "@/lib/desk/company/setup-link";
import { mendTimeZone } from "@/lib/desk/company/time-zones";
import { config } from "@/lib/platform/config";
import { pool } from "@/lib/platform/database/client";
import { startHousekeeping } from "@/lib/platform/database/housekeeping";
import { lockSchema } from "@/lib/platform/database/migrate";
import { startMailWorker } from "@/lib/desk/mail/worker";
import { withConnection } from "@/lib/platform/database/server/connect";

interface Services {
  setupLink: string | null;
  stop(): Promise<void>;
}

/** What runs beside the pages, once the database is migrated. */
export async function startServices(): Promise<Services> {
  const setupLink = await setupLinkIfEmpty();
  await mendTimeZone();
  await readCatalogueAgain();
  startHousekeeping();
  // The queue creates its tables at its first start, and two instances doing so would deadlock.
  const stopMail = await withConnection(config().databaseUrl, async (client) => {
    await lockSchema(client);
    return startMailWorker();
  });
  return {
    setupLink,
    async stop() {
      await stopMail();
      await pool.end();
    },
  };
}
