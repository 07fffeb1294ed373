import { readCatalogueAgain } from "@/lib/desk/catalogue/articles/read-again";
import { setupLinkIfEmpty } from "@/lib/desk/company/setup-link";
import { mendTimeZone } from "@/lib/desk/company/time-zones";
import { pool } from "@/lib/platform/database/client";
import { startHousekeeping } from "@/lib/platform/database/housekeeping";
import { startMailWorker } from "@/lib/desk/mail/worker";
import { startReminders } from "@/lib/desk/quotes/chasing/reminders";
import { quoteAttachments } from "@/lib/desk/quotes/delivery/mail-files";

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
  startReminders();
  const stopMail = startMailWorker(quoteAttachments);
  return {
    setupLink,
    async stop() {
      await stopMail();
      await pool.end();
    },
  };
}
