/** Times the engine on 1,000 seeded duties, beside the brute-force search of the tests. */
import { cpus } from "node:os";
import { checkDrive, makeShelf, sizeDrive, sizesOf, stockParts } from "@/lib/engine";
import { bruteForce } from "../unit/engine/brute-force";
import { seededDuties } from "../unit/engine/duties";

const duties = seededDuties(1000, 2027);

/** Milliseconds per input, in a single warm pass. `meanCpu` leaves out the time given to other programs. */
function measure<Input>(inputs: Input[], run: (input: Input) => unknown) {
  inputs.slice(0, 300).forEach((input) => run(input));
  const cpuStart = process.cpuUsage();
  const times = inputs.map((input) => {
    const start = performance.now();
    run(input);
    return performance.now() - start;
  });
  const { user, system } = process.cpuUsage(cpuStart);
  times.sort((a, b) => a - b);
  const at = (share: number) => times[Math.floor(share * (times.length - 1))]!;
  return { median: at(0.5), p95: at(0.95), meanCpu: (user + system) / 1000 / inputs.length };
}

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

const search = measure(duties, (duty) => sizeDrive(duty));
const checking = measure(existing, (drive) => checkDrive(drive));
const curing = measure(overloaded, (drive) => checkDrive(drive));
const sample = duties.slice(0, 50);
const brute = measure(sample, bruteForce);
const ratio = brute.median / measure(sample, (duty) => sizeDrive(duty)).median;
const shelf = makeShelf(stockParts().map(({ code }) => ({ code })));
const rows = {
  "search, all families": search,
  "search, with prices": measure(duties, (duty) =>
    sizeDrive(duty, { priceOf: (code) => code.length }),
  ),
  "search, with prices and every stock part on the shelf": measure(duties, (duty) =>
    sizeDrive(duty, { priceOf: (code) => code.length, shelf }),
  ),
  "search, nothing fits (with relaxations)": measure(stuck, (duty) => sizeDrive(duty)),
  "brute force (first 50 duties)": brute,
  "check a sound drive": checking,
  "check an overloaded drive (with its cure)": curing,
};

console.log(`Engine, in ms. Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}.`);
console.log(
  `${duties.length} duties, ${Math.round(meanDrives)} drives each on average; nothing fits ${stuck.length}.`,
);
console.table(
  Object.fromEntries(
    Object.entries(rows).map(([name, figures]) => [
      name,
      Object.fromEntries(
        Object.entries(figures).map(([key, ms]) => [key, Number(ms.toPrecision(3))]),
      ),
    ]),
  ),
);
console.log(
  `Brute force takes ${ratio.toFixed(0)} times as long, at the median of the same duties.`,
);
for (const [target, met] of [
  ["search median ≤ 2 ms", search.median <= 2],
  ["search at least 150 times quicker than brute force", ratio >= 150],
  ["search p95 ≤ 5 ms", search.p95 <= 5],
  ["check median ≤ 0.03 ms, sound drives", checking.median <= 0.03],
  ["check median ≤ 0.03 ms, overloaded drives with their cure", curing.median <= 0.03],
] as const) {
  console.log(`${met ? "met" : "MISSED"}: ${target}`);
}
