// A restore takes the data back in time, but not what has left the building since.
import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createBatch } from "@/lib/desk/orders/create-batch";
import { queueMail } from "@/lib/desk/mail/queue-mail";
import { retryMail } from "@/lib/desk/mail/outbox";
import { acceptQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { deleteDraft } from "@/lib/desk/quotes/lifecycle/delete-draft";
import { reviseQuote } from "@/lib/desk/quotes/lifecycle/revise-quote";
import { sendQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { issueKey, revokeKey } from "@/lib/entry/api/keys";
import { orderFeed } from "@/lib/entry/api/order-feed";
import { restoreReport } from "@/lib/entry/cli/restore-report";
import { translator } from "@/lib/formats/i18n/translator";
import { issueLink, peekLink, spendLink } from "@/lib/platform/auth/links";
import { closeSession, openSession, sessionActor } from "@/lib/platform/auth/sessions";
import { backup } from "@/lib/platform/database/backup/backup";
import { restore, verifyBackup } from "@/lib/platform/database/backup/restore";
import { db } from "@/lib/platform/database/client";
import { newDatabase, query } from "@/tests/support/databases";
import { makeAccount, makeCompany, makeManager, makeSales } from "@/tests/support/factories";
import { makeOrder } from "@/tests/support/orders";
import { temporaryFolder } from "@/tests/support/processes";
import { makeSentQuote, storedQuote } from "@/tests/support/quotes";
import { sendDueMail } from "@/tests/support/mail/delivery";
import { startSmtp } from "@/tests/support/mail/server";

const url = process.env.DATABASE_URL!;
const folder = temporaryFolder();
const file = path.join(folder, "nightly.backup");
const smtp = await startSmtp((to) => (to === "waiting@example.com" && away ? 451 : undefined));
process.env.SMTP_URL = smtp.url;

const load = async (into, lastNumber?) =>
  restore(into, file, await verifyBackup(file), true, lastNumber);
const report = (restored) => restoreReport(translator("en"), restored);
const invite = async (user) =>
  new URL(await issueLink(db, "invitation", user.id)).searchParams.get("token");
const exportAll = () => createBatch(manager, { source: "waiting", grouping: "lines" });
const serial = async (id) => Number((await storedQuote(id)).number.slice(-5));

let away = true;
let manager, accountId, open, revised, draft, sessions, links, cursor, restored, year;

beforeAll(async () => {
  await makeCompany();
  manager = await makeManager();
  accountId = (await makeAccount()).id;
  const leaver = await makeSales({ email: "leaver@example.com" });
  const forgetful = await makeSales({ email: "forgetful@example.com" });
  [open, revised] = [
    await makeSentQuote(manager, accountId),
    await makeSentQuote(manager, accountId),
  ];
  draft = await reviseQuote(manager, { id: await makeSentQuote(manager, accountId) });
  year = Number((await storedQuote(open)).number.split("-")[1]);
  await issueKey(manager, { name: "Leaked", readsOrders: true });
  sessions = [await openSession(manager.id), await openSession(manager.id)];
  links = [await invite(forgetful), await invite(leaver)];
  for (const name of ["delivered", "waiting"]) {
    await queueMail(db, { recipient: `${name}@example.com`, subject: "S", body: "B" });
  }
  await backup(url, file);

  await sendDueMail();
  await closeSession(sessions[0]);
  await spendLink(db, links[0], ["invitation"]);
  await db.user.update({ where: { id: forgetful.id }, data: { passwordHash: "new" } });
  await db.user.update({ where: { id: leaver.id }, data: { active: false } });
  await makeSales({ email: "newcomer@example.com" });
  await revokeKey(manager, (await db.apiKey.findFirstOrThrow()).id);
  await issueKey(manager, { name: "Fresh", readsOrders: true });
  await sendQuote(manager, { id: await reviseQuote(manager, { id: revised }) });
  await sendQuote(manager, { id: draft });
  await makeOrder(manager, accountId);
  await exportAll();
  cursor = (await orderFeed(new URLSearchParams())).nextCursor;
  restored = await load(url);
  // A second restore must not forget what the first one learnt.
  await load(url);
});

afterAll(async () => {
  await smtp.stop();
  fs.rmSync(folder, { recursive: true });
});

describe("over the data that went on after the backup", () => {
  test("no quote number is given twice", async () => {
    expect(await serial(await makeSentQuote(manager, accountId))).toBe(5);
  });

  test("no revision is given twice, and the gap troubles nothing", async () => {
    expect(await storedQuote(draft)).toMatchObject({ status: "draft", revision: 3 });
    const id = await reviseQuote(manager, { id: revised });
    expect((await storedQuote(id)).revision).toBe(3);
    expect(await deleteDraft(manager, { id })).toBe(revised);
  });

  test("an ERP's cursor finds the next order, and no export number is given twice", async () => {
    await acceptQuote(manager, open, { reference: "PO-2" });
    expect((await orderFeed(new URLSearchParams({ cursor }))).orders).toMatchObject([{ id: open }]);
    await exportAll();
    expect(await db.exportBatch.findMany()).toMatchObject([{ number: 2 }]);
  });

  test("sessions and links that had ended stay ended, and the others go on", async () => {
    expect(await Promise.all(sessions.map(sessionActor))).toEqual([null, manager]);
    expect(await Promise.all(links.map(peekLink))).toEqual([null, expect.anything()]);
  });

  test("each mail leaves once", async () => {
    away = false;
    await retryMail(manager);
    await sendDueMail();
    expect(smtp.received.flatMap(({ to }) => to)).toEqual([
      "delivered@example.com",
      "waiting@example.com",
      // The confirmation of the acceptance above.
      manager.email,
    ]);
  });

  test("what went back is said", () => {
    const number = (serial) => `DEV-${year}-0000${serial}`;
    expect(report(restored).map((line) => line.split(": ").at(-1))).toEqual([
      "Leaked",
      "Fresh",
      "leaver@example.com",
      "forgetful@example.com",
      "newcomer@example.com",
      `${number(2)} r2, ${number(3)} r2, ${number(4)} r1`,
      `${number(2)} r1`,
      "1",
      "1 invitation has ended, and needs a new link.",
    ]);
  });
});

test("an empty database ends all access, holds the mail, and can be told the last number", async () => {
  const empty = await newDatabase("empty");
  const lines = report(await load(empty, { year, last: 41 })).join("\n");
  expect(lines).toMatch(
    /cannot tell.*\n2 invitations have ended.*\nThe links of 2 open quotes.*\n2 waiting messages/,
  );
  expect(await query(empty, `SELECT FROM "Session" UNION ALL SELECT FROM "Link"`)).toEqual([]);
  expect(await query(empty, `SELECT DISTINCT status, cause FROM "Mail"`)).toEqual([
    { status: "failed", cause: "restored" },
  ]);
  expect(await query(empty, `SELECT * FROM "QuoteCounter"`)).toEqual([{ year, last: 41 }]);
});

test("a table that can no longer be read is named, and does not prevent the restore", async () => {
  const broken = await newDatabase("migrated");
  await query(broken, `ALTER TABLE "QuoteCounter" DROP last`);
  expect(await load(broken)).toMatchObject({ unreadable: ["QuoteCounter"] });
});
