import { once } from "node:events";
import { log } from "@/lib/platform/log";

export type Stop = () => Promise<void>;

/** Runs what `start` starts until a signal ends it, then stops its parts in reverse order. */
export async function runUntilStopped(
  start: (stops: Stop[], signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const interruption = new AbortController();
  const { signal } = interruption;
  // `on`, not `once`: under npm, one Ctrl-C arrives twice.
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(name, () => interruption.abort());
  // When nobody reads the log any more, logging that a line was lost would never end.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  const stops: Stop[] = [];
  try {
    await start(stops, signal);
    if (!signal.aborted) await once(signal, "abort");
    log.info({ pid: process.pid }, "stopping");
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    for (const stop of stops.reverse()) {
      await stop().catch((err: unknown) => log.error({ err }, "failed to stop cleanly"));
    }
  }
}
