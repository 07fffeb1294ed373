import cluster from "node:cluster";
import os from "node:os";

/** Their pools and the first process's must fit PostgreSQL's usual 100 connections. */
export const maxWorkers = 4;
const bytesEach = 2 ** 30;

/** One a core, as far as memory goes. */
function workersThatFit(): number {
  const bytes = Math.min(os.totalmem(), process.constrainedMemory() || Infinity);
  const count = Math.min(os.availableParallelism(), Math.floor(bytes / bytesEach), maxWorkers);
  return Math.max(count, 1);
}

/** The connections of an external database are its owner's to share out, so there the default is one. */
export function workerCount(asked: number | undefined, embedded: boolean): number {
  // Under a process manager's own cluster, this process is a worker already.
  if (!cluster.isPrimary) return 1;
  return asked ?? (embedded ? workersThatFit() : 1);
}
