import cluster, { type Worker } from "node:cluster";
import { once } from "node:events";
import path from "node:path";
import { renderPdf, renderQuotePdf } from "@/lib/desk/documents/render-pdf";
import { runImport } from "@/lib/desk/imports/run-import";
import { UserError } from "@/lib/formats/errors";
import { packageRoot } from "@/lib/platform/config";
import { log } from "@/lib/platform/log";
import type { Address } from "./http/http";
import type { Stop } from "./stopping";
import { runJobsOf } from "./worker-messages";

const restartMs = 1000;

/** Together these take a seventh off a page. */
const tuning = [
  // A large page then seldom meets a collection of garbage.
  "--min-semi-space-size=32",
  "--max-semi-space-size=32",
  // A page's code is broad and has few loops, so V8 would be slow to optimise it. Later versions lack this flag.
  ...(process.versions.node.startsWith("20.") ? ["--interrupt-budget=8000"] : []),
];

function listening(worker: Worker): Promise<unknown> {
  return new Promise((resolve, reject) => {
    worker.once("listening", resolve);
    worker.once("exit", () => reject(new UserError("operations.server.workerFailed")));
  });
}

/** Serves the pages from `count` processes, which take connections in turn. One that dies is replaced. */
export async function startWorkers(count: number, address: Address, stops: Stop[]): Promise<void> {
  const exec = path.join(packageRoot(), "dist/worker.js");
  cluster.setupPrimary({
    exec,
    args: [address.host, String(address.port)],
    execArgv: [...tuning, ...process.execArgv],
    serialization: "advanced",
  });
  const running = new Set<Worker>();
  let stopping = false;

  function replace(pid: number | undefined, reason: string): void {
    if (stopping) return;
    log.error({ pid, reason }, "worker lost");
    start();
  }

  function start(): Worker {
    const worker = cluster.fork();
    running.add(worker);
    runJobsOf(worker, { runImport, renderPdf, renderQuotePdf });
    worker.on("error", (err) => log.warn({ err }, "worker unreachable"));
    return worker.once("exit", (code, signal) => {
      running.delete(worker);
      // Ctrl-C reaches every process at once, and a worker may be the first to end.
      setTimeout(() => replace(worker.process.pid, signal ?? `exit ${code}`), restartMs);
    });
  }

  stops.push(async () => {
    stopping = true;
    const ends = [...running].map((worker) => {
      // Not a message, which a worker that is still loading would miss.
      worker.process.kill("SIGTERM");
      return once(worker, "exit");
    });
    await Promise.all(ends);
  });
  await Promise.all(Array.from({ length: count }, () => listening(start())));
}
