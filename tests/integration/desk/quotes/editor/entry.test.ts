// The one field that adds to a draft, and what it suggests.
import { beforeAll, describe, expect, it } from "vitest";
import { saveDesign } from "@/lib/desk/designs/save-design";
import { suggest } from "@/lib/desk/quotes/editor/suggestions";
import { createQuote, openEmptyDraft } from "@/lib/desk/quotes/lifecycle/create-quote";
import { getQuoteDocument } from "@/lib/desk/quotes/queries/get-document";
import { sellsOtherBrand } from "@/lib/desk/quotes/requests/settle";
import { db } from "@/lib/platform/database/client";
import { listPrices } from "@/tests/support/catalogue";
import { designSource } from "@/tests/support/duties";
import { enter, press } from "@/tests/support/editor";
import { makeAccount, makeCompany, makeSales } from "@/tests/support/factories";
import { makeOrder } from "@/tests/support/orders";
import { storedLines, storedQuote } from "@/tests/support/quotes";

let sales, account, designId;

beforeAll(async () => {
  await makeCompany();
  [sales, account] = await Promise.all([makeSales(), makeAccount({ discountPct: 30 })]);
  await listPrices([
    { code: "G-77", description: "Courroie SPB 2500", brand: "Gates", unitPrice: "20", stock: 25 },
    {
      code: "O-77",
      description: "Courroie SPB 2500",
      brand: "Optibelt",
      unitPrice: "22",
      stock: 9,
    },
    { code: "G-12", description: "Courroie SPA 1250", brand: "Gates", unitPrice: "10" },
    { code: "L-12", description: "Courroie SPA 1250", brand: "Localbelt", unitPrice: "11" },
    { code: "480 H 200", unitPrice: "13.75" },
    { code: "2 WAY VALVE", description: "Valve", unitPrice: "5" },
    { code: "ALIGN-LASER", description: "Laser aligner", unitPrice: "300" },
    { code: "GREASE-A", description: "Grease, tube", unitPrice: "3" },
    { code: "GREASE-B", description: "Grease, tub", unitPrice: "9" },
  ]);
  designId = await saveDesign(sales, {
    accountId: account.id,
    name: "Kiln fan",
    source: designSource(),
  });
});

const newDraft = (accountId = account.id) =>
  createQuote(sales, { accountId, title: "", drives: [] });
const lines = async (id) =>
  (await storedLines(id)).map(({ kind, quantity, code, description }) =>
    code ? `${quantity} × ${code}` : `${kind}: ${quantity} × ${description}`,
  );

it.each([
  ["4 x SPB 2500", ["4 × G-77"]],
  ["spb2500 x4", ["4 × G-77"]],
  ["4 spb 2500 optibelt", ["4 × O-77"]],
  ["1000 x SPB 2500", ["1000 × G-77"]],
  ["1000 SPB 2500", ["1000 × G-77"]],
  ["200000 SPB 2500", ["request: 1 × 200000 SPB 2500"]],
  ["2.5 h laser", ["2.5 × ALIGN-LASER"]],
  ["spb 2500 4", ["4 × G-77"]],
  ["480 H 200 2", ["2 × 480 H 200"]],
  ["align-laser 3", ["3 × ALIGN-LASER"]],
  ["SPB 250 4", ["1 × 250 SPB 4"]],
  ["2 localbelt spa1250", ["2 × L-12"]],
  ["2 otherbelt spa1250", ["request: 2 × otherbelt spa1250"]],
  ["spb 2522 la", ["request: 1 × spb 2522 la"]],
  ["o-77", ["1 × O-77"]],
  ["O-77 x 3", ["3 × O-77"]],
  ["2 x 480-h-200", ["2 × 480 H 200"]],
  ["3 couroies spa1250", ["3 × G-12"]],
  ["four SPB 2500 and six SPA 1250", ["4 × G-77", "6 × G-12"]],
  ["SPB 2500 et SPA 1250, 3 de chaque", ["3 × G-77", "3 × G-12"]],
  // A size that is not listed has no price, and is not taken for a longer one.
  ["SPB 250", ["1 × SPB 250"]],
  ["2 way valve", ["1 × 2 WAY VALVE"]],
  ["2 laser", ["2 × ALIGN-LASER"]],
  ["2 x kiln fan", ["2 × 21 H 200 F", "2 × 60 H 200", "2 × 480 H 200"]],
  // What matches nothing, or several things, is to be settled, and never becomes a free line.
  ["2 x guard", ["request: 2 × guard"]],
  ["grease", ["request: 1 × grease"]],
  ["ser", ["request: 1 × ser"]],
  ["200000 x SPB 2500", ["request: 1 × 200000 x SPB 2500"]],
  ["4 SPB 2500, 6 SPA 1250 et un carter", ["4 × G-77", "6 × G-12", "request: 1 × carter"]],
])("makes lines of %j", async (entry, expected) => {
  const id = await newDraft();
  await enter(sales, id, entry);
  expect(await lines(id)).toEqual(expected);
});

