// Runs the real command line in a process of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export interface RunOptions {
  env?: Record<string, string>;
  /** Another copy of the command than this checkout's. */
  bin?: string;
  cwd?: string;
}

const settings =
  /^(DATABASE_URL|APP_URL|AUTH_SECRET|SMTP_URL|MAIL_FROM|TRUST_PROXY|LOG_LEVEL|HOST|PORT|NODE_ENV|ENTRAXE_\w+|VITEST\w*|npm_\w+)$/;

/** This process's environment, less anything that would configure Entraxe. */
export function plainEnvironment(extra: Record<string, string> = {}): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) => !settings.test(name));
  return { ...Object.fromEntries(kept), LC_ALL: "C", ...extra } as unknown as NodeJS.ProcessEnv;
}

export function temporaryFolder(): string {
  return fs.mkdtempSync(path.join(os.tmpdir(), "entraxe-test-"));
}

function spawnEntraxe(args: string[], { env, bin, cwd }: RunOptions) {
  const child = spawn(process.execPath, [bin ?? path.resolve("bin/entraxe.js"), ...args], {
    cwd,
    env: plainEnvironment(env),
    stdio: ["ignore", "pipe", "pipe"],
  });
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  const ended = once(child, "close").then(([code]) => ({ code: code as number | null, ...output }));
  return { child, output, ended };
}

/** Runs a command to its end. */
export function runEntraxe(args: string[], options: RunOptions = {}) {
  return spawnEntraxe(args, options).ended;
}

/** Runs `start` or `demo` on a free port, and returns once it says that it is ready. */
export async function startPortal(args: string[], options: RunOptions = {}) {
  const { child, output, ended } = spawnEntraxe(args, {
    ...options,
    env: { PORT: "0", ...options.env },
  });
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on("data", () => {
      const ready = /ready at (\S+)\n/.exec(output.stdout);
      if (ready) resolve(ready[1]!);
    });
    void ended.then(({ stderr }) => reject(new Error(`Entraxe did not start:\n${stderr}`)));
  });
  return {
    url,
    pid: child.pid!,
    output,
    /** As when the program that read its output has gone. */
    stopReading: () => [child.stdout, child.stderr].forEach((stream) => stream.destroy()),
    stop(signal: NodeJS.Signals = "SIGTERM") {
      child.kill(signal);
      return ended;
    },
  };
}

export type Portal = Awaited<ReturnType<typeof startPortal>>;
