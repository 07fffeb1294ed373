import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { getLink, renewLink, revokeLink } from "@/lib/desk/quotes/guests/manage-link";
import { getGuestQuote } from "@/lib/desk/quotes/guests/guest-quote";
import { openLink } from "@/lib/desk/quotes/guests/open-link";
import { acceptQuote, declineQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { getInternals, getQuote } from "@/lib/desk/quotes/queries/get-quote";
import { mailQuote } from "@/lib/desk/quotes/delivery/quote-mail";
import { reviseQuote } from "@/lib/desk/quotes/lifecycle/revise-quote";
import { sendQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { withdrawQuote } from "@/lib/desk/quotes/lifecycle/withdraw-quote";
import { NotFoundError } from "@/lib/formats/errors";
import { issueLink, spendLink } from "@/lib/platform/auth/links";
import { backup } from "@/lib/platform/database/backup/backup";
import { restore, verifyBackup } from "@/lib/platform/database/backup/restore";
import { db } from "@/lib/platform/database/client";
import { allRows } from "@/tests/support/databases";
import { makeAccount, makeCompany, makeSales } from "@/tests/support/factories";
import { guestOf, tokenOf } from "@/tests/support/links";
import { temporaryFolder } from "@/tests/support/processes";
import { makeDraft, makeSentQuote, storedQuote } from "@/tests/support/quotes";
import { sendDueMail, smtpForTest } from "@/tests/support/mail/delivery";

const url = process.env.DATABASE_URL!;
const inDays = (days) => new Date(Date.now() + days * 86_400_000);
const open = (token, now?) => openLink(token, "192.0.2.1", now);
const dead = (attempt) => expect(attempt).rejects.toThrow(NotFoundError);
let sales, accountId;
const sent = () => makeSentQuote(sales, accountId);

beforeAll(async () => {
  await makeCompany({ validityDays: 30 });
  sales = await makeSales();
  accountId = (await makeAccount()).id;
});

describe("a quote's link", () => {
  it("is not in the database, and opening it changes nothing but the count of visits", async () => {
    const id = await sent();
    const token = await tokenOf(sales, id);
    const before = await allRows(url);
    expect(token).toMatch(/^[\da-f]{40}$/);
    expect(JSON.stringify(before)).not.toContain(token);
    expect(await getGuestQuote(await open(token))).toMatchObject({ status: "sent" });
    await db.rateLimit.deleteMany();
    expect(await allRows(url)).toEqual(before);
  });

  it("reaches no other revision or quote, and is no other kind of link", async () => {
    const [id, other] = [await sent(), await sent()];
    const guest = await guestOf(sales, id);
    const next = await reviseQuote(sales, { id });
    await dead(renewLink(sales, next));
    await sendQuote(sales, { id: next });
    for (const quoteId of [next, other]) {
      await dead(getGuestQuote({ ...guest, quoteId }));
      await dead(acceptQuote(guest, quoteId, { reference: "PO-1" }));
    }
    await dead(renewLink(sales, await makeDraft(sales, accountId)));
    await dead(open(new URL(await issueLink(db, "reset", sales.id)).searchParams.get("token")));
    await expect(spendLink(db, await tokenOf(sales, other), ["reset", "setup"])).rejects.toThrow(
      "auth.linkSpent",
    );
  });

  it("ends 90 days after the quote's last day, and a new one lasts as long again", async () => {
    const id = await sent();
    const token = await tokenOf(sales, id);
    await open(token, inDays(118));
    await dead(open(token, inDays(122)));
    await renewLink(sales, id, inDays(122));
    await open(await tokenOf(sales, id, inDays(122)), inDays(210));
  });

  it("stops at once when replaced or revoked, for a page already open too", async () => {
    const id = await sent();
    const [first, guest] = [await tokenOf(sales, id), await guestOf(sales, id)];
    await renewLink(sales, id);
    await dead(open(first));
    await dead(acceptQuote(guest, id, { reference: "PO-1" }));
    const second = await tokenOf(sales, id);
    await open(second);
    await revokeLink(sales, id);
    await dead(open(second));
    expect(await getLink(sales, id)).toBeUndefined();
    const { status, history } = await getQuote(sales, id);
    expect([status, ...history.slice(0, 3).map(({ kind }) => kind)]).toEqual([
      "sent",
      "linkRevoked",
      "linkMade",
      "linkRevoked",
    ]);
  });

  it("still works under a new secret, though it can no longer be shown", async () => {
    const id = await sent();
    const token = await tokenOf(sales, id);
    const secret = process.env.AUTH_SECRET;
    onTestFinished(() => void vi.stubEnv("AUTH_SECRET", secret));
    vi.stubEnv("AUTH_SECRET", "another secret, of thirty-two characters");
    expect(await getLink(sales, id)).toMatchObject({ url: null });
    expect(await open(token)).toMatchObject({ quoteId: id });
  });

  it("is refused to a network that has asked 300 times, and to no other", async () => {
    const token = await tokenOf(sales, await sent());
    await Promise.all(Array.from({ length: 300 }, () => dead(openLink("wrong", "192.0.2.2"))));
    await expect(openLink(token, "192.0.2.2")).rejects.toThrow("auth.tooMany");
    await openLink(token, "192.0.2.3");
  });

  it("is in the mail, which does not leave once the link is revoked", async () => {
    const smtp = await smtpForTest();
    const id = await sent();
    await mailQuote(sales, id, { to: ["wrong@example.com"] });
    await revokeLink(sales, id);
    await mailQuote(sales, id, { to: ["right@example.com"] });
    await sendDueMail();
    expect(smtp.received).toMatchObject([
      { to: ["right@example.com"], text: expect.stringContaining((await getLink(sales, id)).url) },
    ]);
    expect((await getInternals(sales, id)).mails[1]).toMatchObject({ cause: "linkEnded" });
  });

  it("is not revived by a restore, which keeps the others", async () => {
    const folder = temporaryFolder();
    onTestFinished(() => fs.rmSync(folder, { recursive: true }));
    const file = path.join(folder, "links.backup");
    const ids = [await sent(), await sent()];
    const [revoked, kept] = await Promise.all(ids.map((id) => tokenOf(sales, id)));
    await backup(url, file);
    await revokeLink(sales, ids[0]);
    expect(await restore(url, file, await verifyBackup(file), true)).toMatchObject({
      endedQuoteLinks: 1,
    });
    await dead(open(revoked));
    expect(await open(kept)).toMatchObject({ quoteId: ids[1] });
  });
});

describe("an answer by link", () => {
  it.each([
    ["expired", () => {}, 32],
    ["withdrawn", (id) => withdrawQuote(sales, { id }, ""), 0],
    ["superseded", (id) => reviseQuote(sales, { id }), 0],
    ["declined", (id) => declineQuote(sales, id, "Too dear"), 0],
    ["accepted", (id) => acceptQuote(sales, id, { reference: "By phone" }), 0],
  ])("cannot accept a revision that is %s, and says so", async (status, close, days) => {
    const id = await sent();
    const guest = await guestOf(sales, id);
    await close(id);
    expect(await getGuestQuote(guest, inDays(days))).toMatchObject({ status });
    await expect(acceptQuote(guest, id, { reference: "PO-1" }, inDays(days))).rejects.toMatchObject(
      {
        key: "quotes.error.notOpen",
        values: { status },
      },
    );
  });

  it("is given once among several, and the history names no user for it", async () => {
    const id = await sent();
    const guest = await guestOf(sales, id);
    const results = await Promise.allSettled(
      [0, 1, 2, 3].map((n) =>
        acceptQuote({ ...guest, name: `Buyer ${n}` }, id, { reference: `PO-${n}` }),
      ),
    );
    const winners = results.flatMap(({ status }, n) => (status === "fulfilled" ? n : []));
    expect(winners).toHaveLength(1);
    const [name, reference] = [`Buyer ${winners[0]}`, `PO-${winners[0]}`];
    expect(await storedQuote(id)).toMatchObject({ status: "accepted", orderReference: reference });
    expect(await db.order.count({ where: { quoteId: id, standing: true } })).toBe(1);
    expect((await getQuote(sales, id)).history.slice(0, 2)).toMatchObject([
      { kind: "accepted", detail: reference, userName: name, byLink: true },
      { kind: "sent", userName: sales.name, byLink: false },
    ]);
  });

  it("can decline, which the salesperson is told", async () => {
    const smtp = await smtpForTest();
    const id = await sent();
    await declineQuote(await guestOf(sales, id), id, "Too dear");
    await sendDueMail();
    expect(await storedQuote(id)).toMatchObject({ status: "declined", declineReason: "Too dear" });
    expect(smtp.received).toMatchObject([
      { to: [sales.email], text: expect.stringContaining("Link holder, through the link") },
    ]);
  });
});
