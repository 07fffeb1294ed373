import { beforeAll, expect, it } from "vitest";
import { isEmpty, search } from "@/lib/desk/search/search";
import { makeAccount, makeCompany, makeCustomer, makeManager } from "@/tests/support/factories";
import {
  makeArticle,
  makeDesign,
  makeDraft,
  makeSentQuote,
  storedQuote,
} from "@/tests/support/quotes";
import { listPrices } from "@/tests/support/catalogue";

const find = (actor, asked) => search(actor, asked, "2026-01-01");
const ids = (rows) => rows.map(({ id }) => id);
let manager, customer, stranger, account, design, sent, draft;

beforeAll(async () => {
  await makeCompany();
  manager = await makeManager();
  account = await makeAccount({ name: "Scierie Démo", reference: "C1001", discountPct: "10" });
  customer = await makeCustomer(account.id);
  stranger = await makeCustomer((await makeAccount()).id);
  await listPrices([{ code: "480 H 200", unitPrice: "40", unitCost: "21.37", erpItem: "E9" }]);
  const lines = [{ code: "480 H 200", quantity: 2 }];
  design = await makeDesign(manager, account.id);
  sent = await makeSentQuote(manager, account.id, { lines });
  draft = await makeDraft(manager, account.id, lines);
});

it("finds accounts, designs and quotes whatever the case and accents", async () => {
  const { accounts, designs, quotes } = await find(manager, "DEMO scierie");
  expect([accounts, designs, quotes].map(ids)).toEqual([[account.id], [design], [draft, sent]]);
  expect(ids((await find(manager, (await storedQuote(sent)).number)).quotes)).toEqual([sent]);
});

it.each(["480h200", "480-H-200", " 480 h 200 "])("decodes %j", async (text) => {
  const { article, quoted, designs } = await find(manager, text);
  // 48 inches, in teeth of half an inch, two inches wide.
  expect(article.part).toMatchObject({ lengthMm: 1219.2, teeth: 96, widthMm: 50.8 });
  expect(article).toMatchObject({
    code: "480 H 200",
    price: "40",
    offers: [{ internal: { unitCost: "21.37" } }],
  });
  expect([ids(quoted), ids(designs)]).toEqual([[draft, sent], [design]]);
});

it("gives a customer their own price, and no cost, draft or account", async () => {
  const byCode = await find(customer, "480h200");
  expect([byCode.article.price, ids(byCode.quoted)]).toEqual(["36", [sent]]);
  const byName = await find(customer, "scierie");
  expect([ids(byName.quotes), byName.accounts]).toEqual([[sent], []]);
  expect(JSON.stringify([byCode, byName])).not.toMatch(new RegExp(`21\\.37|E9|${draft}`));
});

it("gives another account's customer nothing of it", async () => {
  expect(isEmpty(await find(stranger, "scierie"))).toBe(true);
  expect(await find(stranger, "480h200")).toMatchObject({ quoted: [], designs: [], quotes: [] });
});

it("takes a customer number for one, although it reads as a belt", async () => {
  const findings = await find(manager, "C1001");
  expect([ids(findings.accounts), findings.article, findings.measure]).toEqual([
    [account.id],
    undefined,
    undefined,
  ]);
});

it("finds an ordinary article by its code or its description", async () => {
  const code = await makeArticle("12.5");
  expect((await find(manager, code.toLowerCase())).article).toMatchObject({ code, price: "12.5" });
  expect((await find(manager, "gauge")).articles).toMatchObject([{ code }]);
  expect((await find(customer, "gauge")).articles).toEqual([]);
});

it.each([
  // Sixty inches inside is 1,524 mm.
  ["B 1520 inside", "B 60"],
  ["courroie B 1 524 mm intérieur", "B 60"],
  ["Li=1524 B", "B 60"],
  ["b 60 in inside", "B 60"],
  ["SPA 2795 Lp", "SPA 2800"],
  ["H 1220 x 50", "480 H 200"],
])("finds the code of the measured belt %j", async (text, code) => {
  const { article, measure } = await find(manager, text);
  expect([article.code, measure.matches[0].code]).toEqual([code, code]);
});

it("offers each way of measuring when none is given, and nothing for an absurd length", async () => {
  const { measure } = await find(manager, "B 1524");
  expect(measure.matches).toContainEqual(
    expect.objectContaining({ code: "B 60", measured: "inside" }),
  );
  expect(measure.matches.length).toBeGreaterThan(1);
  expect((await find(manager, { section: "SPA", lengthMm: 40_000 })).measure.matches).toEqual([]);
});

it.each(["%%%", "___", "\\", "' OR 1=1 --"])("takes %j as plain text", async (text) => {
  expect(isEmpty(await find(manager, text))).toBe(true);
});
