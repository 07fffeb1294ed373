import { setTimeout } from "node:timers/promises";
import { db } from "@/lib/platform/database/client";
import { readStored } from "@/lib/platform/database/stored";
import { UserError } from "@/lib/formats/errors";
import type { Outcome } from "./state";

const waitMs = 30_000;
const pollMs = 100;
const heartbeatMs = 3000;
/** A submission this quiet has lost its server. */
const silenceMs = 20_000;

async function runClaimed(key: string, run: () => Promise<Outcome>): Promise<Outcome> {
  const heartbeat = setInterval(() => {
    // A missed beat is made up for by the next.
    db.submission.updateMany({ where: { key }, data: { aliveAt: new Date() } }).catch(() => {});
  }, heartbeatMs);
  let outcome: Outcome;
  try {
    outcome = await run();
  } catch (error) {
    await db.submission.deleteMany({ where: { key } });
    throw error;
  } finally {
    clearInterval(heartbeat);
  }
  const { secret, ...kept } = outcome;
  if (secret) kept.notice = { key: "common.form.alreadyDone" };
  await db.submission.updateMany({
    where: { key },
    data: { outcome: { version: 1, ...kept } as object },
  });
  return outcome;
}

/**
 * Runs a submission once. A second one with the same key, on any instance, waits for the first and
 * gets its outcome. A refused submission leaves no trace, and can be sent again.
 */
export async function once(key: string, run: () => Promise<Outcome>): Promise<Outcome> {
  for (let waited = 0; waited < waitMs; waited += pollMs) {
    const { count } = await db.submission.createMany({ data: { key }, skipDuplicates: true });
    if (count === 1) return runClaimed(key, run);
    const first = await db.submission.findUnique({ where: { key } });
    if (first?.outcome) return readStored<Outcome & { version: 1 }>("outcome", first.outcome, [1]);
    if (first && Date.now() - first.aliveAt.getTime() > silenceMs) {
      // Its work may have been committed or not: the user looks, and can then send it again.
      await db.submission.deleteMany({ where: { key, aliveAt: first.aliveAt } });
      throw new UserError("operations.form.interrupted");
    }
    await setTimeout(pollMs);
  }
  throw new UserError("common.form.stillRunning");
}

/**
 * For a form sent again after its answer was lost. If it did arrive and has been edited since,
 * running it would do the work a second time. The keys of one form all start with `form`.
 */
export async function refuseIfArrived(form: string, key: string): Promise<void> {
  if (await db.submission.count({ where: { key: { startsWith: form, not: key } } })) {
    throw new UserError("operations.form.arrived");
  }
}
