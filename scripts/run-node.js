import { spawn } from "node:child_process";
import { once } from "node:events";
import os from "node:os";
import { inRoot } from "./build/step.js";

export const vitest = ["node_modules/vitest/vitest.mjs", "run"];
export const quickTests = [...vitest, "--project=unit", "--project=integration"];

/**
 * Runs a script with its output shown, and says whether it succeeded.
 * @param {string[]} args
 * @param {{ env?: Record<string, string>, background?: boolean }} [options]
 * @returns {Promise<boolean>}
 */
export async function runNode(args, { env, background } = {}) {
  const child = spawn(process.execPath, args, {
    cwd: inRoot(),
    env: { ...process.env, ...env },
    stdio: "inherit",
  });
  if (background) os.setPriority(child.pid ?? 0, os.constants.priority.PRIORITY_LOW);
  const [code] = await once(child, "exit");
  return code === 0;
}
