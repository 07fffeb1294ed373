import { beforeAll, describe, expect, it } from "vitest";
import { saveAddress } from "@/lib/desk/accounts/addresses";
import { chooseAccount } from "@/lib/desk/accounts/choose-account";
import { listAccounts } from "@/lib/desk/accounts/list-accounts";
import { saveAccount } from "@/lib/desk/accounts/save-account";
import { accountSchema } from "@/lib/desk/accounts/schema";
import { db } from "@/lib/platform/database/client";
import { makeAccount, makeCompany, makeManager, makeSales } from "../../../support/factories";
import { listPrices, netPrice, offersOf } from "@/tests/support/catalogue";

let sales;
const names = async (query) => (await listAccounts(sales, query)).items.map(({ name }) => name);
const form = (values) =>
  accountSchema.parse({ name: "Form", vatTreatment: "domestic", locale: "fr", ...values });

beforeAll(async () => {
  await makeCompany({ approvalThresholdPct: 15 });
  sales = await makeSales();
  for (const name of [
    "Émile Œuvres",
    "Łódź Maszyny",
    "Привод",
    "100% Belts",
    "Duval",
    "Duval Nord",
  ]) {
    await makeAccount({ name });
  }
});

describe("the account list", () => {
  it.each([
    ["oeuvres EMILE", ["Émile Œuvres"]],
    ["e\u0301mile", ["Émile Œuvres"]],
    ["lodz", ["Łódź Maszyny"]],
    ["ПРИВОД", ["Привод"]],
    ["%", ["100% Belts"]],
    ["_", []],
    ["'; DROP TABLE", []],
  ])("finds %j", async (q, expected) => expect(await names({ q })).toEqual(expected));

  it("pages in order, without a gap or a repeat", async () => {
    const all = Array.from({ length: 26 }, (_, n) => `Paged ${10 + n}`);
    await db.account.createMany({ data: all.toReversed().map((name) => ({ name, locale: "en" })) });
    expect([...(await names({ q: "paged" })), ...(await names({ q: "paged", page: "2" }))]).toEqual(
      all,
    );
    expect((await listAccounts(sales, { q: "paged", page: "-3" })).hasNext).toBe(true);
    expect((await listAccounts(sales, { q: "paged", page: "2" })).hasNext).toBe(false);
  });
});

describe("an account typed in a field", () => {
  it("is the exact name, the customer number or the only match", async () => {
    const { id } = await makeAccount({ name: "Forges (Est)", reference: "F-12" });
    for (const text of ["Forges (Est) (F-12)", "f-12", "forg"])
      expect(await chooseAccount(sales, text)).toBe(id);
    expect(await chooseAccount(sales, "duval")).toBe(
      (await db.account.findFirst({ where: { name: "Duval" } })).id,
    );
  });

  it("is never guessed", async () => {
    await expect(chooseAccount(sales, "duv")).rejects.toMatchObject({
      key: "accounts.choose.several",
    });
    await expect(chooseAccount(sales, "zzz")).rejects.toMatchObject({
      key: "accounts.choose.none",
    });
  });
});

describe("saving", () => {
  it("names the field of a taken number, a missing VAT number or a second billing address", async () => {
    const id = await saveAccount(sales, form({ reference: "C1" }));
    await expect(
      saveAccount(sales, form({ name: "Other", reference: "C1" })),
    ).rejects.toMatchObject({
      field: "reference",
    });
    expect(() => form({ vatTreatment: "intraEu" })).toThrow(/vatNumber/);
    const address = { kind: "billing", street: "1 rue", postcode: "", city: "Lyon", country: "" };
    await saveAddress(sales, id, address);
    await expect(saveAddress(sales, id, address)).rejects.toMatchObject({ field: "kind" });
  });

  it("leaves a discount above the approval threshold to a manager", async () => {
    const generous = form({ name: "Generous", discountPct: "20" });
    await expect(saveAccount(sales, generous)).rejects.toMatchObject({ field: "discountPct" });
    const id = await saveAccount(await makeManager(), generous);
    expect(await saveAccount(sales, { ...generous, name: "Renamed" }, id)).toBe(id);
  });
});

it("prices by net price, else by the largest break reached less the discount", async () => {
  const account = await makeAccount({
    discountPct: 5,
    prices: { create: netPrice("B", "7.1234") },
  });
  await listPrices([
    { code: "A", unitPrice: "37.45" },
    { code: "A", unitPrice: "33.70", minQuantity: 10 },
    { code: "B", unitPrice: "9" },
    { code: "C", unitPrice: "2", minQuantity: 100 },
  ]);
  const book = await offersOf(account.id, ["A", "B", "C", "D"]);
  expect(book("A", 9)).toMatchObject({ unitPrice: "37.45", discountPct: "5" });
  expect(book("A", 10)).toMatchObject({ unitPrice: "33.7", discountPct: "5" });
  expect(book("B", 1)).toMatchObject({ unitPrice: "7.1234", discountPct: "0" });
  expect([book("C", 99).unitPrice, book("D", 1).unitPrice]).toEqual([null, null]);
});
