// One of the processes of `workers.ts`. Its settings are in its environment, and its address in its arguments.
import { log } from "@/lib/platform/log";
import { handJobsOver } from "@/lib/platform/long-jobs";
import { servePages } from "./pages";
import { runUntilStopped } from "./stopping";
import { handJobsToMainProcess } from "./worker-messages";

const [host = "", port] = process.argv.slice(2);
handJobsOver(handJobsToMainProcess());

await runUntilStopped(async (stops) => {
  await servePages({ host, port: Number(port) }, false, stops);
  log.debug({ pid: process.pid }, "worker ready");
}).catch((err: unknown) => {
  log.error({ err }, "worker failed");
  process.exitCode = 1;
});
// Next keeps handles open.
process.exit();
