/** Times the engine on 1,000 seeded duties, beside release 1.0.0's and the brute-force search of the tests. */
import { cpus } from "node:os";
import { checkDrive, makeShelf, sizeDrive, sizesOf, stockParts } from "@/lib/engine";
import { median, quantile } from "./portal/measure";
import { report } from "./portal/run";
import { inRelease } from "./released";
import { bruteForce } from "../unit/engine/brute-force";
import { seededDuties } from "../unit/engine/duties";

const duties = seededDuties(1000, 2027);
const release = await import(inRelease("1.0.0", "lib/engine/index.ts"));

const releaseDuties = duties.map((duty) => release.dutySchema.parse(duty));

function timesOf<Input>(inputs: Input[], run: (input: Input) => unknown): number[] {
  return inputs.map((input) => {
    const start = performance.now();
    run(input);
    return performance.now() - start;
  });
}

/** Milliseconds per input, in a single pass, once 2,000 calls have let the compiler settle. */
function measure<Input>(inputs: Input[], run: (input: Input) => unknown): number[] {
  for (let calls = 0; calls < 2000; calls += inputs.length) timesOf(inputs, run);
  return timesOf(inputs, run);
}

/** The searches take turns, a hundred duties at a time, so that a slow spell hits all alike. */
function inTurns(bruteCount: number) {
  const times = { search: [], released: [], brute: [], searchOfBrute: [] };
  for (let first = 0; first < duties.length; first += 100) {
    const block = duties.slice(first, first + 100);
    const search = timesOf(block, (duty) => sizeDrive(duty));
    times.search.push(...search);
    times.searchOfBrute.push(...search.slice(-bruteCount));
    times.brute.push(...timesOf(block.slice(-bruteCount), bruteForce));
    times.released.push(
      ...timesOf(releaseDuties.slice(first, first + 100), (duty) => release.sizeDrive(duty)),
    );
  }
  return times;
}

inTurns(1);
inTurns(1);
const { search, released, brute, searchOfBrute } = inTurns(20);
const ratio = median(brute) / median(searchOfBrute);

const results = duties.map((duty) => sizeDrive(duty));
const existing = duties.flatMap((duty, i) => {
  const { drivenRpm, centreMm, speedTolerancePct, limit, maxPulleyMm, maxWidthMm, ...service } =
    duty;
  const drive = results[i]!.drives.at(i % 4);
  return drive ? [{ ...service, ...sizesOf(drive) }] : [];
});
const overloaded = existing
  .map((drive) => ({ ...drive, serviceFactor: 4 }))
  .filter((drive) => checkDrive(drive).verdict === "overloaded");
const stuck = duties.filter((_, i) => results[i]!.total === 0);
const meanDrives = results.reduce((sum, { total }) => sum + total, 0) / duties.length;
results.length = 0;

const checking = measure(existing, (drive) => checkDrive(drive));
const curing = measure(overloaded, (drive) => checkDrive(drive));
const shelf = makeShelf(stockParts().map(({ code }) => ({ code })));
const rows = {
  "search, all families": search,
  "search of release 1.0.0": released,
  "search, with prices": measure(duties, (duty) =>
    sizeDrive(duty, { priceOf: (code) => code.length }),
  ),
  "search, with prices and every stock part on the shelf": measure(duties, (duty) =>
    sizeDrive(duty, { priceOf: (code) => code.length, shelf }),
  ),
  "search, nothing fits (with relaxations)": measure(stuck, (duty) => sizeDrive(duty)),
  "brute force (200 of the duties)": brute,
  "check a sound drive": checking,
  "check an overloaded drive (with its cure)": curing,
};

console.log(`Engine, in ms. Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}.`);
console.log(
  `${duties.length} duties, ${Math.round(meanDrives)} drives each on average; nothing fits ${stuck.length}.`,
);
const figure = (ms: number) => Number(ms.toPrecision(3));
console.table(
  Object.fromEntries(
    Object.entries(rows).map(([name, times]) => [
      name,
      { median: figure(median(times)), p95: figure(quantile(times, 0.95)) },
    ]),
  ),
);
const toRelease = (ms: number) => ms / median(released);
const atMost = (target: string, limit: number, found: number) => ({
  target: `${target} at most ${limit}× the release's median search`,
  found: `${figure(found)}×`,
  met: found <= limit,
});
report(
  atMost("the search's median", 1, toRelease(median(search))),
  atMost("the search's p95", 7.5, toRelease(quantile(search, 0.95))),
  {
    target: "brute force at least 150× the search, at the median of the same duties",
    found: `${figure(ratio)}×`,
    met: ratio >= 150,
  },
  atMost("checking a sound drive", 0.05, toRelease(median(checking))),
  atMost("checking an overloaded drive, with its cure,", 0.05, toRelease(median(curing))),
);
