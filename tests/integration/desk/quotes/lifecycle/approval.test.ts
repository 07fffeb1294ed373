import { beforeAll, expect, it } from "vitest";
import { approveQuote, askApproval, refuseApproval } from "@/lib/desk/quotes/lifecycle/approval";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { copyQuote } from "@/lib/desk/quotes/lifecycle/copy-quote";
import { editDetails } from "@/lib/desk/quotes/editing/edit-details";
import { editLines } from "@/lib/desk/quotes/editing/edit-lines";
import { getDraft } from "@/lib/desk/quotes/editor/get-draft";
import { getQuote } from "@/lib/desk/quotes/queries/get-quote";
import { sendQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { db } from "@/lib/platform/database/client";
import { press } from "@/tests/support/editor";
import { makeAccount, makeCompany, makeManager, makeSales } from "@/tests/support/factories";
import { makeArticle, makeDraft, storedLines, storedQuote } from "@/tests/support/quotes";

let sales, manager, code;

beforeAll(async () => {
  await makeCompany({ approvalThresholdPct: 15 });
  [sales, manager] = await Promise.all([makeSales(), makeManager()]);
  code = await makeArticle("100", { breaks: { 50: "70" } });
});

async function draftWith(edit, { agreedPct = 0, quantity = 1 } = {}) {
  const account = await makeAccount({ discountPct: agreedPct });
  const id = await makeDraft(sales, account.id, [{ code, quantity }]);
  const [line] = await storedLines(id);
  await changeDraft(sales, { id }, [editLines({ [line.id]: edit })]);
  return id;
}

const refusedSend = (id) =>
  expect(sendQuote(sales, { id })).rejects.toMatchObject({ key: "quotes.error.needsApproval" });

it.each([
  ["a discount at the threshold", { discountPct: "15" }, {}, null],
  ["a discount just above it", { discountPct: "15.01" }, {}, "15.01"],
  ["a typed price", { unitPrice: "80" }, {}, "20"],
  ["a typed price and a discount together", { unitPrice: "90", discountPct: "10" }, {}, "19"],
  ["a raised price with a large discount", { unitPrice: "200", discountPct: "50" }, {}, null],
  ["the account's own discount", {}, { agreedPct: 25 }, null],
  ["the account's own discount and the leeway", { discountPct: "30" }, { agreedPct: 25 }, null],
  ["more than both", { discountPct: "30.5" }, { agreedPct: 25 }, "30.5"],
  ["a quantity break", {}, { quantity: 50 }, null],
  ["a break's price kept for a smaller quantity", { quantity: 1 }, { quantity: 50 }, "30"],
])("measures %s", async (_, edit, options, toApprove) => {
  const { approvalReasons } = await getDraft(sales, await draftWith(edit, options));
  expect(approvalReasons[0]?.pct ?? null).toBe(toApprove);
});

it("sends only what a manager approved, and asks again after an edit", async () => {
  const id = await draftWith({ discountPct: "20" });
  await refusedSend(id);
  await askApproval(sales, { id });
  expect((await storedQuote(id)).status).toBe("awaitingApproval");
  await refusedSend(id);
  await refuseApproval(manager, { id }, "Too low");
  await refusedSend(id);
  await approveQuote(manager, { id });
  await refusedSend(await copyQuote(sales, id));
  await changeDraft(sales, { id }, [editDetails({ paymentTerms: "180 days" })]);
  await refusedSend(id);
  await approveQuote(manager, { id });
  await sendQuote(sales, { id });
  const { history } = await getQuote(sales, id);
  expect(history.map(({ kind }) => kind).reverse()).toEqual([
    ...["created", "edited", "approvalAsked", "approvalRefused", "approved"],
    ...["edited", "approvalCancelled", "approved", "sent"],
  ]);
});

it("does not trouble a manager when no discount needs it", async () => {
  await expect(askApproval(sales, { id: await draftWith({}) })).rejects.toMatchObject({
    key: "quotes.error.noApprovalNeeded",
  });
});

it("counts a manager's sending as their approval", async () => {
  const id = await draftWith({ discountPct: "40" });
  await sendQuote(manager, { id });
  expect((await getQuote(sales, id)).history[1]).toMatchObject({
    kind: "approved",
    userName: manager.name,
  });
});

const reasons = async (id, now?) => (await getDraft(sales, id, {}, now)).approvalReasons;

it("names the limit that was passed, which for a standing 30 % is not the threshold", async () => {
  const id = await draftWith({ discountPct: "36" }, { agreedPct: 30 });
  expect(await reasons(id)).toMatchObject([{ rule: "discount", pct: "36", limitPct: "35" }]);
});

it("gives one reason for a rebate, however many lines it weighs on", async () => {
  const account = await makeAccount({ discountPct: 30 });
  const id = await makeDraft(sales, account.id, Array(8).fill({ code }));
  // 56 off 560 is 10 % more: 37 % in all.
  await press(sales, id, "rebate", { entry: "56" });
  expect(await reasons(id)).toMatchObject([
    { rule: "rebate", pct: "37", limitPct: "35", lines: { length: 8 } },
  ]);
});

it.each([
  [0, "90", undefined],
  [0, "89.99", "-0.02"],
  [8, "95", "5.26"],
  [null, "86", undefined],
])(
  "with a floor of %s %%, a price of %s on a cost of 90",
  async (marginFloorPct, unitPrice, pct) => {
    await makeCompany({ marginFloorPct });
    const dear = await makeArticle("100", { unitCost: "90" });
    const id = await makeDraft(sales, (await makeAccount()).id, [{ code: dear, unitPrice }]);
    expect(await reasons(id)).toMatchObject(pct ? [{ rule: "margin", pct }] : []);
  },
);

it("does not hold a rise of the list price against a young draft, but does against an old one or a copy", async () => {
  const rising = await makeArticle("100");
  const id = await makeDraft(sales, (await makeAccount()).id, [{ code: rising }]);
  await db.price.updateMany({ where: { article: { code: rising } }, data: { unitPrice: 125 } });
  await press(sales, id, "save", { "0.quantity": "2", "0.discountPct": "10" });
  expect(await reasons(id)).toEqual([]);
  const later = new Date(Date.now() + 31 * 86_400_000);
  expect(await reasons(id, later)).toMatchObject([{ pct: "28" }]);
  expect(await reasons(await copyQuote(sales, id))).toMatchObject([{ pct: "28" }]);
  await press(sales, id, "save", { "0.discountPct": "16" });
  expect(await reasons(id)).toMatchObject([{ pct: "16" }]);
});
