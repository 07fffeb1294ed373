import { beforeAll, describe, expect, it } from "vitest";
import { pickNames } from "@/lib/desk/documents/choice-words";
import { wordsOf } from "@/lib/desk/documents/letterhead";
import { createBatch } from "@/lib/desk/orders/create-batch";
import { acceptQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { correctReference } from "@/lib/desk/quotes/answers/correct-reference";
import { getRequest, honourRequest } from "@/lib/desk/quotes/answers/honour-request";
import { confirmationOf } from "@/lib/desk/quotes/delivery/confirmation";
import { addSpareBelts } from "@/lib/desk/quotes/drives/drives";
import { addClosing } from "@/lib/desk/quotes/editing/add-lines";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { editDetails } from "@/lib/desk/quotes/editing/edit-details";
import { offerAs } from "@/lib/desk/quotes/editing/edit-lines";
import { getGuestQuote } from "@/lib/desk/quotes/guests/guest-quote";
import { createQuote } from "@/lib/desk/quotes/lifecycle/create-quote";
import { reviseQuote } from "@/lib/desk/quotes/lifecycle/revise-quote";
import { issueQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { getChosenDocument, getQuoteDocument } from "@/lib/desk/quotes/queries/get-document";
import { getQuote } from "@/lib/desk/quotes/queries/get-quote";
import { orderFeed } from "@/lib/entry/api/order-feed";
import { db } from "@/lib/platform/database/client";
import { listPrices } from "@/tests/support/catalogue";
import { makeAccount, makeCompany, makeCustomer, makeManager } from "@/tests/support/factories";
import { guestOf } from "@/tests/support/links";
import { batchRows } from "@/tests/support/orders";
import { readPdf } from "@/tests/support/papers";
import {
  makeArticle,
  makeDesign,
  makeDraft,
  storedLines,
  storedQuote,
} from "@/tests/support/quotes";

let manager, customer, accountId, belt, gauge;

beforeAll(async () => {
  await makeCompany();
  manager = await makeManager();
  accountId = (await makeAccount({ discountPct: "12.5" })).id;
  customer = await makeCustomer(accountId);
  belt = await makeArticle("37.45", { breaks: { 10: "30" } });
  gauge = await makeArticle("80");
  await listPrices(
    ["21 H 200 F", "60 H 200", "480 H 200"].map((code) => ({ code, unitPrice: "100" })),
  );
});

/** By default 12 belts at 30.00 and 2 gauges at 80.00, less 12.5 %, and 25.00 of carriage: 315 + 140 + 25. */
async function sent(
  changes = [],
  lines = [
    { code: belt, quantity: 12 },
    { code: gauge, quantity: 2 },
  ],
) {
  const id = await makeDraft(manager, accountId, lines);
  await changeDraft(manager, { id }, [addClosing("carriage", "25"), ...changes]);
  await issueQuote(manager, { id });
  return id;
}

const order = (by, id, counts, more = {}) =>
  acceptQuote(by, id, { reference: "PO-1", counts, ...more });
const total = async (id) => (await storedQuote(id)).netTotal.toFixed(2);
const fed = async (id, cursor = "0") =>
  (await orderFeed(new URLSearchParams({ cursor, limit: "100" }))).orders.find(
    (one) => one.id === id,
  );
const nextOf = async (id) => db.quote.findFirstOrThrow({ where: { threadId: id, revision: 2 } });

it("holds what was taken in the order, its confirmation, the export and the API, and leaves the quote as sent", async () => {
  const id = await sent();
  const before = await getQuoteDocument(manager, id);
  expect(await order(await guestOf(manager, id), id, { 0: 15, 1: 0 })).toBe("ordered");
  // 15 × 26.25 + 25
  expect(await total(id)).toBe("418.75");
  expect(await getQuoteDocument(manager, id)).toEqual(before);
  expect(await fed(id)).toMatchObject({
    lines: [{ code: belt, quantity: 15, net: "393.75" }, { kind: "carriage" }],
    totals: { net: "418.75", gross: "502.50" },
  });
  expect((await fed(id)).lines[0]).not.toHaveProperty("holdsFrom");
  const { text } = await readPdf((await confirmationOf(id)).pdf);
  expect(text).toMatch(/15 instead of 12 .* not ordered .*€393\.75 .*€502\.50/);
  const rows = await batchRows(
    manager,
    await createBatch(manager, { source: "waiting", grouping: "lines" }),
  );
  expect(rows).toHaveLength(2);
  expect(Object.values(rows[0])).toEqual(expect.arrayContaining([belt, "15", "393.75"]));
});

it("starts the revision of an order in part from what was ordered", async () => {
  const id = await sent();
  await order(customer, id, { 0: 0, 1: 3 });
  expect(await storedLines(await reviseQuote(manager, { id }))).toMatchObject([
    { code: gauge, quantity: 3 },
    { kind: "carriage" },
  ]);
});

it("refuses nothing at all, half a piece, and a customer's change to the carriage", async () => {
  const id = await sent();
  await expect(order(customer, id, { 0: 0, 1: 0 })).rejects.toThrow("ordering.part.nothing");
  await expect(order(customer, id, { 1: 1.5 })).rejects.toMatchObject({ field: "count.1" });
  await order(customer, id, { 2: 0 });
  expect([await total(id), (await storedQuote(id)).quantities]).toEqual(["480.00", []]);
});

it("lets only staff take part of a quote that says whole order only", async () => {
  const id = await sent([editDetails({ wholeOrder: true })]);
  await expect(order(customer, id, { 1: 0 })).rejects.toThrow("ordering.part.refused");
  await order(manager, id, { 1: 0, 2: 0 });
  expect(await total(id)).toBe("315.00");
});

it("takes a drive whole, in any number, and no spares without it", async () => {
  const drives = [{ designId: await makeDesign(manager, accountId), quantity: 3 }];
  const id = await createQuote(manager, { accountId, title: "", drives });
  await changeDraft(manager, { id }, [
    (draft, ...rest) => addSpareBelts(draft.drives[0].id)(draft, ...rest),
  ]);
  await issueQuote(manager, { id });
  await expect(order(customer, id, { 0: 0 })).rejects.toThrow("quotes.choices.needs");
  // The second line is a part, whose count is not its own.
  await order(customer, id, { 0: 2, 1: 0, 3: 1 });
  const { drives: taken, lines, totals } = await getChosenDocument(manager, id);
  expect([taken[0].quantity, lines.map(({ quantity }) => quantity), totals.net]).toEqual([
    2,
    [2, 2, 2, 1],
    "612.50",
  ]);
  expect(await db.quoteDrive.findMany({ where: { quoteId: id } })).toMatchObject([{ quantity: 2 }]);
});

describe("below the break that priced a line", () => {
  it("the price holds at the break itself, whatever the list says by then", async () => {
    const code = await makeArticle("37.45", { breaks: { 10: "30" } });
    const id = await sent([], [{ code, quantity: 12 }]);
    await db.price.updateMany({
      where: { article: { code }, minQuantity: 10 },
      data: { minQuantity: 12 },
    });
    expect(await order(customer, id, { 0: 10 })).toBe("ordered");
  });

  it("a customer's answer is a request, with a prepared revision that staff may drop to honour the price", async () => {
    const id = await sent();
    const guest = await guestOf(manager, id);
    expect(await order(guest, id, { 0: 4 })).toBe("asked");
    expect(await db.order.count({ where: { quoteId: id } })).toBe(0);
    expect(await getGuestQuote(guest)).toMatchObject({ status: "superseded", successor: "asked" });
    const draft = await nextOf(id);
    // 4 × 37.45 less 12.5 % is 131.08.
    expect([draft.status, await total(draft.id)]).toEqual(["draft", "296.08"]);
    expect((await getRequest(manager, draft)).difference).toEqual([
      `${belt}: €26.25 each holds from 10. For 4, today’s price is €32.7688.`,
      "Before VAT, the order is €270.00 at the quoted prices, against €296.08.",
    ]);
    expect(await honourRequest(manager, draft.id)).toBe(id);
    expect(await storedQuote(id)).toMatchObject({ status: "accepted", orderReference: "PO-1" });
    expect([await total(id), (await getQuote(manager, id)).revisions.length]).toEqual([
      "270.00",
      1,
    ]);
    expect(JSON.stringify(await getQuote(customer, id))).not.toContain("296.08");
  });

  it("staff are shown the difference first", async () => {
    const id = await sent();
    await expect(order(manager, id, { 0: 4 })).rejects.toMatchObject({
      field: "honour",
      values: { detail: expect.stringContaining("€296.08") },
    });
    await order(manager, id, { 0: 4 }, { honour: true });
    expect(await total(id)).toBe("270.00");
  });

  it("the larger of two lots is a break, and each is named with its quantity", async () => {
    const lots = [
      { code: gauge, quantity: 5 },
      { code: gauge, quantity: 25, unitPrice: "75" },
    ];
    const id = await sent(
      [(draft) => draft.lines.slice(0, 2).forEach((line) => offerAs(line.id, "1")(draft))],
      lots,
    );
    const document = await getQuoteDocument(manager, id);
    expect(pickNames(document, wordsOf(document))).toEqual([
      `5 × Tension gauge (${gauge})`,
      `25 × Tension gauge (${gauge})`,
    ]);
    expect(await order(customer, id, { 1: 5 }, { choices: [1] })).toBe("asked");
    expect(await total((await nextOf(id)).id)).toBe("375.00");
  });
});

it("keeps a rebate only while the order is what it was given on", async () => {
  const [more, less] = [
    await sent([addClosing("rebate", "10")]),
    await sent([addClosing("rebate", "10")]),
  ];
  expect(await order(customer, more, { 0: 20, 1: 0 })).toBe("ordered");
  expect(await total(more)).toBe("540.00");
  expect(await order(customer, less, { 1: 1 })).toBe("asked");
  expect(await total((await nextOf(less)).id)).toBe("410.00");
});

it("does not promise a link to a revision that is only a draft", async () => {
  const id = await sent();
  const guest = await guestOf(manager, id);
  const next = await reviseQuote(manager, { id });
  expect((await getGuestQuote(guest)).successor).toBe("draft");
  await issueQuote(manager, { id: next });
  expect((await getGuestQuote(guest)).successor).toBe("sent");
});

it("corrects an order reference in the confirmation and the API, with a line in the history", async () => {
  const id = await sent();
  await expect(correctReference(customer, id, "PO-2")).rejects.toThrow(
    "ordering.reference.noOrder",
  );
  await order(customer, id, {});
  await confirmationOf(id);
  const cursor = String((await db.order.findUniqueOrThrow({ where: { quoteId: id } })).sequence);
  await correctReference(customer, id, "PO-7");
  expect((await readPdf((await confirmationOf(id)).pdf)).text).toContain("Order reference PO-7");
  expect(await fed(id, cursor)).toMatchObject({ status: "accepted", orderReference: "PO-7" });
  expect((await getQuote(customer, id)).history[0]).toMatchObject({
    kind: "referenceCorrected",
    detail: "PO-1 → PO-7",
  });
});

it("confirms the quoted lead time for fewer, and none for more", async () => {
  for (const [count, leadTime] of [
    [1, "From stock"],
    [3, ""],
  ]) {
    const id = await sent([editDetails({ leadTime: "From stock" })]);
    await order(customer, id, { 1: count });
    expect(await getChosenDocument(customer, id)).toMatchObject({ leadTime });
  }
});
