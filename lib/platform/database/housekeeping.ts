import { log } from "@/lib/platform/log";
import { db } from "./client";

const hourMs = 3_600_000;

export async function removeExpired(now: Date): Promise<void> {
  await db.session.deleteMany({ where: { expiresAt: { lt: now } } });
  await db.accessToken.deleteMany({ where: { expiresAt: { lt: now } } });
  await db.rateLimit.deleteMany({ where: { expire: { lt: now.getTime() } } });
  await db.submission.deleteMany({
    where: { createdAt: { lt: new Date(now.getTime() - 24 * hourMs) } },
  });
}

/** Every hour, for as long as the process lives. */
export function startHousekeeping(): void {
  const run = (): Promise<void> =>
    removeExpired(new Date()).catch((err) => log.warn({ err }, "housekeeping failed"));
  setInterval(run, hourMs).unref();
}
