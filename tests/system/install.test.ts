// These install the package with npm, and so need its registry or its cache.
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { plainEnvironment } from "@/tests/support/processes";
import {
  createAccount,
  folderForTest,
  portalForTest,
  setUpCompany,
  signIn,
} from "./support/installation";
import { importPrices, partCodes, pdfText, priceList, runMainJob } from "./support/main-job";

const timeout = 1_200_000;

async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  const NODE_OPTIONS = `--require ${JSON.stringify(path.resolve("tests/system/support/reuse-build.cjs"))}`;
  const options = {
    cwd,
    env: plainEnvironment({ NODE_OPTIONS, npm_config_prefer_offline: "true" }),
    maxBuffer: 2 ** 26,
  };
  return (await promisify(execFile)(command, args, options)).stdout.trim();
}

async function packTarball(folder: string): Promise<string> {
  const output = await run(".", "npm", "pack", "--pack-destination", folder);
  return path.join(folder, output.split("\n").at(-1)!);
}

/** A repository of the working files, so that uncommitted changes are tested too. */
async function commitSource(folder: string): Promise<string> {
  const repository = path.join(folder, "entraxe.git");
  const git = (...args: string[]) => run(".", "git", `--git-dir=${repository}`, ...args);
  await git("init", "--bare");
  await git("--work-tree=.", "add", "--all");
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
  await git("--work-tree=.", ...author, "commit", "--no-gpg-sign", "--message=Source");
  return `git+${pathToFileURL(repository)}`;
}

test.each([
  { from: "a tarball", source: packTarball, upgrade: true },
  { from: "a git URL", source: commitSource, upgrade: false },
])("installed from $from, demo and start run through to a PDF", { timeout }, async (way) => {
  const folder = folderForTest();
  const cwd = path.join(folder, "a project");
  fs.mkdirSync(cwd);
  fs.writeFileSync(path.join(cwd, "package.json"), "{}");
  const source = await way.source(folder);
  const install = () => run(cwd, "npm", "install", "--no-audit", source);
  await install();
  const bin = path.join(cwd, "node_modules/.bin/entraxe");
  const options = { bin, cwd, env: { HOME: folder, XDG_DATA_HOME: "" } };

  const demo = await portalForTest(["demo"], options);
  const sales = await signIn(demo.url, { demoRole: "sales" });
  await runMainJob(sales, "Sample Fan Works");
  const [stylesheet] = /\/_next\/[^"]+\.css/.exec((await sales.get("/")).html)!;
  expect((await sales.get(stylesheet)).type).toContain("text/css");
  await demo.stop();

  const portal = await portalForTest(["start"], options);
  expect(portal.output.stdout).toContain(path.join(folder, ".local/share/entraxe"));
  const manager = await setUpCompany(portal);
  await createAccount(manager, "First customer");
  await importPrices(manager, priceList);
  const quote = await runMainJob(manager, "First customer");
  for (const expected of [...partCodes, "175.00", "210.00"]) expect(quote.text).toContain(expected);
  if (!way.upgrade) return;

  // An upgrade replaces the package's whole folder.
  await portal.stop();
  fs.rmSync(path.join(cwd, "node_modules/entraxe"), { recursive: true });
  await install();
  manager.origin = (await portalForTest(["start"], options)).url;
  expect(await pdfText(manager, quote.path)).toBe(quote.text);
});
