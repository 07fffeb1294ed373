// Order, wording, rebates, measured quantities and a change of customer.
import { beforeAll, describe, expect, it } from "vitest";
import { quoteBom } from "@/lib/desk/documents/bom-paper";
import { quotePaper } from "@/lib/desk/documents/quote-paper";
import { createBatch } from "@/lib/desk/orders/create-batch";
import { acceptQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { createQuote } from "@/lib/desk/quotes/lifecycle/create-quote";
import { getQuoteDocument } from "@/lib/desk/quotes/queries/get-document";
import { getDraft } from "@/lib/desk/quotes/editor/get-draft";
import { reviseQuote } from "@/lib/desk/quotes/lifecycle/revise-quote";
import { orderFeed } from "@/lib/entry/api/order-feed";
import { db } from "@/lib/platform/database/client";
import { enter, open, press } from "@/tests/support/editor";
import { batchRows } from "@/tests/support/orders";
import {
  makeArticle,
  makeDesign,
  makeDraft,
  makeSentQuote,
  storedLines,
  storedQuote,
} from "@/tests/support/quotes";
import { makeAccount, makeCompany, makeManager, makeSales } from "@/tests/support/factories";

let sales, manager, account;

beforeAll(async () => {
  await makeCompany({ approvalThresholdPct: 15 });
  [sales, manager] = await Promise.all([makeSales(), makeManager()]);
  account = await makeAccount({ locale: "en" });
});

const kinds = async (id) => (await storedLines(id)).map(({ kind }) => kind).join(" ");
const free = (...prices) => prices.map((unitPrice) => ({ description: "Guard", unitPrice }));

async function fanQuote(accountId) {
  const drives = [{ designId: await makeDesign(sales, accountId), quantity: 1 }];
  return createQuote(sales, { accountId, title: "Fan", drives });
}

describe("order", () => {
  it("moves a heading over a whole drive, and adds new lines above the carriage", async () => {
    const id = await fanQuote(account.id);
    await press(sales, id, "carriage", { entry: "25" });
    await press(sales, id, "heading", { entry: "Line 2" });
    expect(await kinds(id)).toBe("part part part heading carriage");
    await press(sales, id, "move:3:up");
    await press(sales, id, "move:0:up");
    expect(await kinds(id)).toBe("heading part part part carriage");
    await press(sales, id, "move:1:down");
    expect(await kinds(id)).toBe("heading carriage part part part");
  });

  it("puts a dragged line in the place of the one that it is dropped on", async () => {
    const id = await makeDraft(sales, account.id, free("1", "2", "3", "4"));
    const ids = (await storedLines(id)).map((line) => line.id);
    const order = async () => (await storedLines(id)).map((line) => ids.indexOf(line.id)).join("");
    await press(sales, id, `move:0:${ids[2]}`);
    expect(await order()).toBe("1203");
    await press(sales, id, `move:3:${ids[1]}`);
    expect(await order()).toBe("3120");
  });

  it("follows a line onto the next page", async () => {
    const id = await makeDraft(sales, account.id, free(...Array(101).fill("1")));
    const editor = await open(sales, id);
    expect((await editor.submit("move:99:down")).place.page).toBe(2);
    expect((await editor.submit("add", { entry: "SPB 2500" })).place.page).toBe(2);
  });

  it("does not send a quote of words alone", async () => {
    const id = await makeDraft(sales, account.id, []);
    await press(sales, id, "text", { entry: "As discussed" });
    expect((await press(sales, id, "send")).refusal.key).toBe("quotes.obstacle.empty");
  });
});

describe("a rebate", () => {
  it.each([
    ["15", "", 0],
    ["15,01", "", 2],
    // 60 less 10 %, then 9 off the 94 that remain: 18.6 % in all on that line, 9.6 % on the other.
    ["9", "10", 1],
  ])("of %s on 100, with %s % off a line, puts %i lines to approval", async (off, pct, count) => {
    const id = await makeDraft(sales, account.id, free("60", "40"));
    await press(sales, id, "rebate", { entry: off, "0.discountPct": pct });
    expect((await getDraft(sales, id)).approvalReasons.flatMap(({ lines }) => lines)).toHaveLength(
      count,
    );
  });

  it("is measured against the cheapest alternative, and never passes it", async () => {
    const id = await makeDraft(sales, account.id, free("1000", "100"));
    for (const intent of ["offer:0:1", "offer:1:1"]) await press(sales, id, intent);
    await press(sales, id, "rebate", { entry: "50" });
    const { lines, totals, approvalReasons } = await getDraft(sales, id);
    expect(approvalReasons).toMatchObject([
      { rule: "rebate", pct: "50", lines: [{ id: lines[1].id }] },
    ]);
    expect(totals.net).toBe("950.00");
    await expect(press(sales, id, "save", { "2.unitPrice": "100,01" })).rejects.toMatchObject({
      key: "quotes.error.rebate",
    });
  });

  it("lowers the margin, and takes no discount", async () => {
    const code = await makeArticle("100", { unitCost: "60" });
    const id = await makeDraft(sales, account.id, [{ code }, ...free("1")]);
    await press(sales, id, "remove:1");
    await press(sales, id, "rebate", { entry: "10" });
    await press(sales, id, "save", { allDiscountPct: "10" });
    expect((await getDraft(sales, id)).margin).toEqual({
      amount: "20.00",
      pct: "25.0",
      uncosted: 0,
    });
  });
});

it("carries 2.5 m and a rebate through the papers, the exports and the API", async () => {
  const code = await makeArticle("13.33");
  const id = await makeDraft(sales, account.id, []);
  await press(sales, id, "heading", { entry: "Open belt" });
  await enter(sales, id, `2,5 m ${code}`, code, code);
  await press(sales, id, "save", { "2.quantity": "0.1m", "3.quantity": "0,2 M" });
  await press(sales, id, "rebate", { entry: "1,33" });
  await press(sales, id, "send");
  await acceptQuote(sales, id, { reference: "PO-1" });

  const document = await getQuoteDocument(sales, id);
  // 33.325, 1.333 and 2.666, each to the cent.
  expect(document.lines.map(({ net }) => net)).toEqual([null, "33.33", "1.33", "2.67", "-1.33"]);
  expect(document.totals.net).toBe("36.00");
  expect(JSON.stringify(quotePaper(document))).toContain('"2.5\u00a0m"');
  expect(JSON.stringify(quoteBom(document))).toContain('"2.8\u00a0m"');
  const [{ lines }] = (await orderFeed(new URLSearchParams())).orders;
  expect(lines.map(({ quantity, unit }) => [quantity, unit])).toEqual([
    [2.5, "m"],
    [0.1, "m"],
    [0.2, "m"],
    [1, undefined],
  ]);
  const totals = await createBatch(manager, { source: "waiting", grouping: "totals" });
  expect(await batchRows(manager, totals)).toMatchObject([{ Quantity: "2.8", Unit: "m" }]);
  const batch = await createBatch(manager, { source: "waiting", grouping: "lines" });
  const metres = { "items.uom": "Meter", "items.rate": "13.33" };
  expect(await batchRows(manager, batch, "erpnext")).toMatchObject([
    { ...metres, "items.qty": "2.5" },
    metres,
    metres,
    { "items.uom": "Nos", "items.rate": "-1.33" },
  ]);
});

it("sells no belt by the metre", async () => {
  const id = await makeDraft(sales, account.id, []);
  await enter(sales, id, "2,5 m SPB 2500", "SPB 2500");
  expect(await kinds(id)).toBe("request article");
  await expect(press(sales, id, "save", { "1.quantity": "2,5 m" })).rejects.toMatchObject({
    key: "quotes.error.pieces",
  });
});

describe("another customer", () => {
  const french = (reference) =>
    makeAccount({
      ...{ reference, locale: "fr", vatTreatment: "export", discountPct: 10 },
      paymentTerms: "45 jours",
      contacts: { create: { name: "Acheteur" } },
    });

  it("gets the draft with their own details and copies of its designs, at its prices", async () => {
    const [id, other] = [await fanQuote(account.id), await french("FR-1")];
    await press(sales, id, "add", { entry: await makeArticle("100") });
    await press(sales, id, "save", { account: "FR-1" });
    const document = await getQuoteDocument(sales, id);
    expect(document).toMatchObject({
      ...{ locale: "fr", paymentTerms: "45 jours", totals: { net: "100.00", gross: "100.00" } },
      customer: { name: other.name, contact: { name: "Acheteur" } },
    });
    expect(document.lines[0].description).toMatch(/^Poulie/);
    const design = await db.design.findUnique({ where: { id: document.drives[0].designId } });
    expect(design.accountId).toBe(other.id);
  });

  it("gives it their prices when asked, and keeps terms that were reworded", async () => {
    await french("FR-2");
    const id = await makeDraft(sales, account.id, [{ code: await makeArticle("100") }]);
    const typed = { account: "FR-2", accountPrices: "on", paymentTerms: "Cash" };
    await press(sales, id, "save", typed);
    const { netTotal, paymentTerms } = await storedQuote(id);
    expect([netTotal.toFixed(2), paymentTerms]).toEqual(["90.00", "Cash"]);
  });

  it("cannot be given a revision", async () => {
    await french("FR-3");
    const id = await reviseQuote(sales, { id: await makeSentQuote(sales, account.id) });
    await expect(press(sales, id, "save", { account: "FR-3" })).rejects.toMatchObject({
      key: "quotes.customer.revision",
    });
  });
});
