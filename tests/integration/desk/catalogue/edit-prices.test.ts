import { beforeAll, expect, test } from "vitest";
import { articlePrices, listPrices } from "@/lib/desk/catalogue/list-prices";
import { listNetPrices, removeNetPrice, saveNetPrice } from "@/lib/desk/catalogue/net-prices";
import { removePrice, savePrice } from "@/lib/desk/catalogue/save-price";
import { netPriceSchema, priceSchema } from "@/lib/desk/catalogue/schema";
import { makeAccount, makeCompany, makeManager } from "../../../support/factories";

let manager;
const save = (values, formerQuantity?) =>
  savePrice(manager, priceSchema.parse(values), formerQuantity);

beforeAll(async () => {
  await makeCompany();
  manager = await makeManager();
  await save({ code: "480-h-200", unitPrice: "5 323,54", description: "Courroie dentée" });
  await save({ code: "GLUE", unitPrice: "2", unitCost: "1" });
});

test.each(["480h200", "480 H 200", "480-h-200", "DENTEE"])("%s finds the belt", async (q) => {
  const { items } = await listPrices(manager, { q });
  expect(items.map(({ code, unitPrice }) => `${code} ${unitPrice}`)).toEqual(["480 H 200 5323.54"]);
});

test("the list is filtered, and a wildcard is text", async () => {
  expect((await listPrices(manager, { only: "noCost" })).items).toMatchObject([
    { code: "480 H 200" },
  ]);
  expect((await listPrices(manager, { q: "%" })).items).toEqual([]);
});

test("a break is added, moved and removed, and never overwrites another", async () => {
  const values = { code: "GLUE", unitPrice: "1,5" };
  await expect(save(values)).rejects.toMatchObject({ key: "prices.taken" });
  await save({ ...values, minQuantity: "10" });
  await expect(save(values, 10)).rejects.toMatchObject({ key: "prices.taken" });
  await save({ ...values, minQuantity: "20" }, 10);
  expect(await articlePrices(manager, "GLUE")).toMatchObject([
    { minQuantity: 1 },
    { minQuantity: 20 },
  ]);
  expect(await removePrice(manager, "GLUE", 20)).toBe(1);
  await expect(save(values, 20)).rejects.toMatchObject({ key: "prices.gone" });
});

test("a net price is set, replaced, searched and removed", async () => {
  const { id: accountId } = await makeAccount();
  for (const [code, unitPrice] of [
    ["480h200", "30"],
    ["480 H 200", "29,9"],
    ["OTHER", "1"],
  ]) {
    await saveNetPrice(manager, netPriceSchema.parse({ accountId, code, unitPrice }));
  }
  expect((await listNetPrices(manager, accountId, { q: "dentee" })).items).toMatchObject([
    { code: "480 H 200", unitPrice: "29.9000", listPrice: "5323.5400" },
  ]);
  await removeNetPrice(manager, accountId, "480 H 200");
  expect((await listNetPrices(manager, accountId, {})).items).toMatchObject([
    { code: "OTHER", listPrice: null },
  ]);
});
