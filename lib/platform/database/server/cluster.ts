import { randomBytes } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { UserError } from "@/lib/formats/errors";
import { handToServer, majorVersion, openTemporaryFolder, spawnProgram } from "./programs";

const passwordFile = "entraxe.password";
export const superuser = "entraxe";

export async function runProgram(
  program: "initdb" | "pg_ctl",
  cluster: string,
  args: string[],
): Promise<void> {
  const child = await spawnProgram(program, cluster, args, { stdio: ["ignore", "ignore", "pipe"] });
  const [errors, [code]] = await Promise.all([text(child.stderr!), once(child, "close")]);
  if (code !== 0) {
    throw new UserError("operations.postgres.failed", { reason: errors.trim().split("\n")[0]! });
  }
}

/** Made beside its final place and renamed, so that a cluster is either whole or absent. */
export async function createCluster(cluster: string): Promise<void> {
  const password = randomBytes(24).toString("hex");
  const staging = fs.mkdtempSync(`${cluster}-new-`);
  const handover = fs.mkdtempSync(path.join(openTemporaryFolder(), "entraxe-"));
  const handedPassword = path.join(handover, passwordFile);
  try {
    fs.writeFileSync(handedPassword, password, { mode: 0o600 });
    [staging, handedPassword, handover].forEach(handToServer);
    await runProgram("initdb", staging, [
      `--username=${superuser}`,
      `--pwfile=${handedPassword}`,
      "--auth=scram-sha-256",
      "--encoding=UTF8",
      "--locale=C",
      "--locale-provider=builtin",
      "--builtin-locale=C.UTF-8",
    ]);
    fs.writeFileSync(path.join(staging, passwordFile), password, { mode: 0o600, flush: true });
    handToServer(path.join(staging, passwordFile));
    if (!fs.existsSync(cluster)) fs.renameSync(staging, cluster);
  } finally {
    for (const folder of [staging, handover]) fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** PostgreSQL reads only the files of its own major version. */
export function checkClusterVersion(cluster: string): void {
  const found = fs.readFileSync(path.join(cluster, "PG_VERSION"), "utf8").trim();
  const ours = majorVersion();
  if (found !== ours) {
    throw new UserError("operations.postgres.otherVersion", { folder: cluster, found, ours });
  }
}

export function clusterPassword(cluster: string): string {
  return fs.readFileSync(path.join(cluster, passwordFile), "utf8");
}

/** What the server last noted of itself. A server that was killed leaves its note behind. */
export function notedServer(cluster: string): { pid: number; port: number } | undefined {
  try {
    const [pid, , , port] = fs
      .readFileSync(path.join(cluster, "postmaster.pid"), "utf8")
      .split("\n");
    return Number(port) > 0 ? { pid: Number(pid), port: Number(port) } : undefined;
  } catch {
    return undefined;
  }
}

/**
 * After a power cut or a container's restart, another program can have the process number in the
 * old note, and PostgreSQL would take it for a running server. It does pass over its parent's
 * number, and then still checks that no process holds the old server's shared memory.
 */
export function disownStaleNote(cluster: string): void {
  const noted = notedServer(cluster);
  if (!noted) return;
  let status: string;
  try {
    status = fs.readFileSync(`/proc/${noted.pid}/stat`, "utf8");
  } catch {
    return; // No such process, or not Linux: PostgreSQL can judge by itself.
  }
  if (/\(postgres\) [^Z]/.test(status)) return;
  const note = path.join(cluster, "postmaster.pid");
  fs.writeFileSync(note, fs.readFileSync(note, "utf8").replace(/^\d+/, String(process.pid)));
}
