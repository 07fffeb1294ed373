// What a checkout needs before it can run. Plain JavaScript, since nothing is installed yet.
import fs from "node:fs";
import path from "node:path";
import { withLock } from "./lock.js";
import { inRoot, run, step } from "./step.js";

/** @param {string} file */
const readJson = (file) => JSON.parse(fs.readFileSync(inRoot(file), "utf8"));

/** @returns {boolean} */
function dependenciesAreInstalled() {
  const { dependencies, devDependencies } = readJson("package.json");
  return Object.entries({ ...dependencies, ...devDependencies }).every(([name, version]) => {
    const manifest = `node_modules/${name}/package.json`;
    // An alias is written `npm:name@version`.
    const wanted = version.split("@").at(-1);
    return fs.existsSync(inRoot(manifest)) && readJson(manifest).version === wanted;
  });
}

/** @returns {Promise<void>} */
export async function installDependencies() {
  const lock = inRoot(".entraxe/install.lock");
  if (!fs.existsSync(lock) && dependenciesAreInstalled()) return;
  await withLock(lock, async () => {
    if (dependenciesAreInstalled()) return;
    const install = fs.existsSync(inRoot("node_modules")) ? ["install", "--no-save"] : ["ci"];
    const flags = ["--include=dev", "--ignore-scripts", "--no-audit", "--loglevel=error"];
    await run("npm", [...install, ...flags], { shownAs: "install" });
  });
}

/** @returns {Promise<void>} */
function generateClient() {
  return step("lib/platform/database/generated", ["prisma/schema", "package-lock.json"], () =>
    run(process.execPath, ["node_modules/prisma/build/index.js", "generate"]),
  );
}

/**
 * Builds `dist/`: the command line, with the server and its workers, the PDF worker and the readers of `.xls` and of requests.
 * @returns {Promise<void>}
 */
export async function buildCommands() {
  await generateClient();
  await step("dist", ["lib", "scripts/build"], async () => {
    const { build } = await import("esbuild");
    const { outputFiles } = await build({
      absWorkingDir: inRoot(),
      entryPoints: {
        cli: "lib/entry/cli/main.ts",
        worker: "lib/entry/server/worker.ts",
        "pdf-worker": "lib/desk/documents/pdf-worker.ts",
        "xls-process": "lib/formats/files/workbooks/xls-process.ts",
        "request-process": "lib/formats/requests/files/request-process.ts",
      },
      outdir: "dist",
      chunkNames: "chunks/[name]-[hash]",
      bundle: true,
      splitting: true,
      packages: "external",
      platform: "node",
      format: "esm",
      target: "node20",
      logLevel: "error",
      write: false,
    });
    // Another command may be running: chunks go in before the entries, and each file at a stroke.
    outputFiles.sort((a, b) => b.path.length - a.path.length);
    for (const { path: file, contents } of outputFiles) {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(`${file}.new`, contents);
      fs.renameSync(`${file}.new`, file);
    }
    for (const name of fs.readdirSync(inRoot("dist/chunks"))) {
      const file = inRoot("dist/chunks", name);
      if (!outputFiles.some((output) => output.path === file)) fs.rmSync(file);
    }
  });
}

const webSources = ["app", "components", "lib", "next.config.js", "postcss.config.js"];

// Next salts the ids of actions with this key: with a fixed one, a form opened before an upgrade
// can be sent after it. It guards nothing here, since no action closes over a value.
const actionKey = btoa("entraxe: not a secret, 32 bytes.");

/**
 * Builds `.next/`, with webpack because a Turbopack build does not survive packing.
 * @returns {Promise<void>}
 */
export function buildWeb() {
  return step(".next", [...webSources, "package-lock.json"], () =>
    run(process.execPath, ["node_modules/next/dist/bin/next", "build", "--webpack"], {
      shownAs: "build",
      env: {
        // The build loads every page's modules. They get a pool that leads nowhere, never real data.
        DATABASE_URL: "postgresql://build.invalid/none",
        NODE_ENV: "production",
        NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: actionKey,
      },
    }),
  );
}
