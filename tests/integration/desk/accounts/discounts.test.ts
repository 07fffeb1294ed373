import { beforeAll, expect, test } from "vitest";
import { discountsSchema } from "@/lib/desk/accounts/discount-schema";
import { saveDiscounts } from "@/lib/desk/accounts/discounts";
import { getAccount } from "@/lib/desk/accounts/get-account";
import { makeAccount, makeCompany, makeManager, makeSales } from "@/tests/support/factories";

let manager, sales;
const save = (actor, accountId, fields) =>
  saveDiscounts(actor, accountId, discountsSchema.parse({ accountId, ...fields }).changes);
const stored = async (id) =>
  (await getAccount(sales, id)).discounts.map(({ key, discountPct }) => `${key} ${discountPct}`);

beforeAll(async () => {
  await makeCompany({ approvalThresholdPct: 15 });
  [manager, sales] = [await makeManager(), await makeSales()];
});

test("discounts are set, changed and removed, and zero is kept", async () => {
  const { id } = await makeAccount();
  await save(sales, id, {
    "kind:belt": "12,5 %",
    "kind:bush": "",
    newFamily: " ct1 ",
    newPct: "15",
  });
  expect(await stored(id)).toEqual(["CT1 15", "belt 12.5"]);
  await save(sales, id, { "kind:belt": "", "family:CT1": "0" });
  expect(await stored(id)).toEqual(["CT1 0"]);
});

test("above the threshold it takes a manager, whose rate sales can then leave as it is", async () => {
  const { id } = await makeAccount();
  const fields = { "kind:pulley": "5", "kind:belt": "35" };
  await expect(save(sales, id, fields)).rejects.toMatchObject({ field: "kind:belt" });
  expect(await stored(id)).toEqual([]);
  await save(manager, id, fields);
  await save(sales, id, { ...fields, "kind:pulley": "6" });
  expect(await stored(id)).toEqual(["belt 35", "pulley 6"]);
});

test("sales cannot remove a low rate that holds back a high one", async () => {
  const { id } = await makeAccount();
  await save(manager, id, { "kind:belt": "35", "family:CT1": "5" });
  await expect(save(sales, id, { "family:CT1": "" })).rejects.toMatchObject({
    key: "accounts.discounts.uncovers",
  });
});

test.each([
  [{ "kind:belt": "101" }, "kind:belt"],
  [{ newFamily: "CT1" }, "newPct"],
  [{ newPct: "5" }, "newFamily"],
])("%j is refused beside %s", (fields, name) => {
  const { error } = discountsSchema.safeParse({ accountId: crypto.randomUUID(), ...fields });
  expect(error.issues.map(({ path }) => path)).toEqual([[name]]);
});
