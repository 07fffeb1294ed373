import fs from "node:fs";
import os from "node:os";
import { temporaryFolder } from "@/tests/support/processes";
import type { Verdict } from "./measure";
import { openSite, type Site, type Stop } from "./site";

type Install = (quotes: number, root?: string) => Promise<Site>;

export function note(text: string) {
  console.log(`[${Math.round(process.uptime())} s, load ${os.loadavg()[0].toFixed(1)}] ${text}`);
}

export function report(...verdicts: Verdict[]) {
  for (const { met, target, found } of verdicts) {
    note(`${met ? "met" : "MISSED"}: ${target} (${found})`);
  }
}

/** Stops whatever `work` installed or pushed onto `stops`, however the run ends. */
export async function withSites(work: (install: Install, stops: Stop[]) => Promise<void>) {
  const stops: Stop[] = [];
  let stopping: Promise<void>;
  const stopAll = () =>
    (stopping ??= (async () => {
      while (stops.length > 0) await stops.pop()();
    })());
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.on(signal, () => stopAll().finally(() => process.exit(130)));
  }
  const [cpus, memoryGb] = [os.cpus(), Math.round(os.totalmem() / 2 ** 30)];
  note(`Node ${process.version}, ${cpus.length} × ${cpus[0].model}, ${memoryGb} GB.`);
  try {
    await work((quotes, root) => {
      const folder = temporaryFolder();
      stops.push(() => fs.rmSync(folder, { recursive: true }));
      return openSite(folder, quotes, stops, root);
    }, stops);
  } finally {
    await stopAll();
  }
}
