/** Times the production build against its targets. docs/performance.md gives the method. */
import fs from "node:fs";
import os from "node:os";
import { temporaryFolder } from "@/tests/support/processes";
import { startBare } from "./portal/bare";
import { measureCrowd } from "./portal/crowd";
import { measureExport } from "./portal/export";
import type { Verdict } from "./portal/measure";
import { measurePages, pageProbes } from "./portal/pages";
import { measurePdf } from "./portal/pdf";
import { importPrices } from "./portal/prices";
import { openSite, type Stop } from "./portal/site";
import { measureSizing } from "./portal/sizing";

const stops: Stop[] = [];

async function stopAll() {
  while (stops.length > 0) await stops.pop()();
}

function note(text: string) {
  console.log(`[${Math.round(process.uptime())} s, load ${os.loadavg()[0].toFixed(1)}] ${text}`);
}

function report(...verdicts: Verdict[]) {
  for (const { met, target, found } of verdicts) {
    note(`${met ? "met" : "MISSED"}: ${target} (${found})`);
  }
}

function install(quotes: number) {
  const folder = temporaryFolder();
  stops.push(() => fs.rmSync(folder, { recursive: true }));
  return openSite(folder, quotes, stops);
}

process.once("SIGINT", () => stopAll().finally(() => process.exit(130)));
try {
  const [cpus, memoryGb] = [os.cpus(), Math.round(os.totalmem() / 2 ** 30)];
  note(`Portal. Node ${process.version}, ${cpus.length} × ${cpus[0].model}, ${memoryGb} GB.`);
  const small = await install(10_000);
  const large = await install(100_000);
  const bare = await startBare(small.databaseUrl);
  stops.push(bare.stop);
  note("Two sites are ready: small, of 10,000 quotes, and large, of 100,000.");

  for (const site of [small, large])
    await importPrices(await site.signIn("manager"), 2 * site.quotes);
  await Promise.all([small.settle(), large.settle()]);
  const pages = [await pageProbes(small), await pageProbes(large)];
  report(...(await measurePages({ origin: bare.origin, path: "/", expect: ["Bare page"] }, pages)));
  report(await measureSizing(small), await measureSizing(large));
  report(...(await measurePdf(large, Object.values(pages[1]))));
  report(await measureCrowd(large));
  report(await measureExport(large));
} finally {
  await stopAll();
}
