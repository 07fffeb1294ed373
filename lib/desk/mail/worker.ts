import { createTransport } from "nodemailer";
import PgBoss from "pg-boss";
import { config } from "@/lib/platform/config";
import { db, pool } from "@/lib/platform/database/client";
import { log } from "@/lib/platform/log";
import { deliver, maxAttempts } from "./deliver";

const queue = "mail";
const pollSeconds = 1;

/**
 * The Mail table is the record; pg-boss hands each mail to one worker and spaces the retries.
 * A job has its mail's id, so offering a mail again, from any instance, adds no second job.
 */
export async function startMailWorker(retryDelaySeconds = 30): Promise<() => Promise<void>> {
  const { smtpUrl } = config();
  if (!smtpUrl) return async () => {};
  const transport = createTransport(smtpUrl);
  const report = (err: unknown): void => log.warn({ err }, "mail queue");
  const boss = new PgBoss({ db: { executeSql: (text, values) => pool.query(text, values) } });
  boss.on("error", report);
  await boss.start();
  await boss.createQueue(queue);

  const offer = async (): Promise<void> => {
    const waiting = await db.mail.findMany({ where: { status: "queued" }, select: { id: true } });
    if (waiting.length === 0) return;
    await boss.insert(
      waiting.map(({ id }) => ({
        id,
        name: queue,
        // Spare retries, for attempts that a crash cut short before they were counted.
        retryLimit: 2 * maxAttempts,
        retryDelay: retryDelaySeconds,
        retryBackoff: true,
      })),
    );
  };
  const timer = setInterval(() => offer().catch(report), pollSeconds * 1000);
  await boss.work(queue, { pollingIntervalSeconds: pollSeconds }, async (jobs) => {
    for (const job of jobs) await deliver(transport, job.id);
  });

  return async () => {
    clearInterval(timer);
    await boss.stop({ wait: true, timeout: 10_000 });
    transport.close();
  };
}
