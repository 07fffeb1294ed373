// Fees, and what the customer's copy says of money.
import { beforeAll, expect, it } from "vitest";
import { confirmationPaper } from "@/lib/desk/documents/confirmation-paper";
import { quotePaper } from "@/lib/desk/documents/quote-paper";
import { createBatch } from "@/lib/desk/orders/create-batch";
import { getDraft } from "@/lib/desk/quotes/editor/get-draft";
import { acceptQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { getQuoteDocument } from "@/lib/desk/quotes/queries/get-document";
import { db } from "@/lib/platform/database/client";
import { press } from "@/tests/support/editor";
import { makeAccount, makeCompany, makeManager, makeSales } from "@/tests/support/factories";
import { batchRows } from "@/tests/support/orders";
import { makeArticle, makeDraft } from "@/tests/support/quotes";

let sales, manager, account;

beforeAll(async () => {
  await makeCompany();
  [sales, manager, account] = await Promise.all([
    makeSales(),
    makeManager(),
    makeAccount({ discountPct: 10 }),
  ]);
});

const nets = async (id) => (await getQuoteDocument(sales, id)).lines.map(({ net }) => net);
const block = (paper, kind) => paper.blocks.findLast((one) => one.kind === kind);

it("never discounts a fee: typed, marked in the catalogue, or marked on its line", async () => {
  const [belt, listed, marked] = [
    await makeArticle("100"),
    await makeArticle("1.2"),
    await makeArticle("5"),
  ];
  await db.article.updateMany({ where: { code: listed }, data: { fee: true } });
  const id = await makeDraft(sales, account.id, [
    { code: belt },
    { code: marked },
    { code: listed, quantity: 4 },
  ]);
  await press(sales, id, "fee", { entry: "Packing 3" });
  expect(await nets(id)).toEqual(["90.00", "4.50", "4.80", "3.00"]);
  await press(sales, id, "toggleFee:1");
  await press(sales, id, "save", { allDiscountPct: "12", "3.discountPct": "50" });
  await press(sales, id, "reprice");
  expect(await nets(id)).toEqual(["88.00", "5.00", "4.80", "3.00"]);

  await press(sales, id, "send");
  await acceptQuote(sales, id, { reference: "PO-1" });
  const totals = await createBatch(manager, { source: "waiting", grouping: "totals" });
  expect(await batchRows(manager, totals)).toHaveLength(1);
  const lines = await createBatch(manager, { source: "waiting", grouping: "lines" });
  expect(await batchRows(manager, lines)).toHaveLength(4);
});

it("gives a fee no share of a rebate", async () => {
  const id = await makeDraft(sales, account.id, [
    { code: await makeArticle("100", { unitCost: "60" }) },
  ]);
  await press(sales, id, "fee", { entry: "910" });
  await press(sales, id, "rebate", { entry: "10" });
  // All 10 come off the 90 of the goods, which leaves 80 on a list price of 100 and a cost of 60.
  expect(await getDraft(sales, id)).toMatchObject({
    approvalReasons: [{ rule: "rebate", pct: "20", lines: { length: 1 } }],
    margin: { amount: "20.00", pct: "25.0" },
  });
  await expect(press(sales, id, "save", { "2.unitPrice": "90,01" })).rejects.toMatchObject({
    key: "quotes.error.rebate",
  });
});

it("prints the net unit price and the deposit, which follows what is chosen", async () => {
  const lines = [
    { code: await makeArticle("37.45"), quantity: 4 },
    { description: "Guard", unitPrice: "100" },
  ];
  const id = await makeDraft(sales, account.id, lines);
  await press(sales, id, "offer:1:option", { "0.discountPct": "12,5", depositPct: "30" });
  const document = await getQuoteDocument(sales, id);
  const paper = quotePaper(document);
  // 37.45 less 12.5 % is 32.76875; 30 % of 157.30 is 47.19, and of 277.30, 83.19.
  expect(block(paper, "table").groups[0].rows[0].slice(3)).toEqual([
    "€37.45",
    "12.5%",
    "€32.77",
    "€131.08",
  ]);
  expect(block(paper, "agreement").terms).toContainEqual([
    "Deposit",
    "30% on ordering: €47.19 including VAT",
  ]);
  const accepted = { name: "", reference: "", acceptedAt: new Date(), way: "link", recordedBy: "" };
  expect(
    block(confirmationPaper(document, { choices: [0], quantities: [] }, accepted), "agreement")
      .terms[0][1],
  ).toContain("€83.19");
  expect(block(quotePaper({ ...document, version: 2 }), "table").columns).toHaveLength(6);
});
