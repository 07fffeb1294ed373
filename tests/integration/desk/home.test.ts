import { beforeAll, describe, expect, it } from "vitest";
import { db } from "@/lib/platform/database/client";
import { addComment } from "@/lib/desk/designs/comments";
import { requestQuote } from "@/lib/desk/designs/quote-requests";
import { getFigures } from "@/lib/desk/home/figure-cache";
import { manyQuotes, winRatePct } from "@/lib/desk/home/figures";
import { getChores, isSetUp } from "@/lib/desk/home/chores";
import { customerToDo, staffToDo } from "@/lib/desk/home/to-do";
import { declineQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { approveQuote } from "@/lib/desk/quotes/lifecycle/approval";
import {
  makeAccount,
  makeCompany,
  makeCustomer,
  makeManager,
  makeSales,
} from "@/tests/support/factories";
import { makeOrder } from "@/tests/support/orders";
import { makeArticle, makeDesign, makeDraft, makeSentQuote } from "@/tests/support/quotes";

const today = "2026-06-15";
const on = (day) => new Date(`2026-${day}T10:00:00Z`);
const worth = (unitPrice, day) => ({
  lines: [{ description: "Fitting", unitPrice }],
  now: on(day),
});
const ids = (rows) => rows.map(({ id }) => id);
let manager,
  sales,
  customer,
  stranger,
  accountId,
  code,
  soon,
  later,
  lapsed,
  draft,
  newInstallation;

beforeAll(async () => {
  await makeCompany({ validityDays: 30 });
  manager = await makeManager();
  newInstallation = await getChores(manager);
  sales = await makeSales();
  accountId = (await makeAccount()).id;
  customer = await makeCustomer(accountId);
  stranger = await makeCustomer((await makeAccount()).id);
  code = await makeArticle("10");
  soon = await makeSentQuote(sales, accountId, worth("100.10", "05-16"));
  later = await makeSentQuote(sales, accountId, worth("200.20", "06-10"));
  lapsed = await makeSentQuote(sales, accountId, worth("50", "04-01"));
  await declineQuote(
    sales,
    await makeSentQuote(sales, accountId, worth("60", "06-01")),
    "Too dear",
    on("06-02"),
  );
  const lines = [{ code, quantity: 3 }];
  // Half past midnight on 1 June in Paris.
  await makeOrder(sales, accountId, { lines, now: new Date("2026-05-31T22:30:00Z") });
  await makeOrder(sales, accountId, { lines, now: new Date("2025-12-31T10:00:00Z") });
  draft = await makeDraft(sales, accountId);
});

describe("to-do lists", () => {
  it("give a salesperson their own drafts and calls, and a manager everyone's calls", async () => {
    const own = await staffToDo(sales, today);
    expect([ids(own.drafts), ids(own.calls)]).toEqual([[draft], [soon, lapsed]]);
    expect(await staffToDo(await makeSales(), today)).toMatchObject({ drafts: [], calls: [] });
    expect(await staffToDo(manager, today)).toMatchObject({
      drafts: [],
      calls: [{ id: soon }, { id: lapsed }],
    });
  });

  it("show a comment until the other side has answered it", async () => {
    const designId = await makeDesign(sales, accountId);
    await requestQuote(customer, { designId, quantity: 2, message: "Urgent" });
    await addComment(customer, designId, "Quieter?");
    expect(await staffToDo(sales, today)).toMatchObject({
      requests: [{ designId, quantity: 2, text: "Urgent" }],
      comments: [{ text: "Quieter?" }],
    });
    await addComment(sales, designId, "Yes");
    expect((await staffToDo(sales, today)).comments).toEqual([]);
    expect((await customerToDo(customer, today)).comments).toMatchObject([{ text: "Yes" }]);
  });

  it("give a customer their open quotes, no draft, and nothing of another account", async () => {
    const own = await customerToDo(customer, today);
    expect(ids(own.toAnswer)).toEqual([soon, later]);
    expect(JSON.stringify(own)).not.toContain(draft);
    expect(Object.values(await customerToDo(stranger, today)).flat()).toEqual([]);
  });

  it("follow a new installation's first steps", async () => {
    expect(Object.values(newInstallation)).not.toContain(true);
    expect(await getChores(manager)).toEqual({
      identity: false,
      identityGaps: ["office", "siren", "vatNumber"],
      terms: false,
      prices: true,
      accounts: true,
      colleagues: true,
      quote: true,
      ordersWaiting: 2,
      mailFailed: 0,
    });
    await makeCompany({
      office: "1 rue de l’Exemple",
      siren: "000000000",
      vatNumber: "FR00000000000",
    });
    expect(isSetUp(await getChores(manager))).toBe(false);
    await db.companyTerms.updateMany({
      where: { locale: "en" },
      data: { paymentTerms: "30 days" },
    });
    expect(isSetUp(await getChores(manager))).toBe(true);
  });

  it("set an approved quote apart from its salesperson's other drafts", async () => {
    const seller = await makeSales();
    const [plain, id] = [await makeDraft(seller, accountId), await makeDraft(seller, accountId)];
    await approveQuote(manager, { id });
    const { approved, drafts } = await staffToDo(seller, today);
    expect([ids(approved), ids(drafts)]).toEqual([[id], [plain]]);
    expect((await staffToDo(sales, today)).approved).toEqual([]);
  });
});

describe("figures", () => {
  const figures = () => getFigures(manager, "Europe/Paris", today);

  it("count open value, wins, losses and parts in the company's months", async () => {
    const { open, months, topParts } = await figures();
    expect(open.map(({ net }) => net)).toEqual(["100.10", "0.00", "200.20", "0.00"]);
    expect(months.map(({ month, won, lost }) => `${month} ${won.count}/${lost.count}`)).toEqual([
      "2026-01 0/0",
      "2026-02 0/0",
      "2026-03 0/0",
      "2026-04 0/0",
      "2026-05 0/1",
      "2026-06 1/1",
    ]);
    expect(winRatePct(months)).toBeCloseTo(100 / 3);
    expect(topParts).toEqual([{ code, orders: 1, quantity: 3 }]);
  });

  it("are kept until a quote changes, and then fresh at once in a small installation", async () => {
    expect((await figures()).computedAt).toBe((await figures()).computedAt);
    await makeSentQuote(sales, accountId, worth("7", "05-26"));
    expect((await figures()).open[1]).toEqual({ count: 1, net: "7.00" });
  });

  it("are renewed behind the page in a large one", async () => {
    const quote = { accountId, ownerId: sales.id, title: "Filler", locale: "en" };
    const data = Array.from({ length: manyQuotes }, () => ({
      ...quote,
      threadId: crypto.randomUUID(),
    }));
    await db.quote.createMany({ data });
    const { open } = await figures();
    await makeSentQuote(sales, accountId, worth("1", "05-26"));
    expect(await figures()).toMatchObject({ open, behind: true });
    await db.figureCache.updateMany({ data: { claimedAt: new Date(0) } });
    await expect
      .poll(async () => (await figures()).open[1].count, { timeout: 20_000 })
      .toBe(open[1].count + 1);
  });
});
