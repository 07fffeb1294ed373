/** Times the production build against its targets. docs/performance.md gives the method. */
import { startBare } from "./portal/bare";
import { measureCrowd } from "./portal/crowd";
import { measureExport } from "./portal/export";
import { measureMachines } from "./portal/machines";
import { measurePages, pageProbes } from "./portal/pages";
import { measurePdf } from "./portal/pdf";
import { importPrices } from "./portal/prices";
import { measureReports } from "./portal/reports";
import { note, report, withSites } from "./portal/run";
import { measureSizing } from "./portal/sizing";

await withSites(async (install, stops) => {
  const small = await install(10_000);
  const large = await install(100_000);
  const bare = await startBare(small.databaseUrl);
  stops.push(bare.stop);
  note("Two sites are ready: small, of 10,000 quotes, and large, of 100,000.");

  for (const site of [small, large])
    await importPrices(await site.signIn("manager"), 2 * site.quotes);
  await Promise.all([small.settle(), large.settle()]);
  const pages = [await pageProbes(small), await pageProbes(large)];
  const floor = { origin: bare.origin, path: "/", expect: ["Bare page"] };
  report(...(await measurePages(floor, pages)));
  report(await measureSizing(small, floor), await measureSizing(large, floor));
  report(...(await measureReports(large, floor)));
  report(...(await measureMachines(large, floor)));
  report(...(await measurePdf(large, Object.values(pages[1]), floor)));
  report(...(await measureCrowd(large)));
  report(await measureExport(large));
});
