import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { notedServer } from "@/lib/platform/database/server/cluster";
import { connect, siblingUrl } from "@/lib/platform/database/server/connect";
import { newDatabase, query } from "@/tests/support/databases";
import type { Portal } from "@/tests/support/processes";
import {
  createAccount,
  embeddedUrl,
  folderForTest,
  idIn,
  isRunning,
  portalForTest,
  setUpCompany,
} from "./support/installation";
import {
  applyButton,
  draftQuote,
  importPrices,
  partCodes,
  previewPrices,
  priceList,
  runMainJob,
  sendQuote,
} from "./support/main-job";
import type { Visitor } from "./support/visitor";

const account = "Crash customer";
const articles = Array.from({ length: 25_000 }, (_, index) => `ITEM-${100_000 + index}`);
const largeList = `code,price\n${articles.map((code) => `${code},1.50\n`).join("")}`;

/** Keeps several people writing, and notes each write that the portal acknowledged. */
function keepWriting(visitor: Visitor) {
  const acknowledged = { accounts: [] as string[], drafts: [] as string[], sent: [] as string[] };
  let writing = true;
  async function repeat(write: () => Promise<void>) {
    // A request that fails in the crash was never acknowledged.
    while (writing) await write().catch(() => {});
  }
  async function writeAccount() {
    acknowledged.accounts.push(await createAccount(visitor, crypto.randomUUID()));
  }
  async function writeQuote() {
    const draft = await draftQuote(visitor, account);
    acknowledged.drafts.push(idIn(draft.path));
    const { text } = await sendQuote(visitor, draft);
    if (/DEV-\d{4}-\d{5}/.test(text)) acknowledged.sent.push(idIn(draft.path));
  }
  const writers = [writeAccount, writeQuote, writeQuote].map(repeat);
  onTestFinished(() => void (writing = false));
  return {
    acknowledged,
    stop() {
      writing = false;
      return Promise.all(writers);
    },
  };
}

/** Starts a send, a new quote and an import, and holds each just short of its last write. */
async function holdMidway(visitor: Visitor, url: string) {
  const draft = await draftQuote(visitor, account);
  const preview = await previewPrices(visitor, largeList);
  const blocker = await connect(url);
  // The import waits on this twin of its last row, which sets off no trigger.
  await blocker.query(`CREATE UNIQUE INDEX twin ON "Article" (code)`);
  await blocker.query(`BEGIN; LOCK "QuoteEvent" IN SHARE MODE; SET LOCAL session_replication_role = replica;
    INSERT INTO "Article" ("listId", code, key) VALUES (0, '${articles.at(-1)}', '')`);
  const held = Promise.allSettled([
    sendQuote(visitor, draft),
    draftQuote(visitor, account),
    visitor.submit(preview, applyButton),
  ]);
  const writtenByThoseWaiting = `SELECT relname FROM pg_locks JOIN pg_class ON oid = relation
    WHERE granted AND mode = 'RowExclusiveLock' AND cardinality(pg_blocking_pids(pid)) > 0`;
  await expect
    .poll(async () => (await query(url, writtenByThoseWaiting)).map(({ relname }) => relname))
    .toEqual(expect.arrayContaining(["FrozenQuote", "Quote", "Price"]));
  return async () => void (await Promise.all([blocker.end(), held]));
}

async function expectNothingHalfMade(url: string) {
  const quotes = await query(
    url,
    `SELECT status::text, right(number, 5)::int AS number, "netTotal"::text AS total,
       (SELECT count(*)::int FROM "QuoteLine" WHERE "quoteId" = q.id) AS lines,
       EXISTS (SELECT FROM "FrozenQuote" WHERE "quoteId" = q.id) AS frozen,
       ARRAY(SELECT kind FROM "QuoteEvent" WHERE "quoteId" = q.id ORDER BY id) AS events
     FROM "Quote" q ORDER BY 2`,
  );
  for (const [index, quote] of quotes.entries()) {
    expect(quote).toEqual({
      total: "175.00",
      lines: partCodes.length,
      ...(quote.status === "sent"
        ? { status: "sent", number: index + 1, frozen: true, events: ["created", "sent"] }
        : { status: "draft", number: null, frozen: false, events: ["created"] }),
    });
  }
  expect(await query(url, `SELECT FROM "Price"`)).toHaveLength(partCodes.length);
}