it("adds a chosen suggestion in the quantity typed, but no design of another account", async () => {
  const id = await newDraft();
  const { pick } = (await suggest(sales, id, "5 gre"))[1];
  await press(sales, id, "add", { entry: "5 gre", articleId: String(pick.articleId) });
  expect(await lines(id)).toEqual(["5 × GREASE-B"]);
  const other = await newDraft((await makeAccount()).id);
  await expect(press(sales, other, "add", { designId })).rejects.toMatchObject({
    name: "NotFoundError",
  });
});

it("makes each kind of the menu from the words in the field, and sends none left blank", async () => {
  const id = await newDraft();
  const entries = {
    free: "2 x Guard",
    heading: "",
    carriage: "25",
    fee: "Packing 4,50",
    rebate: "",
  };
  for (const [kind, entry] of Object.entries(entries)) await press(sales, id, kind, { entry });
  expect(
    (await storedLines(id)).map((line) => [
      line.kind,
      line.quantity,
      line.description,
      line.unitPrice?.toFixed(),
    ]),
  ).toEqual([
    ["free", 2, "Guard", undefined],
    ["heading", 1, "", undefined],
    ["carriage", 1, "Carriage", "25"],
    ["fee", 1, "Packing", "4.5"],
    ["rebate", 1, "Rebate", undefined],
  ]);
  await press(sales, id, "save", { "0.unitPrice": "50", "4.unitPrice": "1" });
  expect((await press(sales, id, "send")).refusal.key).toBe("editor.notSent");
  await press(sales, id, "send", { "1.description": "Extras" });
  expect((await storedQuote(id)).status).toBe("sent");
});

describe("suggestions", () => {
  const codes = (suggestions) => suggestions.map(({ name, article }) => article?.code ?? name);

  it("give brand, net price, stock and the last order, with what Enter would add first", async () => {
    const { id: accountId } = await makeAccount({ discountPct: 10 });
    const order = (now, lines) => makeOrder(sales, accountId, { now: new Date(now), lines });
    await order("2026-03-02T10:00Z", [{ code: "O-77", quantity: 8 }, { code: "ALIGN-LASER" }]);
    await order("2026-06-01T10:00Z", [{ code: "O-77", quantity: 4, unitPrice: "21" }]);
    const id = await newDraft(accountId);
    await enter(sales, id, "G-12");
    const [gates, optibelt, ...others] = await suggest(sales, id, "4 x SPB 2500");
    expect(others).toEqual([]);
    expect(gates.article).toMatchObject({
      brand: "Gates",
      netUnitPrice: "18",
      stock: 25,
      last: undefined,
    });
    expect(optibelt.article).toMatchObject({
      netUnitPrice: "19.8",
      last: { quantity: 4, netUnitPrice: "18.9" },
    });
    expect(new Date(optibelt.article.last.orderedAt)).toEqual(new Date("2026-06-01T10:00Z"));
    expect(codes(await suggest(sales, id, ""))).toEqual(["O-77", "ALIGN-LASER"]);
    expect(await suggest(sales, await newDraft(), "")).toEqual([]);
  });

  it.each([
    ["spb25", ["G-77", "O-77"]],
    ["3 x grea", ["GREASE-A", "GREASE-B"]],
    ["kiln", ["Kiln fan"]],
    ["100%", []],
    ["-", []],
  ])("for %j", async (text, expected) => {
    expect(codes(await suggest(sales, await newDraft(), text))).toEqual(expected);
  });
});

