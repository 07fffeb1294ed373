// The quick loop: format, lint, types, and the unit and integration tests, less those at full size, all at once.
// Arguments narrow the tests to the files whose paths hold them.
import { buildCommands, installDependencies } from "./build/steps.js";
import { runNode, quickTests } from "./run-node.js";

await installDependencies();
await buildCommands();

const checks = {
  format: ["node_modules/prettier/bin/prettier.cjs", "--check", "--cache", "--log-level=warn", "."],
  lint: ["node_modules/eslint/bin/eslint.js", "--cache", "--cache-strategy=content", "."],
  types: ["node_modules/typescript-native/bin/tsc"],
  tests: [...quickTests, "--tags-filter=!full-size", "--reporter=dot", ...process.argv.slice(2)],
};

const results = await Promise.all(
  Object.entries(checks).map(async ([name, args]) => ({ name, passed: await runNode(args) })),
);
console.log(results.map(({ name, passed }) => `${name}: ${passed ? "ok" : "FAILED"}`).join(", "));
process.exitCode = results.every(({ passed }) => passed) ? 0 : 1;
