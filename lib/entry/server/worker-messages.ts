import type { Worker } from "node:cluster";
import type { HandOver, JobName } from "@/lib/platform/long-jobs";

interface Call {
  id: number;
  name: JobName;
  input: unknown;
}

type ToWorker = "stop" | { id: number; result: PromiseSettledResult<unknown> };

/** It fails only for a worker that is ending already. */
export function tell(worker: Worker, message: ToWorker): void {
  worker.send(message, () => {});
}

/** In the first process. */
export function runJobsOf(
  worker: Worker,
  jobs: Record<JobName, (input: never) => Promise<unknown>>,
): void {
  worker.on("message", async ({ id, name, input }: Call) => {
    const run = async (): Promise<unknown> => jobs[name](input as never);
    const [result] = await Promise.allSettled([run()]);
    tell(worker, { id, result });
  });
}

/** In a worker. */
export function listenToFirst(stop: () => void): HandOver {
  const waiting = new Map<number, (result: PromiseSettledResult<unknown>) => void>();
  let lastId = 0;
  process.on("message", (message: ToWorker) => {
    if (message === "stop") return stop();
    waiting.get(message.id)?.(message.result);
    waiting.delete(message.id);
  });
  return (name, input) =>
    new Promise((resolve, reject) => {
      const call: Call = { id: ++lastId, name, input };
      process.send!(call);
      waiting.set(call.id, (result) =>
        result.status === "fulfilled" ? resolve(result.value) : reject(result.reason),
      );
    });
}
