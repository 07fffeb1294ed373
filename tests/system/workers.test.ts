import http from "node:http";
import { expect, test } from "vitest";
import { newDatabase } from "@/tests/support/databases";
import { runEntraxe, type Portal } from "@/tests/support/processes";
import { importPrices, priceList, runMainJob } from "./support/main-job";
import { createAccount, isRunning, portalForTest, setUpCompany } from "./support/installation";

async function start(workers = "2") {
  const env = {
    DATABASE_URL: await newDatabase("empty"),
    ENTRAXE_WORKERS: workers,
    LOG_LEVEL: "debug",
  };
  return portalForTest(["start"], { env });
}

function logged({ output }: Portal, message: string) {
  const lines = output.stderr.split("\n").slice(0, -1);
  return lines.map((line) => JSON.parse(line)).filter(({ msg }) => msg === message);
}

const workersOf = (portal: Portal) => logged(portal, "worker ready").map(({ pid }) => pid);

/** Each on a connection of its own, which the workers take in turn. */
const statusOf = (url: string) =>
  new Promise((resolve) =>
    http
      .get(url, { agent: false }, (response) => resolve(response.resume().statusCode))
      .on("error", () => resolve("refused")),
  );

test("workers share the port and the work, one that dies is replaced, and all stop together", async () => {
  const portal = await start();
  await expect.poll(() => workersOf(portal)).toHaveLength(2);
  const visitor = await setUpCompany(portal);
  const accountId = await createAccount(visitor, "Shared account");
  await importPrices(visitor, priceList);
  await runMainJob(visitor, "Shared account");

  const [lost, kept] = workersOf(portal);
  process.kill(lost, "SIGKILL");
  await expect.poll(() => isRunning(lost)).toBe(false);
  expect(await statusOf(`${portal.url}/api/health`)).toBe(200);
  await expect.poll(() => workersOf(portal)).toHaveLength(3);
  expect(logged(portal, "worker lost")).toMatchObject([{ pid: lost, reason: "SIGKILL" }]);

  // Only the newcomer is left to answer.
  process.kill(kept, "SIGTERM");
  await expect.poll(() => isRunning(kept)).toBe(false);
  expect((await visitor.get(`/accounts/${accountId}`)).text).toContain("Shared account");

  expect((await portal.stop()).code).toBe(0);
  expect(workersOf(portal).filter(isRunning)).toEqual([]);
});

test("the portal stops while a worker is still loading", async () => {
  const portal = await start();
  await expect.poll(() => workersOf(portal)).toHaveLength(2);
  process.kill(workersOf(portal)[0], "SIGKILL");
  await expect.poll(() => logged(portal, "worker lost")).toHaveLength(1);
  expect((await portal.stop()).code).toBe(0);
});

test("workers do not outlive a first process that is killed", async () => {
  const portal = await start();
  await expect.poll(() => workersOf(portal)).toHaveLength(2);
  await portal.stop("SIGKILL");
  await expect.poll(() => workersOf(portal).filter(isRunning)).toEqual([]);
  expect(await statusOf(`${portal.url}/api/health`)).toBe("refused");
});

test("with an external database, the one process serves the pages unless more are asked for", async () => {
  const portal = await start("");
  expect(await statusOf(`${portal.url}/api/health`)).toBe(200);
  await portal.stop();
  expect(workersOf(portal)).toEqual([]);
});

test.each(["0", "5", "two", "1.5"])("%s workers get one line", async (count) => {
  expect(await runEntraxe(["start", "--workers", count])).toEqual({
    code: 2,
    stdout: "",
    stderr: "--workers or ENTRAXE_WORKERS must be a whole number from 1 to 4.\n",
  });
});
