import { afterAll, beforeAll, expect, it } from "vitest";
import { db } from "@/lib/platform/database/client";
import { listMail, retryMail } from "@/lib/desk/mail/outbox";
import { queueMail } from "@/lib/desk/mail/queue-mail";
import { startMailWorker } from "@/lib/desk/mail/worker";
import { inviteStaff } from "@/lib/desk/users/invite";
import { requestReset, setPasswordByLink } from "@/lib/desk/users/passwords";
import { makeCompany, makeManager } from "../../support/factories";
import { startSmtp } from "../../support/smtp";

const refusals = new Map([
  ["busy@example.com", [451]],
  ["gone@example.com", [550]],
]);
const smtp = await startSmtp((address) => refusals.get(address)?.shift());
process.env.SMTP_URL = smtp.url;

let manager, stopWorker;
const receivedBy = (address) => smtp.received.filter(({ to }) => to.includes(address));
const reaches = (recipient, state) =>
  expect
    .poll(() => db.mail.findFirst({ where: { recipient } }), { timeout: 45_000 })
    .toMatchObject(state);
const queue = (recipient, subject = "Subject") =>
  queueMail(db, { recipient, subject, body: "Body" });

beforeAll(async () => {
  await makeCompany();
  manager = await makeManager({ email: "boss@example.com" });
  stopWorker = await startMailWorker(1);
});

afterAll(async () => {
  await stopWorker();
  await smtp.stop();
});

it("mails an invitation whose link works, and is readable nowhere else", async () => {
  const email = "new@example.com";
  const outcome = await inviteStaff(manager, { name: "New", email, role: "sales", locale: "en" });
  const waiting = await db.mail.findMany();
  await reaches(email, { status: "sent", sealedBody: "" });
  const [, token] = /set-password\?token=([\w-]+)/.exec(receivedBy(email)[0].text);
  expect(JSON.stringify([outcome, waiting])).not.toContain(token);
  expect(await setPasswordByLink(token, "a long password")).toBe(
    (await db.user.findUnique({ where: { email } })).id,
  );
});

it("mails a reset to a known address only, and limits both alike", async () => {
  for (const email of ["boss@example.com", "stranger@example.com"]) {
    for (let n = 0; n < 3; n++) await requestReset(email, "a");
    await expect(requestReset(email, "a")).rejects.toMatchObject({ key: "auth.tooMany" });
  }
  expect(await db.mail.count({ where: { recipient: "boss@example.com" } })).toBe(3);
  expect(await db.mail.count({ where: { recipient: "stranger@example.com" } })).toBe(0);
});

it("tries again after a passing refusal", async () => {
  await queue("busy@example.com");
  await reaches("busy@example.com", { status: "sent", attempts: 2 });
  expect(receivedBy("busy@example.com")).toHaveLength(1);
});

it("shows a final refusal to the manager, who can send the mail again", async () => {
  await queue("gone@example.com");
  await reaches("gone@example.com", { status: "failed" });
  const [failed] = (await listMail(manager, { status: "failed" })).items;
  expect(failed.lastError).toContain("550");
  await retryMail(manager, failed.id);
  await reaches("gone@example.com", { status: "sent" });
});

it("keeps a line break in a subject from becoming a header", async () => {
  await queue("plain@example.com", "Hello\r\nBcc: other@example.com");
  await reaches("plain@example.com", { status: "sent" });
  const [{ to, text }] = receivedBy("plain@example.com");
  expect(to).toEqual(["plain@example.com"]);
  expect(text).not.toMatch(/^Bcc:/m);
});

it("queues nothing when the change is rolled back", async () => {
  const failing = db.$transaction(async (tx) => {
    await queueMail(tx, { recipient: "never@example.com", subject: "S", body: "B" });
    throw new Error("rolled back");
  });
  await expect(failing).rejects.toThrow("rolled back");
  expect(await db.mail.count({ where: { recipient: "never@example.com" } })).toBe(0);
});
