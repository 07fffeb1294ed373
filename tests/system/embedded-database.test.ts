import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { notedServer } from "@/lib/platform/database/server/cluster";
import { openEmbedded } from "@/lib/platform/database/server/embedded";
import { query } from "@/tests/support/databases";
import { temporaryFolder } from "@/tests/support/processes";

// A temporary folder is private (0700), like root's home.
const parent = temporaryFolder();
const folder = path.join(parent, "données d’essai");
const cluster = path.join(folder, "postgres");

afterAll(() => fs.rmSync(parent, { recursive: true }));

test("it runs under a private folder, in UTF-8, on loopback and behind a password", async () => {
  const { url, close } = await openEmbedded(folder);
  try {
    expect(
      await query(url, "SELECT upper('é') AS upper, current_setting('listen_addresses') AS host"),
    ).toEqual([{ upper: "É", host: "127.0.0.1" }]);
    const wrongPassword = Object.assign(new URL(url), { password: "wrong" }).href;
    await expect(query(wrongPassword, "SELECT 1")).rejects.toMatchObject({ code: "28P01" });
    expect(fs.statSync(parent).mode & 0o777).toBe(0o700);
  } finally {
    await close();
  }
});

test("two users share one server, and the last to leave stops it", async () => {
  const [first, second] = await Promise.all([openEmbedded(folder), openEmbedded(folder)]);
  expect(second.url).toBe(first.url);
  await first.close();
  expect(await query(second.url, "SELECT 1 AS n")).toEqual([{ n: 1 }]);
  await second.close();
  await expect(query(second.url, "SELECT 1")).rejects.toMatchObject({ code: "ECONNREFUSED" });
});

test("a killed server comes back at the same address, with what was committed", async () => {
  const { url, close } = await openEmbedded(folder);
  try {
    await query(url, "CREATE TABLE kept AS SELECT 42 AS n");
    const { pid } = notedServer(cluster)!;
    process.kill(pid, "SIGKILL");
    await expect.poll(() => notedServer(cluster)?.pid ?? pid, { timeout: 40_000 }).not.toBe(pid);
    await expect
      .poll(() => query(url, "SELECT n FROM kept"), { timeout: 40_000 })
      .toEqual([{ n: 42 }]);
  } finally {
    await close();
  }
});

test.runIf(process.platform === "linux")(
  "it starts when another program has taken a dead server's process number",
  async () => {
    const first = await openEmbedded(folder);
    const file = path.join(cluster, "postmaster.pid");
    const note = fs.readFileSync(file, "utf8");
    await first.close();
    const { uid, gid } = fs.statSync(cluster);
    const bystander = spawn("sleep", ["300"], { uid, gid, cwd: "/" });
    onTestFinished(() => void bystander.kill());
    fs.writeFileSync(file, note.replace(/^\d+/, String(bystander.pid)));
    fs.chownSync(file, uid, gid);

    const { url, close } = await openEmbedded(folder);
    expect(await query(url, "SELECT 1 AS n").finally(close)).toEqual([{ n: 1 }]);
    expect(bystander.signalCode).toBeNull();
  },
);

test("a folder of another major version is left as it is, with what to do", async () => {
  const old = path.join(parent, "old/postgres");
  fs.mkdirSync(old, { recursive: true });
  fs.writeFileSync(path.join(old, "PG_VERSION"), "17\n");
  await expect(openEmbedded(path.dirname(old))).rejects.toMatchObject({
    key: "operations.postgres.otherVersion",
    values: { folder: old, found: "17" },
  });
  expect(fs.readdirSync(old)).toEqual(["PG_VERSION"]);
});
