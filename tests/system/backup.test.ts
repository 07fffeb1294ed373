import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { allRows, newDatabase, query } from "@/tests/support/databases";
import { runEntraxe } from "@/tests/support/processes";
import {
  createAccount,
  embeddedUrl,
  folderForTest,
  manager,
  portalForTest,
  setUpCompany,
  signIn,
} from "./support/installation";
import { partCodes, pdfText, sendQuote } from "./support/main-job";

test("a running portal's embedded data moves to an external server, table for table", async () => {
  const folder = folderForTest();
  const file = path.join(folder, "moving.backup");
  const demo = await portalForTest(["demo", "--data", folder]);
  const data = path.join(folder, "demo");
  expect(await runEntraxe(["backup", file, "--data", data])).toMatchObject({ code: 0, stderr: "" });
  expect((await fetch(`${demo.url}/api/ready`)).status).toBe(200);

  const DATABASE_URL = await newDatabase("empty");
  expect(await runEntraxe(["restore", file], { env: { DATABASE_URL } })).toMatchObject({ code: 0 });
  const original = await allRows(embeddedUrl(data));
  expect(original.Account!.length).toBeGreaterThan(0);
  // An empty database cannot tell which links have been revoked since, and ends them all.
  expect(await allRows(DATABASE_URL)).toEqual({ ...original, Link: [] });
});

test("a restore under a running portal takes effect at once; a damaged one changes nothing", async () => {
  const folder = folderForTest();
  const file = path.join(folder, "nightly.backup");
  const env = { ENTRAXE_DATA: folder };
  const portal = await portalForTest(["start"], { env });
  const visitor = await setUpCompany(portal);
  await createAccount(visitor, "Before the backup");
  await runEntraxe(["backup", file], { env });
  await createAccount(visitor, "After the backup");

  const damaged = path.join(folder, "damaged.backup");
  fs.writeFileSync(damaged, fs.readFileSync(file).subarray(0, -20));
  expect(await runEntraxe(["restore", damaged, "--replace"], { env })).toMatchObject({
    code: 2,
    stderr: `${damaged} is damaged, or is not an Entraxe backup. Nothing was changed.\n`,
  });
  expect((await visitor.get("/accounts")).text).toContain("After the backup");

  expect(await runEntraxe(["restore", file, "--replace"], { env })).toMatchObject({ code: 0 });
  const again = await signIn(portal.url, manager);
  await createAccount(again, "After the restore");
  const { text } = await again.get("/accounts?q=the");
  expect(text.match(/(Before|After) the \w+/g)).toEqual(["After the restore", "Before the backup"]);
});

test("a backup of a mistyped data folder is refused, not written empty", async () => {
  const folder = folderForTest();
  const { code, stderr } = await runEntraxe(["backup", "--data", "typo"], { cwd: folder });
  expect([code, fs.readdirSync(folder)]).toEqual([2, []]);
  expect(stderr).toMatch(/^There is no data in .*typo/);
});

// It holds a made-up company with the worked example in a sent quote and in a draft. Never
// remake it: every later release must open it as it is.
test("a backup of the first schema still opens", async () => {
  const env = { DATABASE_URL: await newDatabase("empty") };
  const restored = await runEntraxe(["restore", "tests/fixtures/backups/first-schema.backup"], {
    env,
  });
  expect(restored).toMatchObject({ code: 0, stderr: "" });
  const visitor = await signIn((await portalForTest(["start"], { env })).url, manager);

  const [sent, draft] = await query(env.DATABASE_URL, `SELECT id FROM "Quote" ORDER BY number`);
  const [design] = await query(env.DATABASE_URL, `SELECT id FROM "Design"`);
  const texts = [
    await pdfText(visitor, `/quotes/${sent.id}`),
    (await visitor.get(`/quotes/${sent.id}/print`)).text,
    (await visitor.get(`/designs/${design.id}`)).text,
  ].map((text) => text.replace(/\s/g, " "));
  for (const text of texts) for (const code of partCodes) expect(text).toContain(code);
  expect(texts[0]).toContain("DEV-2026-00001");
  expect(texts[1]).toContain("210.00");

  const { path: sentNow } = await sendQuote(visitor, await visitor.get(`/quotes/${draft.id}`));
  expect(await pdfText(visitor, sentNow)).toMatch(/DEV-(2026-00002|(?!2026)\d{4}-00001)/);
});
