import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { notedServer } from "@/lib/platform/database/server/cluster";
import { withConnection } from "@/lib/platform/database/server/connect";
import { freePort } from "@/lib/platform/database/server/free-port";
import { allRows, newDatabase, query } from "@/tests/support/databases";
import { runEntraxe } from "@/tests/support/processes";
import {
  createAccount,
  folderForTest,
  isRunning,
  manager,
  portalForTest,
  printedLink,
  setUpCompany,
  signIn,
} from "./support/installation";
import { Visitor } from "./support/visitor";

test("a first start prints a one-time link; Ctrl-C stops everything; a restart keeps it all", async () => {
  const folder = folderForTest();
  const first = await portalForTest(["start", "--data", folder], { env: { ENTRAXE_DEMO: "1" } });
  const link = printedLink(first.output.stdout)!;
  const visitor = await setUpCompany(first);
  const stranger = new Visitor(first.url);
  expect((await stranger.get(link)).html).not.toContain('name="company"');
  expect((await stranger.get("/sign-in")).html).not.toContain("demoRole");
  const accountId = await createAccount(visitor, "Kept account");

  const server = notedServer(path.join(folder, "postgres"))!;
  const { code, stderr } = await first.stop("SIGINT");
  expect(code).toBe(0);
  await expect.poll(() => isRunning(server.pid)).toBe(false);

  const entries = stderr
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(entries).toContainEqual(
    expect.objectContaining({ method: "POST", path: "/setup", requestId: expect.any(String) }),
  );
  expect(stderr).not.toContain(new URL(link).searchParams.get("token"));
  expect(stderr).not.toContain(manager.password);

  const second = await portalForTest(["start"], { env: { ENTRAXE_DATA: folder } });
  expect(printedLink(second.output.stdout)).toBeUndefined();
  visitor.origin = second.url;
  expect((await visitor.get(`/accounts/${accountId}`)).text).toContain("Kept account");

  // It still serves, and still stops, once its log has no reader.
  second.stopReading();
  for (const path of ["/", "/accounts"]) expect((await visitor.get(path)).status).toBe(200);
  expect((await second.stop()).code).toBe(0);
});

test.each(["1", "2"])("a request under way is finished before %s workers stop", async (workers) => {
  const DATABASE_URL = await newDatabase("empty");
  const portal = await portalForTest(["start", "--workers", workers], { env: { DATABASE_URL } });
  const visitor = await setUpCompany(portal);
  await withConnection(DATABASE_URL, async (blocker) => {
    await blocker.query(`BEGIN; LOCK "Account"`);
    const page = visitor.get("/accounts");
    const waiting = `SELECT FROM pg_locks WHERE NOT granted AND relation = '"Account"'::regclass`;
    await expect.poll(() => query(DATABASE_URL, waiting)).not.toEqual([]);
    const stopped = portal.stop();
    await expect.poll(() => portal.output.stderr).toContain("stopping");
    await blocker.query("COMMIT");
    expect((await page).status).toBe(200);
    expect((await stopped).code).toBe(0);
  });
});

test("pages and scripts are compressed as the browser asks", async () => {
  const portal = await portalForTest(["start"], {
    env: { DATABASE_URL: await newDatabase("empty") },
  });
  const page = printedLink(portal.output.stdout)!;
  const script = new URL(/src="(\/_next[^"]+)"/.exec(await (await fetch(page)).text())![1]!, page);
  for (const [url, words] of [
    [page, "</html>"],
    [script, "function"],
  ]) {
    for (const encoding of ["br", "gzip", "identity"]) {
      const response = await fetch(url, { headers: { "accept-encoding": encoding } });
      expect(response.headers.get("content-encoding") ?? "identity").toBe(encoding);
      expect(await response.text()).toContain(words);
    }
  }
});

test("a taken port gets one line, before anything is created", async () => {
  const port = await freePort();
  const squatter = createServer().listen(port, "127.0.0.1");
  onTestFinished(() => void squatter.close());
  await once(squatter, "listening");
  const folder = folderForTest();
  expect(await runEntraxe(["start", "--port", String(port), "--data", folder])).toEqual({
    code: 2,
    stdout: "",
    stderr: `Port ${port} is already in use. Choose another with --port or PORT.\n`,
  });
  expect(fs.readdirSync(folder)).toEqual([]);
});

test("an unreachable database gets one line, without its password", async () => {
  const port = await freePort();
  const DATABASE_URL = `postgresql://someone:hush@127.0.0.1:${port}/entraxe`;
  expect(await runEntraxe(["start"], { env: { DATABASE_URL, PORT: "0" } })).toEqual({
    code: 2,
    stdout: "",
    stderr: `Cannot connect to the database in DATABASE_URL: connect ECONNREFUSED 127.0.0.1:${port}\n`,
  });
});

test("a data folder that cannot be made gets one line", async () => {
  const file = path.join(folderForTest(), "file");
  fs.writeFileSync(file, "");
  expect(await runEntraxe(["start", "--port", "0", "--data", file])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^The embedded PostgreSQL failed: .*file'\n$/),
  });
});

test("the demo keeps to loopback and to its own data, whatever the environment says", async () => {
  const DATABASE_URL = await newDatabase("empty");
  const folder = folderForTest();
  const demo = await portalForTest(["demo", "--data", folder], {
    env: { DATABASE_URL, HOST: "127.0.0.2", APP_URL: "https://quotes.example.com" },
  });
  expect(demo.output.stderr).toBe("");
  expect(demo.output.stdout).toMatch(/^(\w[\w ]+…\n){4}\nEntraxe is ready at/);
  expect(new URL(demo.url).hostname).toBe("localhost");
  await signIn(demo.url, { demoRole: "sales" });
  await expect(fetch(demo.url.replace("localhost", "127.0.0.2"))).rejects.toThrow();
  expect(await allRows(DATABASE_URL)).toEqual({});
  expect(fs.readdirSync(folder)).toEqual(["demo"]);
});

test("a manager who is locked out gets back in from the command line", async () => {
  const folder = folderForTest();
  const portal = await portalForTest(["start", "--data", folder]);
  await setUpCompany(portal);
  const visitor = new Visitor(portal.url);
  const form = await visitor.get("/sign-in");
  await expect
    .poll(async () => {
      const attempt = { ...manager, password: "not the password" };
      return (await visitor.submit(form, 'name="email"', attempt)).text;
    })
    .toContain("Too many");

  const env = { ENTRAXE_DATA: folder, APP_URL: portal.url };
  expect(await runEntraxe(["reset-manager", "nobody@example.com"], { env })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("nobody@example.com"),
  });
  const link = printedLink((await runEntraxe(["reset-manager", manager.email], { env })).stdout)!;
  expect(new URL(link).origin).toBe(portal.url);
  const password = "another long password";
  await visitor.submit(await visitor.get(link), 'name="password"', { password });
  await signIn(portal.url, { email: manager.email, password });
});
