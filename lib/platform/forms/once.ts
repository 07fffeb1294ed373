import { setTimeout } from "node:timers/promises";
import { db } from "@/lib/platform/database/client";
import { readStored } from "@/lib/platform/database/stored";
import { UserError } from "@/lib/formats/errors";
import type { Outcome } from "./state";

const waitMs = 30_000;
const pollMs = 100;

async function runClaimed(key: string, run: () => Promise<Outcome>): Promise<Outcome> {
  let outcome: Outcome;
  try {
    outcome = await run();
  } catch (error) {
    await db.submission.delete({ where: { key } });
    throw error;
  }
  const { secret, ...kept } = outcome;
  if (secret) kept.notice = { key: "common.form.alreadyDone" };
  await db.submission.update({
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
    await setTimeout(pollMs);
  }
  throw new UserError("common.form.stillRunning");
}
