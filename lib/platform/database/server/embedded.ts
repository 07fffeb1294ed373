import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import { UserError } from "@/lib/formats/errors";
import { log } from "@/lib/platform/log";
import {
  checkClusterVersion,
  clusterPassword,
  createCluster,
  disownStaleNote,
  notedServer,
  runProgram,
  superuser,
} from "./cluster";
import { connect, siblingUrl } from "./connect";
import { freePort } from "./free-port";
import { spawnProgram } from "./programs";

export interface Database {
  url: string;
  close(): Promise<void>;
}

/** Each process that uses the server holds this lock, shared; the last one out stops the server. */
const usersLock = 0x656e7401;
const startAttempts = 20;
const stillStarting = "57P03";

function serverUrl(cluster: string, port: number): string {
  return `postgresql://${superuser}:${clusterPassword(cluster)}@127.0.0.1:${port}/postgres`;
}

/** Joins the cluster's server, whoever started it, waiting while it recovers from a crash. */
async function join(cluster: string): Promise<pg.Client | undefined> {
  const noted = notedServer(cluster);
  if (!noted) return undefined;
  try {
    const client = await connect(serverUrl(cluster, noted.port));
    await client.query("SELECT pg_advisory_lock_shared($1)", [usersLock]);
    return client;
  } catch (error) {
    if ((error as pg.DatabaseError).code !== stillStarting) return undefined;
    await sleep(100);
    return join(cluster);
  }
}

async function launch(cluster: string, port: number, settings: string[]): Promise<ChildProcess> {
  const logFile = fs.openSync(`${cluster}.log`, "a", 0o600);
  const options = [
    `port=${port}`,
    "listen_addresses=127.0.0.1",
    "unix_socket_directories=",
    "log_checkpoints=off",
    "random_page_cost=1.1",
    ...settings,
  ].flatMap((setting) => ["-c", setting]);
  try {
    // Detached, so that Ctrl-C lets the application finish its requests before the server stops.
    const server = await spawnProgram("postgres", cluster, options, {
      detached: true,
      stdio: ["ignore", logFile, logFile],
    });
    await once(server, "spawn");
    server.unref();
    return server;
  } finally {
    fs.closeSync(logFile);
  }
}

async function joinOrLaunch(
  cluster: string,
  settings: string[],
  port?: number,
): Promise<pg.Client> {
  let server: ChildProcess | undefined;
  for (let attempts = 0; ; await sleep(50)) {
    const client = await join(cluster);
    if (client) return client;
    if (server && server.exitCode === null && server.signalCode === null) continue;
    if (attempts++ === startAttempts) break;
    // A start fails while the children of a killed server are still leaving.
    if (server) await sleep(300);
    disownStaleNote(cluster);
    server = await launch(cluster, port ?? (await freePort(notedServer(cluster)?.port)), settings);
  }
  const lines = fs.readFileSync(`${cluster}.log`, "utf8").trim().split("\n");
  const reason = lines.findLast((line) => /FATAL|PANIC/.test(line)) ?? lines.at(-1) ?? "";
  throw new UserError("operations.postgres.failed", { reason });
}

/**
 * The PostgreSQL server kept in `dataFolder`: created, started or joined as needed, and started
 * again on the same port if it dies. `settings` are extra `name=value` server settings.
 */
export async function openEmbedded(dataFolder: string, settings: string[] = []): Promise<Database> {
  const cluster = path.resolve(dataFolder, "postgres");
  fs.mkdirSync(dataFolder, { recursive: true });
  if (!fs.existsSync(cluster)) await createCluster(cluster);
  checkClusterVersion(cluster);

  let client = await joinOrLaunch(cluster, settings);
  const { port } = client;
  await client.query("CREATE DATABASE entraxe").catch((error: pg.DatabaseError) => {
    const exists = error.code === "42P04" || error.code === "23505";
    if (!exists) throw error;
  });

  let closing = false;
  let recovery = Promise.resolve();
  async function recover(): Promise<void> {
    while (!closing) {
      log.warn("embedded database lost, starting it again");
      try {
        client = await joinOrLaunch(cluster, settings, port);
        return watch();
      } catch (err) {
        log.error({ err }, "embedded database did not start");
        await sleep(1000);
      }
    }
  }
  function watch(): void {
    client.once("end", () => (recovery = recover()));
  }
  watch();

  return {
    url: siblingUrl(serverUrl(cluster, port), "entraxe"),
    async close() {
      closing = true;
      await recovery;
      const last = await client
        .query("SELECT pg_advisory_unlock_shared($1)", [usersLock])
        .then(() => client.query("SELECT pg_try_advisory_lock($1) AS last", [usersLock]))
        .then(({ rows }) => rows[0].last as boolean)
        .catch(() => false);
      if (last) await runProgram("pg_ctl", cluster, ["stop", "--mode=fast"]);
      await client.end();
    },
  };
}
