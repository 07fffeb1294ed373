import { beforeAll, expect, it } from "vitest";
import { addArticle, loadBasket } from "@/lib/desk/quotes/reorder/basket";
import { identifyBelt } from "@/lib/desk/search/identify";
import { measurementSchemas } from "@/lib/desk/search/measurements";
import { db } from "@/lib/platform/database/client";
import { listPrices } from "@/tests/support/catalogue";
import { makeAccount, makeCompany, makeCustomer, makeManager } from "@/tests/support/factories";

let manager, customer;
const b65 = { widthMm: "17", heightMm: "11", outsideLengthMm: "1,72 m" };
const pulleys = { profile: "SPB", small: "180", large: "250", centreMm: "900" };

async function offersFor(actor, belts) {
  const { sections } = await identifyBelt(actor, measurementSchemas.size.parse({ ...b65, belts }));
  expect(sections[0].belts[0].belt.code).toBe("B 65");
  return sections[0].belts[0].offers;
}

beforeAll(async () => {
  await makeCompany();
  manager = await makeManager();
  customer = await makeCustomer((await makeAccount({ discountPct: "10" })).id);
  await db.company.updateMany({ data: { preferStock: false } });
  await listPrices([
    { code: "B 65", brand: "Cheap", unitPrice: "10", unitCost: "6.17", stock: 3, leadTimeDays: 5 },
    { code: "B 65", brand: "Dear", unitPrice: "20", stock: 731 },
  ]);
});

it("gives staff the list price and the stock of a length that only the price list has", async () => {
  expect(await offersFor(manager, "2")).toMatchObject([
    { article: { brand: "Cheap" }, price: { set: "20.00" }, inStock: true, internal: { stock: 3 } },
  ]);
});

it("gives a customer their price, and another make when the first cannot make up the set", async () => {
  const offers = await offersFor(customer, "4");
  expect(offers).toMatchObject([
    { article: { brand: "Cheap" }, price: { set: "36.00" }, inStock: false, leadTimeDays: 5 },
    { article: { brand: "Dear" }, price: { set: "72.00" }, inStock: true },
  ]);
  expect(JSON.stringify(offers)).not.toMatch(/731|6\.17|internal/);
});

it("puts the whole set in the basket", async () => {
  const [{ article }] = await offersFor(customer, "4");
  await addArticle(customer, article.id, 4);
  expect((await loadBasket(db, customer)).lines).toMatchObject([{ code: "B 65", quantity: 4 }]);
});

it("refuses centres at which the pulleys would touch", async () => {
  const measured = measurementSchemas.pulleys.parse({ ...pulleys, centreMm: "200" });
  await expect(identifyBelt(manager, measured)).rejects.toMatchObject({ field: "centreMm" });
});

it.each([
  ["size", { ...b65, widthMm: "wide" }, "widthMm"],
  ["size", { ...b65, outsideLengthMm: "60" }, "outsideLengthMm"],
  ["size", { ...b65, belts: "0" }, "belts"],
  ["teeth", { tenTeethMm: "80", teeth: "99.5", widthMm: "20" }, "teeth"],
  ["pulleys", { ...pulleys, profile: "constructor" }, "profile"],
  ["pulleys", { ...pulleys, profile: "H" }, "widthMm"],
  ["pulleys", { ...pulleys, profile: "H", widthMm: "25", small: "20.5" }, "small"],
])("by %s, names the faulty field of %j", (by, query, field) => {
  const { issues } = measurementSchemas[by].safeParse(query).error;
  expect(issues.map(({ path }) => path[0])).toEqual([field]);
});
