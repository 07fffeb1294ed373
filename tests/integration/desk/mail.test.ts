import { afterEach, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { claimMail } from "@/lib/desk/mail/claim";
import { deliver } from "@/lib/desk/mail/deliver";
import { cancelMail, countTurnedAway, listMail, retryMail } from "@/lib/desk/mail/outbox";
import { queueMail } from "@/lib/desk/mail/queue-mail";
import { startMailWorker } from "@/lib/desk/mail/worker";
import { quoteAttachments } from "@/lib/desk/quotes/delivery/mail-files";
import { inviteStaff, renewLink } from "@/lib/desk/users/invite";
import { requestReset, setPasswordByLink } from "@/lib/desk/users/passwords";
import { db } from "@/lib/platform/database/client";
import { makeCertificate } from "@/tests/support/mail/certificate";
import { makeCompany, makeManager, makeSales } from "@/tests/support/factories";
import { sendDueMail, smtpForTest } from "@/tests/support/mail/delivery";

const hourMs = 3_600_000;
const later = (ms) => new Date(Date.now() + ms);
const stored = (recipient) => db.mail.findFirstOrThrow({ where: { recipient } });
const queue = (recipient, subject = "Subject") =>
  queueMail(db, { recipient, subject, body: "Body" });
let manager;

beforeAll(async () => {
  await makeCompany();
  manager = await makeManager({ email: "boss@example.com" });
});

afterEach(async () => {
  vi.unstubAllEnvs();
  await db.mail.deleteMany();
});

it("mails an invitation whose link works, and is readable nowhere else", async () => {
  const smtp = await smtpForTest();
  const email = "new@example.com";
  const outcome = await inviteStaff(manager, { name: "New", email, role: "sales", locale: "en" });
  const waiting = await db.mail.findMany();
  await sendDueMail();
  expect(await stored(email)).toMatchObject({ status: "sent", sealedBody: "" });
  const [, token] = /set-password\?token=([\w-]+)/.exec(smtp.received[0].text);
  expect(JSON.stringify([outcome, waiting])).not.toContain(token);
  expect(await setPasswordByLink(token, "a long password")).toBe(
    (await db.user.findUnique({ where: { email } })).id,
  );
});

it("mails a reset to a known address only, and limits both alike", async () => {
  await smtpForTest();
  for (const email of ["boss@example.com", "stranger@example.com"]) {
    await Promise.all([1, 2, 3].map(() => requestReset(email, "a")));
    await expect(requestReset(email, "a")).rejects.toMatchObject({ key: "auth.tooMany" });
  }
  expect(await db.mail.count({ where: { recipient: "boss@example.com" } })).toBe(3);
  expect(await db.mail.count({ where: { recipient: "stranger@example.com" } })).toBe(0);
});

it("mails no link that has been replaced or has expired", async () => {
  const smtp = await smtpForTest();
  const { id } = await makeSales();
  await renewLink(manager, id);
  await renewLink(manager, id);
  await sendDueMail();
  await renewLink(manager, id);
  await sendDueMail(later(3 * hourMs));
  expect(smtp.received).toHaveLength(1);
  const ended = { status: "cancelled", cause: "linkEnded" };
  const mails = await db.mail.findMany({ orderBy: { createdAt: "asc" } });
  expect(mails).toMatchObject([ended, { status: "sent" }, ended]);
});

it("keeps a line break in a subject from becoming a header", async () => {
  const smtp = await smtpForTest();
  await queue("plain@example.com", "Hello\r\nBcc: other@example.com");
  await sendDueMail();
  expect(smtp.received[0].to).toEqual(["plain@example.com"]);
  expect(smtp.received[0].text).not.toMatch(/^Bcc:/m);
});

it("queues nothing when the change is rolled back", async () => {
  await smtpForTest();
  const failing = db.$transaction(async (tx) => {
    await queueMail(tx, { recipient: "never@example.com", subject: "S", body: "B" });
    throw new Error("rolled back");
  });
  await expect(failing).rejects.toThrow("rolled back");
  expect(await db.mail.count()).toBe(0);
});

describe("a mail that does not get through", () => {
  it("is tried again after a passing refusal, when its time has come", async () => {
    const codes = [451];
    const smtp = await smtpForTest(() => codes.shift());
    await queue("busy@example.com");
    await sendDueMail();
    expect(await claimMail()).toBeUndefined();
    await sendDueMail(later(31_000));
    expect(await stored("busy@example.com")).toMatchObject({ status: "sent", attempts: 2 });
    expect(smtp.received).toHaveLength(1);
  });

  it("waits out a server that is away for a long weekend", async () => {
    await (await smtpForTest()).stop();
    await queue("patient@example.com");
    let mail = await stored("patient@example.com");
    while (mail.status === "queued") {
      await sendDueMail(mail.retryAt ?? new Date());
      mail = await stored("patient@example.com");
    }
    expect(mail).toMatchObject({ status: "failed", lastError: expect.stringMatching(/REFUSED/) });
    expect((mail.retryAt - mail.createdAt) / hourMs).toBeGreaterThan(3.5 * 24);
  });

  it("is shown to the manager after a final refusal, to send again or give up", async () => {
    const codes = [550, 550];
    const smtp = await smtpForTest(() => codes.shift());
    await queue("gone@example.com");
    await queue("gone@example.com");
    await sendDueMail();
    const [first, second] = (await listMail(manager, { status: "failed" })).items;
    expect(first.lastError).toContain("550");
    await retryMail(manager, first.id);
    await cancelMail(manager, second.id);
    await retryMail(manager, second.id);
    await sendDueMail();
    expect(smtp.received).toHaveLength(1);
    expect((await listMail(manager, { status: "failed" })).items).toEqual([]);
  });

  it("says so at once when it was sealed under another secret", async () => {
    await smtpForTest();
    await queue("sealed@example.com");
    vi.stubEnv("AUTH_SECRET", "another secret that only the tests use");
    await sendDueMail();
    expect(await db.mail.findMany()).toMatchObject([{ status: "failed", cause: "unreadable" }]);
  });

  it("is taken over only once the process that claimed it must be dead", async () => {
    await smtpForTest();
    await queue("orphan@example.com");
    const claims = await Promise.all([claimMail(), claimMail(), claimMail()]);
    expect(claims.filter(Boolean)).toHaveLength(1);
    expect(await claimMail(later(5 * 60_000))).toBeUndefined();
    expect(await claimMail(later(7 * 60_000))).toBe(claims.find(Boolean));
  });
});

describe("a conversation that stalls", () => {
  it("holds up no other mail", async () => {
    let answer;
    const stalled = new Promise((resolve) => (answer = resolve));
    const smtp = await smtpForTest((to) => (to === "slow@example.com" ? stalled : undefined));
    for (const name of ["slow", "a", "b", "c", "d", "e"]) await queue(`${name}@example.com`);
    onTestFinished(startMailWorker(quoteAttachments, 10));
    await expect.poll(() => smtp.received, { timeout: 30_000 }).toHaveLength(5);
    answer();
    await expect.poll(() => smtp.received, { timeout: 30_000 }).toHaveLength(6);
  });

  it("can be cut, and its mail waits for another attempt", async () => {
    const deadline = new AbortController();
    await smtpForTest(() => new Promise(() => deadline.abort()));
    await queue("slow@example.com");
    await deliver(await claimMail(), quoteAttachments, deadline.signal);
    expect(await db.mail.findMany()).toMatchObject([
      { status: "queued", attempts: 1, claimedUntil: null },
    ]);
  });
});

describe("a password", () => {
  const tls = { ...makeCertificate(), disabledCommands: [] };
  const anyCertificate = "?tls.rejectUnauthorized=false";
  const signInAs = (smtp, password, query = "") =>
    vi.stubEnv("SMTP_URL", smtp.url.replace("//", `//sales:${password}@`) + query);

  it.each([
    ["is kept from a server without STARTTLS", {}, "", []],
    ["is kept from a server whose certificate is not trusted", tls, "", []],
    ["goes over STARTTLS", tls, anyCertificate, ["encrypted"]],
    ["goes over TLS", { ...tls, secure: true }, anyCertificate, ["encrypted"]],
    ["goes in clear if the address says requireTLS=false", {}, "?requireTLS=false", ["clear"]],
    ["goes in clear if the address says ignoreTLS=true", tls, "?ignoreTLS=true", ["clear"]],
  ])("%s", async (_, options, query, signIns) => {
    const smtp = await smtpForTest(undefined, options);
    signInAs(smtp, "right", query);
    await queue("someone@example.com");
    await sendDueMail();
    expect(smtp.signIns).toEqual(signIns);
    expect((await stored("someone@example.com")).status).toBe(signIns[0] ? "sent" : "queued");
  });

  it.each(["wrong", "missing"])(
    "that is %s fails no mail, and all leave once mended",
    async (it) => {
      const smtp = await smtpForTest(undefined, { ...tls, authOptional: false });
      if (it === "wrong") signInAs(smtp, "wrong", anyCertificate);
      else vi.stubEnv("SMTP_URL", smtp.url + anyCertificate);
      for (const name of ["a", "b"]) await queue(`${name}@example.com`);
      await sendDueMail();
      const waiting = { status: "queued", lastError: expect.stringMatching(/53[05]/) };
      expect(await db.mail.findMany()).toMatchObject([waiting, waiting]);
      expect(await countTurnedAway(manager)).toBe(2);

      signInAs(smtp, "right", anyCertificate);
      await retryMail(manager);
      await sendDueMail();
      expect(smtp.received).toHaveLength(2);
    },
  );
});
