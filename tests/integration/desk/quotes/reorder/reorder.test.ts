import { beforeAll, describe, expect, it } from "vitest";
import { setOrderLimit } from "@/lib/desk/accounts/order-limit";
import { customerToDo, staffToDo } from "@/lib/desk/home/to-do";
import { previewExport } from "@/lib/desk/orders/preview";
import { acceptQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { addClosing } from "@/lib/desk/quotes/editing/add-lines";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { offerAs } from "@/lib/desk/quotes/editing/edit-lines";
import { createQuote } from "@/lib/desk/quotes/lifecycle/create-quote";
import { issueQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { getQuote } from "@/lib/desk/quotes/queries/get-quote";
import { addBought, addList, addOrder, setCounts } from "@/lib/desk/quotes/reorder/basket";
import { orderAgain, quoteBought } from "@/lib/desk/quotes/reorder/order-again";
import { getBasket } from "@/lib/desk/quotes/reorder/price-basket";
import { listBought } from "@/lib/desk/quotes/reorder/purchases";
import { askForBasket, orderBasket } from "@/lib/desk/quotes/reorder/send-basket";
import { NotFoundError } from "@/lib/formats/errors";
import { formatter } from "@/lib/formats/i18n/format";
import { translator } from "@/lib/formats/i18n/translator";
import { db } from "@/lib/platform/database/client";
import { listPrices } from "@/tests/support/catalogue";
import {
  makeAccount,
  makeCompany,
  makeCustomer,
  makeManager,
  makeSales,
} from "@/tests/support/factories";
import { makeOrder } from "@/tests/support/orders";
import {
  makeArticle,
  makeDesign,
  makeDraft,
  storedLines,
  storedQuote,
} from "@/tests/support/quotes";
import { collectMail, smtpForTest } from "@/tests/support/mail/delivery";

const words = {
  locale: "en",
  t: translator("en"),
  f: formatter("en", { currency: "EUR", timeZone: "UTC" }),
};
let manager, sales;

beforeAll(async () => {
  await makeCompany();
  [manager, sales] = [await makeManager(), await makeSales()];
  await listPrices([
    ...["21 H 200 F", "60 H 200", "480 H 200"].map((code) => ({ code, unitPrice: "100" })),
    { code: "SPB 2500", unitPrice: "20", unitCost: "11.37", stock: 4321 },
    { code: "SPB 2500", minQuantity: 10, unitPrice: "18" },
    { code: "SPA 1250", unitPrice: "10", unitCost: "9.50" },
  ]);
});

async function buyer(orderLimit = null) {
  const accountId = (await makeAccount({ discountPct: "10", salespersonId: sales.id })).id;
  await setOrderLimit(manager, accountId, orderLimit);
  return { accountId, customer: await makeCustomer(accountId) };
}

const reprice = (code, unitPrice) =>
  db.price.updateMany({ where: { article: { code } }, data: { unitPrice } });
const basketOf = (customer) => getBasket(customer, words);
const place = (customer, shownTotal) =>
  orderBasket(customer, { reference: "PO-9", note: "", shownTotal });

describe("ordering again", () => {
  it("takes what was ordered, at today's prices and without the rebate, and says what has changed", async () => {
    const { accountId } = await buyer();
    const [first, second, gone] = [
      await makeArticle("10"),
      await makeArticle("20"),
      await makeArticle("30"),
    ];
    const id = await makeDraft(sales, accountId, [
      { code: first },
      { code: second, quantity: 2 },
      { code: gone },
      { description: "Fitting", unitPrice: "50" },
    ]);
    await changeDraft(sales, { id }, [
      (draft) => draft.lines.slice(0, 2).forEach((line) => offerAs(line.id, "1")(draft)),
      addClosing("rebate", "1"),
    ]);
    await issueQuote(manager, { id });
    await acceptQuote(sales, id, { reference: "PO-1", choices: [1], counts: { 1: 3 } });
    await reprice(second, "22");
    await db.article.deleteMany({ where: { code: gone } });

    const again = await orderAgain(sales, id);
    const lines = (await storedLines(again)).map(({ code, quantity, unitPrice, choice }) => [
      code,
      quantity,
      unitPrice?.toFixed(),
      choice,
    ]);
    expect(lines).toEqual([
      [second, 3, "22", ""],
      [gone, 1, undefined, ""],
      ["", 1, "50", ""],
    ]);
    expect((await getQuote(sales, again)).history[0].detail.split("\n")).toEqual([
      `${second} · Was €18.00 each, now €19.80.`,
      `${gone} · Was €27.00 each, and has no price today.`,
      "Fitting · On no price list, so at its last price.",
      "The rebate of that order is left out.",
    ]);
  });

  it("keeps a drive whole, for staff and in a customer's basket", async () => {
    const { accountId, customer } = await buyer("1000");
    const drives = [{ designId: await makeDesign(sales, accountId), quantity: 2 }];
    const id = await createQuote(sales, { accountId, title: "Fans", drives });
    await issueQuote(sales, { id });
    await acceptQuote(customer, id, { reference: "PO-1" });
    expect(
      await db.quoteDrive.findMany({ where: { quoteId: await orderAgain(sales, id) } }),
    ).toMatchObject([{ quantity: 2 }]);
    await expect(addOrder((await buyer()).customer, id)).rejects.toThrow(NotFoundError);
    await addOrder(customer, id);
    await setCounts(customer, { [(await basketOf(customer)).drives[0].id]: 1 });
    expect(
      (await storedLines(await place(customer, "270.00"))).map(({ quantity }) => quantity),
    ).toEqual([1, 1, 1]);
  });

  it("lists each article bought once, with its last order, for its own account only", async () => {
    const { accountId, customer } = await buyer();
    await makeOrder(manager, accountId, {
      lines: [{ code: "SPB 2500", quantity: 4 }, { code: "SPA 1250" }],
    });
    await makeOrder(sales, accountId, { lines: [{ code: "SPB 2500", quantity: 12 }] });
    const { items } = await listBought(customer, accountId, {});
    expect(items).toMatchObject([
      { code: "SPB 2500", quantity: 12, todaysPrice: "16.20" },
      { code: "SPA 1250" },
    ]);
    expect((await listBought(sales, accountId, { q: "spa1250" })).items).toHaveLength(1);
    expect(await storedLines(await quoteBought(sales, accountId, [items[0].lineId]))).toMatchObject(
      [{ code: "SPB 2500", quantity: 12 }],
    );
    const other = (await buyer()).customer;
    await expect(listBought(other, accountId, {})).rejects.toThrow(NotFoundError);
    await expect(addBought(other, [items[0].lineId])).rejects.toThrow(NotFoundError);
  });
});

describe("a customer's basket", () => {
  it("reads a pasted list at their prices, with neither cost nor stock figure, and drops nothing", async () => {
    const { customer } = await buyer();
    await addList(customer, "4 x SPB 2500\n\nspb2500\t6\nSPB 2500;2\nthe usual grease");
    const basket = await basketOf(customer);
    expect(basket).toMatchObject({
      netTotal: "194.40",
      lines: [
        { name: "SPB 2500", quantity: 12, availability: { inStock: "all" } },
        { kind: "request", net: null },
      ],
    });
    expect(JSON.stringify(basket.lines.map(({ id, ...line }) => line))).not.toMatch(/4321|11\.37/);
    await expect(addList(customer, "SPB 2500\n".repeat(301))).rejects.toThrow(
      "ordering.basket.tooLong",
    );
  });

  it("is a request for an account that may not order: a prepared draft, a mail, and a line on both homes", async () => {
    const smtp = await smtpForTest();
    const { accountId, customer } = await buyer();
    await addList(customer, "4 x SPB 2500");
    expect(await place(customer, "72.00")).toBeNull();
    await askForBasket(customer, { reference: "DA-1", note: "Urgent" });
    const draft = await db.quote.findFirstOrThrow({ where: { accountId } });
    expect(draft).toMatchObject({ status: "draft", ownerId: sales.id, customerReference: "DA-1" });
    expect(await collectMail(smtp)).toMatchObject([
      { envelope: [sales.email], text: expect.stringContaining("4 × SPB 2500") },
    ]);
    expect((await staffToDo(sales, "2026-01-01")).requests).toMatchObject([{ quoteId: draft.id }]);
    expect((await customerToDo(customer, "2026-01-01")).requests).toMatchObject([
      { quoteId: null, text: "4 × SPB 2500" },
    ]);
    await issueQuote(sales, { id: draft.id });
    expect((await customerToDo(customer, "2026-01-01")).requests).toEqual([]);
  });

  it("is an order at once up to the limit, once however often it is sent, and waits for the next export", async () => {
    const { customer } = await buyer("72");
    await addList(customer, "4 x SPB 2500");
    expect(await place(customer, "71.99")).toBeNull();
    const results = await Promise.allSettled([place(customer, "72.00"), place(customer, "72.00")]);
    const [id, ...others] = results.flatMap(({ value }) => value ?? []);
    expect(others).toEqual([]);
    expect(await storedQuote(id)).toMatchObject({
      status: "accepted",
      orderReference: "PO-9",
      number: expect.stringMatching(/^DEV-/),
    });
    const waiting = await previewExport(manager, { source: "waiting", grouping: "lines" });
    expect(waiting.items.map((one) => one.id)).toContain(id);
  });

  it.each([
    ["5 x SPB 2500", "overLimit"],
    ["1 x SPB 2500\n1 x SPC 9000", "unpriced"],
    // 9.00 against a cost of 9.50.
    ["1 x SPA 1250", "review"],
  ])("%j can only be asked for: %s", async (list, hindrance) => {
    const { customer } = await buyer("72");
    await addList(customer, list);
    const basket = await basketOf(customer);
    expect([basket.hindrance, await place(customer, basket.netTotal)]).toEqual([hindrance, null]);
  });
});

it("reads spreadsheet cells into a basket, under their titles", async () => {
  const { customer } = await buyer();
  await addList(customer, "Code\tQuantity\tPrice\nSPB 2500\t4\t20.00\nSPA 1250\t6\t10.00\n");
  expect((await basketOf(customer)).lines).toMatchObject([
    { name: "SPB 2500", quantity: 4 },
    { name: "SPA 1250", quantity: 6 },
  ]);
});
