import type { Worker } from "node:cluster";

// Imports run in the first process: they hold up no page there, and each finds its preview's plan.

type ToFirst = { runImport: string; call: number };
type ToWorker = "stop" | { done: number };

/** It fails only for a worker that is ending already. */
export function tell(worker: Worker, message: ToWorker): void {
  worker.send(message, () => {});
}

/** In the first process. */
export function runImportsOf(worker: Worker, run: (id: string) => Promise<void>): void {
  worker.on("message", ({ runImport, call }: ToFirst) =>
    run(runImport).then(() => tell(worker, { done: call })),
  );
}

/** In a worker. Returns how to have an import run. */
export function listenToFirst(stop: () => void): (id: string) => Promise<void> {
  const waiting = new Map<number, () => void>();
  let calls = 0;
  process.on("message", (message: ToWorker) => {
    if (message === "stop") return stop();
    waiting.get(message.done)?.();
    waiting.delete(message.done);
  });
  return (id) =>
    new Promise((resolve) => {
      waiting.set(++calls, resolve);
      process.send!({ runImport: id, call: calls } satisfies ToFirst);
    });
}