it("needs no subject: lists name the first lines, and the customer's copy prints none", async () => {
  const id = await newDraft();
  await enter(sales, id, "4 x SPB 2500", "6 x SPA 1250", "laser", "GREASE-A");
  const summary = "4 × SPB 2500, 6 × SPA 1250, 1 × ALIGN-LASER…";
  expect((await storedQuote(id)).title).toBe(summary);
  await press(sales, id, "save", { title: "Crusher" });
  expect((await getQuoteDocument(sales, id)).title).toBe("Crusher");
  await press(sales, id, "send", { title: "" });
  expect([(await storedQuote(id)).title, (await getQuoteDocument(sales, id)).title]).toEqual([
    summary,
    "",
  ]);
});

it("opens a new draft each time, and clears away the actor's own that stayed untouched", async () => {
  const { id: accountId } = await makeAccount();
  const open = (actor, hoursAgo) =>
    openEmptyDraft(actor, accountId, new Date(Date.now() - hoursAgo * 3_600_000));
  const [abandoned, used] = [await open(sales, 13), await open(sales, 13)];
  const kept = [used, await open(await makeSales(), 13), await open(sales, 11)];
  await enter(sales, used, "G-12");
  const left = async () =>
    (await db.quote.findMany({ where: { accountId } })).map(({ id }) => id).sort();
  expect(await left()).toEqual([abandoned, ...kept].sort());
  kept.push(await open(sales, 0));
  expect(await left()).toEqual(kept.sort());
});

it("keeps a new caller's email and addresses on their account, once each", async () => {
  const { id: accountId } = await makeAccount();
  const id = await newDraft(accountId);
  const caller = {
    "contact.email": "Fitter@example.com",
    "address.street": "1 Mill Lane",
    "address.city": "Leeds",
  };
  for (const typed of [
    caller,
    caller,
    { "address.street": "Quarry gate", "address.city": "Otley" },
  ]) {
    await press(sales, id, "save", typed);
  }
  expect((await getQuoteDocument(sales, id)).customer).toMatchObject({
    contact: { email: "fitter@example.com" },
    billingAddress: ["1 Mill Lane", "Leeds"],
    deliveryAddress: ["Quarry gate", "Otley"],
  });
  const where = { accountId };
  expect([await db.contact.count({ where }), await db.address.count({ where })]).toEqual([1, 2]);
  await expect(press(sales, id, "save", { "address.street": "No town" })).rejects.toMatchObject({
    issues: [{ path: ["address", "city"] }],
  });
});

it("says when a figure, a make or a price that was typed is not on the line", async () => {
  const id = await newDraft();
  await enter(
    sales,
    id,
    "SPB 2500",
    "1,000 SPB 2500",
    "2 SPB 2500 Fenner",
    "2 SPB 2500 Gates",
    "3 SPA 1250 @ 4.50",
  );
  const shown = (await storedLines(id)).map((line) => [
    line.quantityAssumed,
    sellsOtherBrand(line),
    line.asked,
  ]);
  expect(shown).toEqual([
    [false, false, ""],
    [true, false, expect.anything()],
    [false, true, "2 SPB 2500 Fenner"],
    [false, false, "2 SPB 2500 Gates"],
    [false, false, "3 SPA 1250 @ 4.50"],
  ]);
});

it("settles a line with a part and its quantity, as the entry field reads them", async () => {
  const id = await newDraft();
  await enter(sales, id, "2 widget");
  const [{ id: lineId }] = await storedLines(id);
  await press(sales, id, `match:${lineId}`, { [`line.${lineId}.code`]: "6 x SPB 2500" });
  expect(await lines(id)).toEqual(["6 × G-77"]);
});
