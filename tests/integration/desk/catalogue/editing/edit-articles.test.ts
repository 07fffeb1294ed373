import { beforeAll, expect, test } from "vitest";
import { getArticle, listArticles } from "@/lib/desk/catalogue/articles/list-articles";
import {
  listNetPrices,
  removeNetPrice,
  saveNetPrice,
} from "@/lib/desk/catalogue/editing/net-prices";
import {
  changeArticle,
  createArticle,
  removePrice,
  savePrice,
} from "@/lib/desk/catalogue/editing/save-article";
import * as schema from "@/lib/desk/catalogue/articles/schema";
import { offersOf } from "@/tests/support/catalogue";
import { makeAccount, makeCompany, makeManager } from "@/tests/support/factories";

let manager, glue;
const create = (values) =>
  createArticle(manager, schema.newArticleSchema.parse({ list: "Own", ...values }));
const save = (values, formerQuantity?) =>
  savePrice(manager, glue, schema.priceSchema.parse(values), formerQuantity);

beforeAll(async () => {
  await makeCompany();
  manager = await makeManager();
  await create({ code: "480 H 200", unitPrice: "5 323,54", description: "Courroie dentée" });
  glue = await create({ code: "GLUE", unitPrice: "2", unitCost: "1" });
});

test.each(["480h200", "480 H 200", "480-h-200", "DENTEE", "timing belt 480H200"])(
  "%s finds the belt",
  async (q) => {
    expect((await listArticles(manager, { q })).items).toMatchObject([
      { code: "480 H 200", prices: [{ unitPrice: "5323.54" }] },
    ]);
  },
);

test("the list is filtered, and a wildcard is text", async () => {
  for (const only of ["noCost", "belt"]) {
    expect((await listArticles(manager, { only })).items).toMatchObject([{ code: "480 H 200" }]);
  }
  expect((await listArticles(manager, { q: "%" })).items).toEqual([]);
});

test("a code is listed once in a brand, and its part follows its description", async () => {
  await expect(create({ code: "glue" })).rejects.toMatchObject({ key: "prices.twin" });
  const id = await create({ code: "glue", brand: "Alpha" });
  const change = (values) => changeArticle(manager, id, schema.articleSchema.parse(values));
  await expect(change({ brand: "" })).rejects.toMatchObject({ field: "brand" });
  await change({ brand: "Alpha", description: "Courroie SPZ 1000" });
  expect(await getArticle(manager, { id })).toMatchObject({
    part: "SPZ 1000",
    prices: [{ unitPrice: null }],
  });
  expect(await removePrice(manager, id, 1)).toBe(0);
  expect(await getArticle(manager, { id })).toBeUndefined();
});

test("a break is added, moved and removed, and never overwrites another", async () => {
  const values = { unitPrice: "1,5" };
  await expect(save(values)).rejects.toMatchObject({ key: "prices.taken" });
  await save({ ...values, minQuantity: "10" });
  await expect(save(values, 10)).rejects.toMatchObject({ key: "prices.taken" });
  await save({ ...values, minQuantity: "20" }, 10);
  expect((await getArticle(manager, { code: "glue" })).prices).toMatchObject([
    { minQuantity: 1 },
    { minQuantity: 20 },
  ]);
  expect(await removePrice(manager, glue, 20)).toBe(1);
  await expect(save(values, 20)).rejects.toMatchObject({ key: "prices.gone" });
});

test("a net price holds whatever the case that it was typed in", async () => {
  const { id: accountId } = await makeAccount();
  await saveNetPrice(manager, { accountId, code: "glue", unitPrice: "1.2" });
  expect((await offersOf(accountId, ["GLUE"]))("GLUE", 1).unitPrice).toBe("1.2");
});

test("a net price is set, replaced, searched and removed", async () => {
  const { id: accountId } = await makeAccount();
  for (const [code, unitPrice] of [
    ["480h200", "30"],
    ["480 H 200", "29,9"],
    ["OTHER", "1"],
  ]) {
    await saveNetPrice(manager, schema.netPriceSchema.parse({ accountId, code, unitPrice }));
  }
  expect((await listNetPrices(manager, accountId, { q: "dentee" })).items).toMatchObject([
    { code: "480 H 200", unitPrice: "29.9000", listPrice: "5323.5400" },
  ]);
  await removeNetPrice(manager, accountId, "480 H 200");
  expect((await listNetPrices(manager, accountId, {})).items).toMatchObject([
    { code: "OTHER", listPrice: null },
  ]);
});
