import { beforeAll, expect, it } from "vitest";
import { createQuote } from "@/lib/desk/quotes/lifecycle/create-quote";
import { listPrices } from "@/tests/support/catalogue";
import { press } from "@/tests/support/editor";
import { makeAccount, makeCompany, makeSales } from "@/tests/support/factories";
import { storedLines, storedQuote } from "@/tests/support/quotes";

let sales, account;

beforeAll(async () => {
  await makeCompany();
  [sales, account] = await Promise.all([makeSales(), makeAccount()]);
  await listPrices([
    { code: "G-77", description: "Courroie SPB 2500", brand: "Gates", unitPrice: "20" },
    { code: "O-77", description: "Courroie SPB 2500", brand: "Optibelt", unitPrice: "22" },
    { code: "XPA 1250", unitPrice: "9.5" },
    { code: "V77901", description: "Roulement 6204ZZ", unitPrice: "7" },
    { code: "V77902", description: "Roulement 62045 ZZ", unitPrice: "70" },
    { code: "V77903", description: "Palier UCP 205", brand: "Gates", unitPrice: "8" },
    { code: "V77904", description: "Palier UCP 205", brand: "Optibelt", unitPrice: "9" },
    { code: "2517-42", unitPrice: "25" },
    { code: "ALIGN-LASER", description: "Laser aligner", unitPrice: "300" },
  ]);
});

const paste = (text) =>
  createQuote(sales, { accountId: account.id, title: "Mail", drives: [], paste: text });
const lines = async (id) =>
  (await storedLines(id)).map(({ kind, quantity, code, description }) =>
    kind === "article" ? `${quantity} × ${code}` : `${kind}: ${quantity} × ${description}`,
  );

it.each([
  [
    "4 x SPB 2500, 2 courroies XPA 1250, un moyeu 2517 alésage 42",
    ["4 × G-77", "2 × XPA 1250", "1 × 2517-42"],
  ],
  ["5 x réf. 6204 ZZ\n2 x UCP 205 Gates", ["5 × V77901", "2 × V77903"]],
  ["3 x o-77\nALIGN-LASER\n2 SPB 2500 Optibelt", ["3 × O-77", "1 × ALIGN-LASER", "2 × O-77"]],
  [
    "Référence\tDésignation\tQté\nALIGN-LASER\tAligneur\t2\nX9\tCourroie XPA 1250\t6",
    ["2 × ALIGN-LASER", "6 × XPA 1250", expect.stringMatching(/^request.*Référence/)],
  ],
])("prices %j on a new quote", async (text, expected) => {
  expect(await lines(await paste(text))).toEqual(expected);
});

it("keeps all that it did not understand, and is not sent until each is settled", async () => {
  const id = await paste(
    "Bonjour,\n4 x SPB 2500\n2 x appareil de mesure\n3 x carter de protection\nCordialement",
  );
  expect((await lines(id)).slice(1)).toEqual([
    "request: 2 × appareil de mesure",
    "request: 3 × carter de protection",
    "request: 1 × Bonjour,\nCordialement",
  ]);
  expect((await press(sales, id, "send")).refusal).toEqual({
    key: "quotes.obstacle.unsettled",
    values: { count: 3 },
  });
  await expect(press(sales, id, "match:1", { "1.code": "nothing" })).rejects.toMatchObject({
    field: `line.${(await storedLines(id))[1].id}.code`,
  });
  await press(sales, id, "match:1", { "1.code": "laser" });
  await press(sales, id, "keepFree:2");
  await press(sales, id, "keepText:3");
  await press(sales, id, "send", { "2.unitPrice": "10" });
  const { status, netTotal } = await storedQuote(id);
  expect([status, netTotal.toFixed(2)]).toEqual(["sent", "710.00"]);
});

it.each([
  "200000 x SPB 2500",
  "0 x SPB 2500",
  "2 x UCP 205",
  "2,5 m de SPB 2500",
  "2 courroies jumelées SPB 2500",
])("leaves “%s” to be settled", async (text) => {
  const stored = await storedLines(await paste(text));
  expect(stored).toMatchObject([{ kind: "request", asked: text, unitPrice: null }]);
});

it("refuses more items than the limit", async () => {
  await expect(paste("1 x SPB 2500\n".repeat(301))).rejects.toMatchObject({
    key: "quotes.paste.tooMany",
    field: "paste",
  });
});
