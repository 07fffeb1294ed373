// One of the processes of `workers.ts`. Its settings are in its environment, and its address in its arguments.
import { importer } from "@/lib/desk/imports/importer";
import { log } from "@/lib/platform/log";
import { servePages } from "./pages";
import { runUntilStopped } from "./stopping";
import { listenToFirst } from "./worker-messages";

const [host = "", port] = process.argv.slice(2);
const interruption = new AbortController();
importer.elsewhere = listenToFirst(() => interruption.abort());

await runUntilStopped(async (stops) => {
  await servePages({ host, port: Number(port) }, false, stops);
  log.info({ pid: process.pid }, "worker ready");
}, interruption).catch((err: unknown) => {
  log.error({ err }, "worker failed");
  process.exitCode = 1;
});
// Next and the PDF threads keep handles open.
process.exit();
