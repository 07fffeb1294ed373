import type { Worker } from "node:cluster";
import type { HandOver, JobName } from "@/lib/platform/long-jobs";

interface Call {
  id: number;
  name: JobName;
  input: unknown;
}

interface Answer {
  id: number;
  result: PromiseSettledResult<unknown>;
}

/** In the first process. */
export function runJobsOf(
  worker: Worker,
  jobs: Record<JobName, (input: never) => Promise<unknown>>,
): void {
  worker.on("message", async ({ id, name, input }: Call) => {
    const run = async (): Promise<unknown> => jobs[name](input as never);
    const [result] = await Promise.allSettled([run()]);
    // It fails only for a worker that has ended meanwhile.
    worker.send({ id, result } satisfies Answer, () => {});
  });
}

/** In a worker. */
export function handJobsToMainProcess(): HandOver {
  const waiting = new Map<number, (result: PromiseSettledResult<unknown>) => void>();
  let lastId = 0;
  process.on("message", ({ id, result }: Answer) => {
    waiting.get(id)?.(result);
    waiting.delete(id);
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
