import { setTimeout as sleep } from "node:timers/promises";
import { log } from "@/lib/platform/log";
import { attemptMs, claimMail } from "./claim";
import { deliver, type AttachmentsOf } from "./deliver";
import { canMail } from "./queue-mail";

/** Several conversations at once, so that one that stalls holds up no other mail. */
const atOnce = 4;
const drainMs = 10_000;

const report = (err: unknown): undefined => void log.warn({ err }, "mail queue");

/** The Mail table is the queue, so a backup holds all of it. Returns how to stop. */
export function startMailWorker(attachmentsOf: AttachmentsOf, pollMs = 1000): () => Promise<void> {
  const underWay = new Map<AbortController, Promise<void>>();
  let running = canMail();

  function attempt(id: string): void {
    const conversation = new AbortController();
    const deadline = setTimeout(() => conversation.abort(), attemptMs);
    const done = deliver(id, attachmentsOf, conversation.signal)
      .catch(report)
      .finally(() => {
        clearTimeout(deadline);
        underWay.delete(conversation);
      });
    underWay.set(conversation, done);
  }

  async function work(): Promise<void> {
    while (running) {
      const id = underWay.size < atOnce && (await claimMail().catch(report));
      if (id) attempt(id);
      else await Promise.race([sleep(pollMs), ...underWay.values()]);
    }
  }
  const working = work();

  return async () => {
    running = false;
    await working;
    const cut = setTimeout(() => underWay.forEach((_, one) => one.abort()), drainMs);
    await Promise.all(underWay.values());
    clearTimeout(cut);
  };
}
