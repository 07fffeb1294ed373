// Runs every test, carrying on past a failure, and ends with one line of totals.
import fs from "node:fs";
import { inRoot } from "./build/step.js";
import { buildCommands, installDependencies } from "./build/steps.js";
import { quickTests, runNode, vitest } from "./run-node.js";

await installDependencies();
await buildCommands();

const report = inRoot("test-results/report.json");
let passed = 0;
let failed = 0;

/**
 * @template Report
 * @param {string[]} args
 * @param {(report: Report) => [passed: number, failed: number]} count
 * @returns {Promise<void>}
 */
async function runTests(args, count) {
  fs.rmSync(report, { force: true });
  const succeeded = await runNode(args, { env: { PLAYWRIGHT_JSON_OUTPUT_FILE: report } });
  const counts = fs.existsSync(report) ? count(JSON.parse(fs.readFileSync(report, "utf8"))) : [];
  passed += counts[0] ?? 0;
  // A run can fail outside any test, as when a file does not load.
  failed += Math.max(counts[1] ?? 0, succeeded ? 0 : 1);
}

/** @type {(args: string[]) => Promise<void>} */
const runVitest = (args) =>
  runTests(
    [...args, "--reporter=default", "--reporter=json", `--outputFile.json=${report}`],
    (/** @type {{ numPassedTests: number, numFailedTests: number }} */ totals) => [
      totals.numPassedTests,
      totals.numFailedTests,
    ],
  );

// The one web build, which all the later tests share, takes the time that the first ones leave.
const [built] = await Promise.all([
  runNode(["scripts/build.js", "--web"], { background: true }),
  runVitest(quickTests),
]);
if (built) {
  await runVitest([...vitest, "--project=system"]);
  await runTests(
    ["node_modules/@playwright/test/cli.js", "test", "--reporter=list,json"],
    (/** @type {{ stats: { expected: number, unexpected: number } }} */ { stats }) => [
      stats.expected,
      stats.unexpected,
    ],
  );
} else {
  failed++;
}

console.log(`\n${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
