import { beforeAll, expect, test } from "vitest";
import { chooseAccount, findAccount } from "@/lib/desk/accounts/choose-account";
import { saveAccount } from "@/lib/desk/accounts/save-account";
import { accountSchema } from "@/lib/desk/accounts/schema";
import { findTwins } from "@/lib/desk/accounts/twins";
import { db } from "@/lib/platform/database/client";
import { makeAccount, makeCompany, makeSales } from "@/tests/support/factories";

let sales;
const form = (values) => accountSchema.parse({ vatTreatment: "domestic", locale: "fr", ...values });

beforeAll(async () => {
  await makeCompany({ locale: "fr" });
  sales = await makeSales();
  for (const name of ["Carrières du Bugey", "A.B.C. S.A.", "Papeterie Site 1", "Duval", "Привод"]) {
    await makeAccount({ name });
  }
});

test.each([
  ["CARRIERES DU BUGEY", "Carrières du Bugey"],
  ["Sté Carriere-Bugey S.A.S.", "Carrières du Bugey"],
  ["Bugey (Carrières)", "Carrières du Bugey"],
  ["Carieres du Bugey", "Carrières du Bugey"],
  ["Carrières du Bugye", "Carrières du Bugey"],
  ["ABC", "A.B.C. S.A."],
  ["Ets Duval & Cie", "Duval"],
  ["ПРИВОД", "Привод"],
  ["Carrières du Jura", undefined],
  ["Papeterie Site 2", undefined],
  ["Dural", undefined],
  ["Завод", undefined],
  ["SA", undefined],
])("the twin of %s is %s", async (name, twin) => {
  expect((await findTwins(name)).map((one) => one.name)).toEqual(twin ? [twin] : []);
});

test("an unknown caller is created in the field, once, for whoever took the call", async () => {
  const id = await chooseAccount(sales, "+ Tuilerie Neuve");
  expect(await db.account.findUnique({ where: { id } })).toMatchObject({
    name: "Tuilerie Neuve",
    locale: "fr",
    salespersonId: sales.id,
  });
  expect(await chooseAccount(sales, "+ Tuilerie Neuve")).toBe(id);
});

test("a near twin is named, and created only after that warning", async () => {
  const name = "Carrieres du Bugey SAS";
  const values = { names: "Carrières du Bugey" };
  await expect(chooseAccount(sales, name)).rejects.toMatchObject({
    key: "accounts.choose.near",
    values,
  });
  await expect(chooseAccount(sales, `+ ${name}`)).rejects.toMatchObject({
    key: "accounts.choose.twin",
    values,
  });
  expect(await db.account.count({ where: { name } })).toBe(0);
  await chooseAccount(sales, `++ ${name}`);
  expect(await db.account.count({ where: { name } })).toBe(1);
});

test("a filter creates nothing, and a name has its limit", async () => {
  await expect(findAccount(sales, "++ Filtered")).rejects.toMatchObject({
    key: "accounts.choose.none",
  });
  await expect(chooseAccount(sales, `+ ${"x".repeat(201)}`)).rejects.toMatchObject({
    key: "common.field.tooLong",
  });
});

test("the account form warns of a twin when a name is new, and not again", async () => {
  const twin = form({ name: "Duval SARL", siret: "000 000 000 00012" });
  await expect(saveAccount(sales, twin)).rejects.toMatchObject({ field: "despiteTwin" });
  const id = await saveAccount(sales, { ...twin, despiteTwin: true });
  await saveAccount(sales, { ...twin, paymentTerms: "Comptant" }, id);
  expect(await db.account.findUnique({ where: { id } })).toMatchObject({
    siret: "00000000000012",
    paymentTerms: "Comptant",
  });
  expect(() => form({ name: "A", siret: "1,2E+13" })).toThrow(/siretInvalid/);
});