const ids = async (url: string, from: string) =>
  (await query(url, `SELECT id FROM ${from}`)).map(({ id }) => id);

/** `kill` returns once its victim is dead, with the way to get a working portal back. */
async function survive(kill: (portal: Portal, folder: string) => Promise<() => Promise<Portal>>) {
  const folder = folderForTest();
  const portal = await portalForTest(["start", "--data", folder, "--workers", "2"]);
  const url = embeddedUrl(folder);
  const visitor = await setUpCompany(portal);
  await createAccount(visitor, account);
  await importPrices(visitor, priceList);

  const { acknowledged, stop } = keepWriting(visitor);
  await expect.poll(() => acknowledged.sent.length).toBeGreaterThan(2);
  const release = await holdMidway(visitor, url);
  const recover = await kill(portal, folder);
  await Promise.all([stop(), release()]);
  const recovered = await recover();
  visitor.origin = recovered.url;
  await expect.poll(async () => (await visitor.get("/api/ready")).status).toBe(200);

  expect(await ids(url, `"Account"`)).toEqual(expect.arrayContaining(acknowledged.accounts));
  expect(await ids(url, `"Quote"`)).toEqual(expect.arrayContaining(acknowledged.drafts));
  expect(await ids(url, `"Quote" WHERE status = 'sent'`)).toEqual(
    expect.arrayContaining(acknowledged.sent),
  );
  // One more quote shows that the interrupted sends used up no number.
  await runMainJob(visitor, account);
  await expectNothingHalfMade(url);
  await importPrices(visitor, largeList);
  expect(await query(url, `SELECT FROM "Price"`)).toHaveLength(partCodes.length + articles.length);

  const { pid } = notedServer(path.join(folder, "postgres"))!;
  expect((await recovered.stop()).code).toBe(0);
  await expect.poll(() => isRunning(pid)).toBe(false);
}

test("the application is killed in the middle of writes", () =>
  survive(async (portal, folder) => {
    await portal.stop("SIGKILL");
    return () => portalForTest(["start", "--data", folder]);
  }));

test("the database is killed in the middle of writes, and the portal recovers by itself", () =>
  survive(async (portal, folder) => {
    const everyProcess = await query(embeddedUrl(folder), "SELECT pid FROM pg_stat_activity");
    for (const { pid } of [notedServer(path.join(folder, "postgres"))!, ...everyProcess]) {
      try {
        process.kill(pid, "SIGKILL");
      } catch {
        // It had already gone.
      }
    }
    return async () => portal;
  }));

test("while an external database is away the portal is alive but not ready, then recovers", async () => {
  const DATABASE_URL = await newDatabase("empty");
  const name = new URL(DATABASE_URL).pathname.slice(1);
  const admin = (sql: string) => query(siblingUrl(DATABASE_URL, "postgres"), sql);
  const portal = await portalForTest(["start"], { env: { DATABASE_URL } });
  const visitor = await setUpCompany(portal);
  const statuses = () =>
    Promise.all(
      ["/api/health", "/api/ready", "/accounts"].map(async (to) => (await visitor.get(to)).status),
    );

  await admin(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await admin(
    `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${name}'`,
  );
  expect(await statuses()).toEqual([200, 503, 500]);
  await admin(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
  expect(await statuses()).toEqual([200, 200, 200]);

  const { stderr } = await portal.stop();
  const entries = stderr
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const { requestId } = entries.find(({ status }) => status === 500);
  expect(entries).toContainEqual(expect.objectContaining({ requestId, err: expect.anything() }));
});
