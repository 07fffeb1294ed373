/** Times this checkout beside release 1.0.0, on the same machine. docs/performance.md gives the method. */
import { read, signInReaders } from "./portal/crowd";
import { median, rounded, timed, type Verdict } from "./portal/measure";
import { importPrices } from "./portal/prices";
import { report, withSites } from "./portal/run";
import { probe, type Site } from "./portal/site";
import { priced, sizingPaths } from "./portal/sizing";
import { inRelease } from "./released";

const articles = 200_000;
const [warmCount, timedCount] = [40, 100];
const [warmS, turnS, turns] = [15, 15, 4];

function compared([then, now]: number[], unit: string): string {
  return `${rounded(now / then, 2)}×; ${rounded(now)} ${unit} against ${rounded(then)} ${unit}`;
}

async function compareImport(sites: Site[]): Promise<Verdict> {
  const times = [];
  for (const site of sites) {
    times.push((await importPrices(await site.signIn("manager"), articles)).totalS);
    await site.settle();
  }
  return {
    target: `importing ${articles} articles, at most 1.3× the release`,
    found: compared(times, "s"),
    met: times[1] <= 1.3 * times[0],
  };
}

async function compareSizing(sites: Site[]): Promise<Verdict> {
  const sellers = [];
  for (const site of sites) {
    const [{ id }] = await site.sql(`SELECT id FROM "Account" WHERE reference = 'C1001'`);
    sellers.push({ sales: await site.signIn("sales1"), account: id });
  }
  const times: number[][] = [[], []];
  // Only the duties that both price count.
  for (const duty of sizingPaths(2 * (warmCount + timedCount))) {
    const pair = [];
    for (const { sales, account } of sellers)
      pair.push(await timed(probe(sales, `${duty}&account=${account}`)));
    if (!pair.every(({ bytes }) => priced.test(bytes.toString()) && bytes.includes("Recommended")))
      continue;
    pair.forEach(({ ms }, index) => times[index].push(ms));
    if (times[0].length === warmCount + timedCount) break;
  }
  if (times[0].length < warmCount + timedCount)
    throw new Error("Too few duties were priced by both.");
  const medians = times.map((all) => median(all.slice(warmCount)));
  return {
    target: "a sizing page at that size, no slower than the release",
    found: compared(medians, "ms"),
    met: medians[1] <= medians[0],
  };
}

/** The two take turns, so that a slow spell hits both. */
async function compareCrowds(sites: Site[]): Promise<Verdict> {
  const crowds = [];
  for (const site of sites) crowds.push(await signInReaders(site));
  const pagesPerS = [0, 0];
  const errors = [0, 0];
  for (let turn = -1; turn < turns; turn++) {
    for (const [index, users] of crowds.entries()) {
      const run = await read(users, turn < 0 ? warmS : turnS);
      // The requests that were under way when the run ended must not slow the other's turn.
      await Promise.all(users.map(([first]) => timed(first)));
      if (turn < 0) continue;
      pagesPerS[index] += run.times.length / (turns * turnS);
      errors[index] += run.errors;
    }
  }
  return {
    target: "50 users get 1.7× the release's pages a second",
    found: `${compared(pagesPerS, "a second")}; ${errors[1]} errors against ${errors[0]}`,
    met: errors[1] === 0 && pagesPerS[1] >= 1.7 * pagesPerS[0],
  };
}

await withSites(async (install) => {
  const sites = [await install(10_000, inRelease("1.0.0")), await install(10_000)];
  report(await compareCrowds(sites));
  report(await compareImport(sites));
  report(await compareSizing(sites));
});
