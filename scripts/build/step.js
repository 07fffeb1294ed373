import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { showStep } from "../../lib/entry/server/progress.js";
import { withLock } from "./lock.js";

const root = fileURLToPath(new URL("../..", import.meta.url));

/** @type {(...names: string[]) => string} */
export const inRoot = (...names) => path.join(root, ...names);

/** @type {(name: string) => string[]} */
function filesUnder(name) {
  const stats = fs.statSync(inRoot(name), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [name] : [];
  return fs
    .readdirSync(inRoot(name))
    .sort()
    .flatMap((child) => filesUnder(`${name}/${child}`));
}

/** @type {(sources: string[]) => string} */
function fingerprint(sources) {
  const hash = createHash("sha1");
  for (const file of sources.flatMap(filesUnder)) {
    hash.update(file).update(fs.readFileSync(inRoot(file)));
  }
  return hash.digest("hex");
}

/**
 * Runs `make` unless the folder `output` was made from these very sources.
 * @param {string} output
 * @param {string[]} sources
 * @param {() => void | Promise<void>} make
 * @returns {Promise<void>}
 */
export async function step(output, sources, make) {
  const stamp = inRoot(output, ".sources");
  const wanted = fingerprint(sources);
  const isFresh = () => fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === wanted;
  if (isFresh()) return;
  await withLock(inRoot(".entraxe", `${path.basename(output)}.lock`), async () => {
    if (isFresh()) return;
    fs.rmSync(stamp, { force: true });
    await make();
    fs.writeFileSync(stamp, wanted);
  });
}

/** @type {(name: "install" | "build") => string} */
function stepLabel(name) {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const locale = (LC_ALL || LC_MESSAGES || LANG)?.startsWith("fr") ? "fr" : "en";
  const file = inRoot("lib/formats/i18n/messages", locale, "system/operations.json");
  return JSON.parse(fs.readFileSync(file, "utf8")).steps[name];
}

/**
 * Runs a tool, and shows what it printed only if it fails. That and the name of its step go to
 * standard error: standard output belongs to the command.
 * @param {string} command
 * @param {string[]} args
 * @param {{ shownAs?: "install" | "build", env?: Record<string, string> }} [options]
 * @returns {Promise<void>}
 */
export async function run(command, args, { shownAs, env } = {}) {
  const tool = spawn(command, args, {
    cwd: root,
    stdio: ["ignore", "pipe", "pipe"],
    shell: command === "npm" && process.platform === "win32",
    env: { ...process.env, ...env, NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1" },
  });
  let output = "";
  for (const stream of [tool.stdout, tool.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => (output += text));
  }
  const ended = once(tool, "close");
  const [code] = await (shownAs
    ? showStep(process.stderr, stepLabel(shownAs), () => ended)
    : ended);
  if (code === 0) return;
  // Written at once: the stream's queue would not outlive the exit.
  fs.writeFileSync(2, `${output}\nFailed: ${[path.basename(command), ...args].join(" ")}\n`);
  process.exit(1);
}
