import { beforeAll, expect, it } from "vitest";
import { approveQuote, askApproval, refuseApproval } from "@/lib/desk/quotes/lifecycle/approval";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { copyQuote } from "@/lib/desk/quotes/lifecycle/copy-quote";
import { editDetails } from "@/lib/desk/quotes/editing/edit-details";
import { editLines } from "@/lib/desk/quotes/editing/edit-lines";
import { getDraft } from "@/lib/desk/quotes/editor/get-draft";
import { getQuote } from "@/lib/desk/quotes/queries/get-quote";
import { sendQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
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
  ["a typed price", { unitPrice: "80" }, {}, "20.00"],
  ["a typed price and a discount together", { unitPrice: "90", discountPct: "10" }, {}, "19.00"],
  ["a raised price with a large discount", { unitPrice: "200", discountPct: "50" }, {}, null],
  ["the account's own discount", {}, { agreedPct: 25 }, null],
  ["more than the account's own discount", { discountPct: "26" }, { agreedPct: 25 }, "26.00"],
  ["a quantity break", {}, { quantity: 50 }, null],
  ["a break's price kept for a smaller quantity", { quantity: 1 }, { quantity: 50 }, "30.00"],
])("measures %s", async (_, edit, options, toApprove) => {
  const { lines } = await getDraft(sales, await draftWith(edit, options));
  expect(lines[0].discountToApprove).toBe(toApprove);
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
