import { beforeAll, describe, expect, it } from "vitest";
import { db } from "@/lib/platform/database/client";
import { acceptQuote, declineQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { compareRevisions } from "@/lib/desk/quotes/queries/compare";
import { deleteDraft } from "@/lib/desk/quotes/lifecycle/delete-draft";
import { editDetails } from "@/lib/desk/quotes/editing/edit-details";
import { editLines, remove } from "@/lib/desk/quotes/editing/edit-lines";
import { getQuote } from "@/lib/desk/quotes/queries/get-quote";
import { listQuotes } from "@/lib/desk/quotes/queries/list-quotes";
import { mailQuote } from "@/lib/desk/quotes/delivery/quote-mail";
import { reviseQuote } from "@/lib/desk/quotes/lifecycle/revise-quote";
import { sendQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { withdrawQuote } from "@/lib/desk/quotes/lifecycle/withdraw-quote";
import { makeAccount, makeCompany, makeCustomer, makeSales } from "@/tests/support/factories";
import { asSeen, line, makeSentQuote, storedLines, storedQuote } from "@/tests/support/quotes";

let sales, customer, account;

beforeAll(async () => {
  await makeCompany({ timeZone: "Europe/Paris", validityDays: 30 });
  [sales, account] = await Promise.all([makeSales(), makeAccount()]);
  customer = await makeCustomer(account.id);
});

const sent = (options) => makeSentQuote(sales, account.id, options);
const notOpen = (promise, status) =>
  expect(promise).rejects.toMatchObject({ key: "quotes.error.notOpen", values: { status } });

describe("expiry", () => {
  // Valid until 31 July, which ends at 22:00 UTC in Paris.
  const now = new Date("2030-07-01T10:00Z");
  const lastMoment = new Date("2030-07-31T21:59:59Z");
  const nextDay = new Date("2030-07-31T22:00Z");

  it("lets a customer accept until the last day ends in the company's time zone", async () => {
    const id = await sent({ now });
    const listedAs = async (status, at) =>
      (await listQuotes(customer, { status }, at)).items.some(
        (row) => row.id === id && row.status === status,
      );
    expect([await listedAs("sent", lastMoment), await listedAs("expired", lastMoment)]).toEqual([
      true,
      false,
    ]);
    expect([await listedAs("sent", nextDay), await listedAs("expired", nextDay)]).toEqual([
      false,
      true,
    ]);
    await notOpen(acceptQuote(customer, id, { reference: "PO-1" }, nextDay), "expired");
    await acceptQuote(customer, id, { reference: "PO-1" }, lastMoment);
    const quote = await getQuote(customer, id, nextDay);
    expect(quote).toMatchObject({
      status: "accepted",
      orderReference: "PO-1",
      decidedAt: lastMoment,
    });
    expect(quote.history[0]).toMatchObject({
      kind: "accepted",
      userName: customer.name,
      revision: 1,
    });
  });

  it("lets sales record a late acceptance, and says so", async () => {
    const id = await sent({ now });
    await acceptQuote(sales, id, { reference: "By phone" }, nextDay);
    expect((await getQuote(customer, id)).history[0].kind).toBe("lateAcceptanceRecorded");
  });
});

describe("races", () => {
  const winners = (results) => results.filter(({ status }) => status === "fulfilled");

  it("keeps one of several simultaneous answers", async () => {
    const id = await sent();
    const results = await Promise.allSettled([
      ...[0, 1, 2, 3].map((n) =>
        acceptQuote(n % 2 ? sales : customer, id, { reference: `answer ${n}` }),
      ),
      declineQuote(customer, id, "answer 4"),
    ]);
    expect(winners(results)).toHaveLength(1);
    const { orderReference, declineReason, history } = await getQuote(customer, id);
    expect(orderReference + declineReason).toBe(`answer ${results.indexOf(winners(results)[0])}`);
    expect(history).toHaveLength(2);
  });

  it.each([0, 1, 2, 4, 8, 16])(
    "has one winner when a revision starts %i ms after an acceptance",
    async (ms) => {
      const seen = await asSeen(await sent());
      const results = await Promise.allSettled([
        acceptQuote(customer, seen.id, { reference: "PO-1" }),
        new Promise((resolve) => setTimeout(resolve, ms)).then(() => reviseQuote(sales, seen)),
      ]);
      expect(winners(results)).toHaveLength(1);
      const { revisions } = await getQuote(sales, seen.id);
      expect(revisions.map(({ status }) => status)).toEqual(
        results[0].status === "fulfilled" ? ["accepted"] : ["superseded", "draft"],
      );
    },
  );

  it("neither revises nor withdraws over an acceptance that sales have not seen", async () => {
    const seen = await asSeen(await sent());
    await acceptQuote(customer, seen.id, { reference: "PO-1" });
    const changed = { key: "quotes.error.changed" };
    await expect(reviseQuote(sales, seen)).rejects.toMatchObject(changed);
    await expect(withdrawQuote(sales, seen, "")).rejects.toMatchObject(changed);
  });

  it("starts one revision when two people ask at once", async () => {
    const id = await sent();
    const results = await Promise.allSettled([
      reviseQuote(sales, { id }),
      reviseQuote(sales, { id }),
    ]);
    expect(winners(results)).toHaveLength(1);
    expect((await getQuote(sales, id)).revisions).toHaveLength(2);
  });
});

describe("revisions", () => {
  it("refuses to edit an accepted quote, and needs a new acceptance for its revision", async () => {
    const id = await sent();
    await acceptQuote(customer, id, { reference: "PO-1" });
    const frozen = { key: "quotes.error.frozen" };
    await expect(changeDraft(sales, { id }, [editDetails({ title: "X" })])).rejects.toMatchObject(
      frozen,
    );
    await expect(deleteDraft(sales, { id })).rejects.toMatchObject(frozen);

    const next = await reviseQuote(sales, await asSeen(id));
    await notOpen(acceptQuote(customer, id, { reference: "PO-2" }), "superseded");
    expect(await sendQuote(sales, { id: next })).toBe((await storedQuote(id)).number);
    expect(await storedQuote(next)).toMatchObject({
      status: "sent",
      revision: 2,
      orderReference: "",
    });
    await acceptQuote(customer, next, { reference: "PO-2" });
    const { revisions } = await getQuote(customer, next);
    expect(revisions.map(({ status }) => status)).toEqual(["superseded", "accepted"]);
  });

  it("puts an order back as it was when its revision is deleted", async () => {
    const id = await sent();
    await acceptQuote(customer, id, { reference: "PO-1" });
    const { decidedAt } = await storedQuote(id);
    expect(await deleteDraft(sales, { id: await reviseQuote(sales, { id }) })).toBe(id);
    expect(await storedQuote(id)).toMatchObject({
      status: "accepted",
      orderReference: "PO-1",
      decidedAt,
    });
  });

  it("neither revises nor cancels an order once it is exported", async () => {
    const [exported, waiting] = [await sent(), await sent()];
    await Promise.all(
      [exported, waiting].map((id) => acceptQuote(customer, id, { reference: "PO-1" })),
    );
    const orders = { connect: { quoteId: exported } };
    await db.exportBatch.create({
      data: { number: 7, request: {}, createdById: sales.id, orders },
    });
    const refusal = { key: "quotes.sent.exported", values: { batch: 7 } };
    await expect(reviseQuote(sales, { id: exported })).rejects.toMatchObject(refusal);
    await expect(withdrawQuote(sales, { id: exported }, "")).rejects.toMatchObject(refusal);
    await withdrawQuote(sales, { id: waiting }, "Cancelled by phone");
    await notOpen(acceptQuote(customer, waiting, { reference: "PO-2" }), "withdrawn");
  });

  it("compares two revisions, the older first", async () => {
    const lines = ["Kept", "Changed", "Dropped"].map((description) => ({
      description,
      unitPrice: "10",
    }));
    const id = await sent({ lines });
    const next = await reviseQuote(sales, { id });
    const [, changed, dropped] = await storedLines(next);
    await changeDraft(sales, { id: next }, [
      editLines({ [changed.id]: { quantity: 3 } }),
      remove(dropped.id),
      line({ description: "New", unitPrice: "5" }),
      editDetails({ leadTime: "2 weeks" }),
    ]);
    for (const from of [id, next]) {
      const comparison = await compareRevisions(sales, from);
      expect(comparison.lines.map((row) => [row.change, row.before.net, row.after.net])).toEqual([
        ["same", "10.00", "10.00"],
        ["changed", "10.00", "30.00"],
        ["added", "5.00", "5.00"],
        ["removed", "10.00", "10.00"],
      ]);
      expect(comparison.details).toContainEqual({ name: "leadTime", before: "", after: "2 weeks" });
    }
  });
});

it("gives a revision to whoever starts it only when its salesperson has left", async () => {
  const owner = await makeSales();
  const [first, second] = [
    await makeSentQuote(owner, account.id),
    await makeSentQuote(owner, account.id),
  ];
  const ownerOfRevision = async (id) =>
    (await storedQuote(await reviseQuote(sales, { id }))).ownerId;
  expect(await ownerOfRevision(first)).toBe(owner.id);
  await db.user.update({ where: { id: owner.id }, data: { active: false } });
  expect(await ownerOfRevision(second)).toBe(sales.id);
});

it("mails no offer that can no longer be accepted", async () => {
  const [withdrawn, expired] = [await sent(), await sent({ now: new Date("2020-01-01") })];
  await withdrawQuote(sales, { id: withdrawn }, "");
  await notOpen(mailQuote(sales, withdrawn, { to: ["buyer@example.com"] }), "withdrawn");
  await notOpen(mailQuote(sales, expired, { to: ["buyer@example.com"] }), "expired");
});
