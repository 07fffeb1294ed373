import { beforeAll, expect, it } from "vitest";
import { z } from "zod";
import { quoteBom } from "@/lib/desk/documents/bom-paper";
import { createBatch } from "@/lib/desk/orders/create-batch";
import { acceptQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { createQuote } from "@/lib/desk/quotes/lifecycle/create-quote";
import { addSpareBelts } from "@/lib/desk/quotes/drives/drives";
import { editLines, offerAs } from "@/lib/desk/quotes/editing/edit-lines";
import {
  getChosenDocument,
  getFrozenPdf,
  getQuoteDocument,
} from "@/lib/desk/quotes/queries/get-document";
import { getDraft } from "@/lib/desk/quotes/editor/get-draft";
import { getInternals } from "@/lib/desk/quotes/queries/get-quote";
import { quoteAlternatives } from "@/lib/desk/quotes/lifecycle/quote-alternatives";
import { reviseQuote } from "@/lib/desk/quotes/lifecycle/revise-quote";
import { sendQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { orderForm } from "@/lib/desk/quotes/answers/order-form";
import { sizeDrive } from "@/lib/engine";
import { orderFeed } from "@/lib/entry/api/order-feed";
import { db } from "@/lib/platform/database/client";
import { designSource } from "@/tests/support/duties";
import { makeAccount, makeCompany, makeManager, makeSales } from "@/tests/support/factories";
import { readPdf } from "@/tests/support/papers";
import {
  makeArticle,
  makeDesign,
  makeDraft,
  storedLines,
  storedQuote,
} from "@/tests/support/quotes";

let sales, manager, account, codes;

beforeAll(async () => {
  await makeCompany({ approvalThresholdPct: 15 });
  [sales, manager] = await Promise.all([makeSales(), makeManager()]);
  account = await makeAccount({ locale: "en" });
  codes = [];
  for (const price of ["10.03", "100", "250", "40"]) {
    codes.push(await makeArticle(price, { unitCost: "5" }));
  }
});

async function edit(id, edits) {
  const lines = await storedLines(id);
  const byId = Object.entries(edits).map(([index, one]) => [lines[index].id, one]);
  const offers = byId.flatMap(([lineId, { choice }]) => (choice ? offerAs(lineId, choice) : []));
  await changeDraft(sales, { id }, [editLines(Object.fromEntries(byId)), ...offers]);
}

/** 10.03 included; 100 or 250; 40 optional. */
async function offer() {
  const lines = codes.map((code) => ({ code }));
  const id = await makeDraft(sales, account.id, lines);
  await edit(id, { 1: { choice: "1" }, 2: { choice: "1" }, 3: { choice: "option" } });
  return id;
}

const netTotal = async (id) => (await storedQuote(id)).netTotal.toFixed(2);
const accept = (id, choices) => acceptQuote(sales, id, { reference: "PO-1", choices });

it("counts the first alternative until the customer chooses, then only what was chosen", async () => {
  const id = await offer();
  expect((await getDraft(sales, id)).totals.gross).toBe("132.04");
  await sendQuote(sales, { id });
  const frozen = () => Promise.all([getQuoteDocument(sales, id), getFrozenPdf(sales, id)]);
  const sent = await frozen();
  expect(await netTotal(id)).toBe("110.03");
  expect((await readPdf(sent[1])).text).toMatch(
    /Alternative A.*Alternative B.*Option 1.*These totals count: Alternative A/,
  );

  await accept(id, [1, 2]);
  const chosen = [codes[0], codes[2], codes[3]];
  expect(await frozen()).toEqual(sent);
  expect(await netTotal(id)).toBe("300.03");
  expect((await getInternals(sales, id)).margin.amount).toBe("285.03");
  const bom = JSON.stringify(quoteBom(await getChosenDocument(sales, id)));
  expect(codes.filter((code) => bom.includes(code))).toEqual(chosen);
  const [order] = (await orderFeed(new URLSearchParams())).orders;
  expect(order.lines.map(({ code }) => code)).toEqual(chosen);
  expect(order.totals).toMatchObject({ net: "300.03", gross: "360.04" });
  await createBatch(manager, { source: "waiting", grouping: "totals" });
  expect((await db.exportTotal.findMany()).map(({ code }) => code).sort()).toEqual(chosen.sort());

  // A revision offers everything again.
  expect(await netTotal(await reviseQuote(sales, { id }))).toBe("110.03");
});

it("refuses an acceptance that does not take exactly one alternative", async () => {
  const id = await offer();
  await sendQuote(sales, { id });
  for (const choices of [[], [2], [0, 1], [0, 3], [0, -1]]) {
    await expect(accept(id, choices)).rejects.toMatchObject({ key: "quotes.choices.oneEach" });
  }
  expect((await storedQuote(id)).status).toBe("sent");
});

it("refuses an empty order from a quote of options only", async () => {
  const id = await makeDraft(sales, account.id);
  await edit(id, { 0: { choice: "option" } });
  await sendQuote(sales, { id });
  await expect(accept(id, [])).rejects.toMatchObject({ key: "quotes.choices.nothing" });
  await accept(id, [0]);
  expect(await netTotal(id)).toBe("100.00");
});

it.each([2, 3])("asks approval for a discount on line %i, which does not count", async (index) => {
  const id = await offer();
  await edit(id, { [index]: { discountPct: "16" } });
  await expect(sendQuote(sales, { id })).rejects.toMatchObject({
    key: "quotes.error.needsApproval",
  });
});

it.each([
  ["option", null, "unpriced"],
  ["4", "5", "alone"],
])("does not send a line of choice %s at price %s", async (choice, unitPrice, obstacle) => {
  const lines = [{ code: codes[0] }, { description: "Guard", unitPrice }];
  const id = await makeDraft(sales, account.id, lines);
  await edit(id, { 1: { choice } });
  await expect(sendQuote(sales, { id })).rejects.toMatchObject({
    key: `quotes.obstacle.${obstacle}`,
  });
});

it("takes a drive whole, and its optional spares only with it", async () => {
  const designId = await makeDesign(sales, account.id);
  const drives = [1, 2].map((quantity) => ({ designId, quantity, choice: "1" }));
  const id = await createQuote(sales, { accountId: account.id, title: "Fan", drives });
  await changeDraft(sales, { id }, [
    addSpareBelts((await storedLines(id)).at(-1).driveId, "option"),
  ]);
  const lines = await storedLines(id);
  await edit(id, { ...lines.map(() => ({ unitPrice: "10" })) });
  await sendQuote(sales, { id });
  // Two pulleys and a belt to a drive.
  expect(await netTotal(id)).toBe("30.00");
  await expect(accept(id, [0, 2])).rejects.toMatchObject({ key: "quotes.choices.needs" });
  await accept(id, [1, 2]);
  const chosen = await getChosenDocument(sales, id);
  expect(chosen.drives.map(({ quantity }) => quantity)).toEqual([2]);
  expect(chosen.lines.map(({ drive }) => drive)).toEqual([0, 0, 0, 0]);
  expect(chosen.totals.net).toBe("80.00");
});

it("offers compared drives as the alternatives of one choice", async () => {
  const keys = sizeDrive(designSource().duty)
    .drives.slice(0, 2)
    .map(({ key }) => key);
  const offered = {
    accountId: account.id,
    name: "Fan",
    source: designSource(),
    quantity: 3,
  };
  const { drives, picks } = await getQuoteDocument(
    sales,
    await quoteAlternatives(sales, { ...offered, keys }),
  );
  expect(drives.map(({ snapshot }) => snapshot.drive.key)).toEqual(keys);
  expect(picks.map(({ choice }) => choice)).toEqual([1, 1]);
  await expect(quoteAlternatives(sales, { ...offered, keys: keys.slice(1) })).rejects.toMatchObject(
    {
      key: "quotes.offer.count",
    },
  );
});

it("reads the choice fields beside a form's own", () => {
  const schema = orderForm({ name: z.string() });
  const own = { name: "A", orderReference: "PO-1" };
  expect(
    schema.parse({ ...own, "pick.choice1": "1", "pick.option2": "2", "count.3": "2,5 m" }),
  ).toEqual({
    ...own,
    pick: [1, 2],
    count: { 3: 2.5 },
    files: [],
  });
  expect(schema.safeParse({ ...own, "pick.choice1": "x" }).success).toBe(false);
});
