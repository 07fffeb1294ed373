/** Times this checkout beside release 1.0.0, on the same machine. docs/performance.md gives the method. */
import fs from "node:fs";
import { startPortal, temporaryFolder } from "@/tests/support/processes";
import { Visitor } from "@/tests/system/support/visitor";
import { median, rounded, timed, type Verdict } from "./portal/measure";
import { importPrices } from "./portal/prices";
import { probe } from "./portal/site";
import { priced, sizingPaths } from "./portal/sizing";
import { inRelease } from "./released";

const articles = 200_000;
const [warmCount, timedCount] = [40, 100];

const stops: (() => unknown)[] = [];

async function openDemo(bin?: string) {
  const folder = temporaryFolder();
  stops.push(() => fs.rmSync(folder, { recursive: true }));
  const portal = await startPortal(["demo", "--data", folder], { bin });
  stops.push(portal.stop);
  const manager = new Visitor(portal.url.replace("localhost", "127.0.0.1"));
  await manager.submit(await manager.get("/sign-in"), "demoRole", { demoRole: "manager" });
  const [, account] = /href="\/accounts\/([\da-f-]{36})"/.exec(
    (await manager.get("/accounts?q=C1001")).html,
  );
  return { manager, account, imported: await importPrices(manager, articles) };
}

function against(target: string, limit: number, [then, now]: number[], unit: string): Verdict {
  const found = `${rounded(now / then, 2)}×; ${rounded(now)} ${unit} against ${rounded(then)} ${unit}`;
  return { target, found, met: now <= limit * then };
}

try {
  const sites = [await openDemo(inRelease("bin/entraxe.js")), await openDemo()];
  console.table({ release: sites[0].imported, today: sites[1].imported });
  const times: number[][] = [[], []];
  // Only the duties that both price count.
  for (const duty of sizingPaths(2 * (warmCount + timedCount))) {
    const pair = [];
    for (const { manager, account } of sites)
      pair.push(await timed(probe(manager, `${duty}&account=${account}`)));
    if (!pair.every(({ bytes }) => priced.test(bytes.toString()) && bytes.includes("Recommended")))
      continue;
    pair.forEach(({ ms }, index) => times[index].push(ms));
    if (times[0].length === warmCount + timedCount) break;
  }
  if (times[0].length < warmCount + timedCount)
    throw new Error("Too few duties were priced by both.");
  for (const { met, target, found } of [
    against(
      `importing ${articles} articles, at most 1.3× the release`,
      1.3,
      sites.map(({ imported }) => imported.totalS),
      "s",
    ),
    against(
      "a sizing page at that size, no slower than the release",
      1,
      times.map((all) => median(all.slice(warmCount))),
      "ms",
    ),
  ]) {
    console.log(`${met ? "met" : "MISSED"}: ${target} (${found})`);
  }
} finally {
  while (stops.length > 0) await stops.pop()();
}
