import fs from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { db } from "@/lib/platform/database/client";
import { makeAccount, makeCompany, makeManager } from "../../../support/factories";
import { apply, preview } from "../../../support/imports";

let manager;
const list = (...rows) =>
  [
    "Code client;Raison sociale;Remise;Régime de TVA;N° TVA;Adresse;CP;Ville;Contact;E-mail;Commercial",
    ...rows,
  ].join("\n");

beforeAll(async () => {
  await makeCompany();
  manager = await makeManager();
});

test("an account arrives with its address and contact, and the same file then changes nothing", async () => {
  const file = list(
    `C1;Łódź Maszyny;12,5 %;Intra-UE;PL123;ul. Długa 1;90-001;Łódź;Ola;OLA@example.com;${manager.email}`,
  );
  expect((await apply(manager, await preview(manager, "accounts", file))).status).toBe("applied");
  const account = await db.account.findUnique({
    where: { reference: "C1" },
    include: { addresses: true, contacts: true },
  });
  expect(account).toMatchObject({
    name: "Łódź Maszyny",
    vatTreatment: "intraEu",
    salespersonId: manager.id,
    addresses: [{ kind: "billing", postcode: "90-001", city: "Łódź" }],
    contacts: [{ name: "Ola", email: "ola@example.com" }],
  });
  expect(account.discountPct.toFixed()).toBe("12.5");
  expect((await preview(manager, "accounts", file)).report.effect.counts).toMatchObject({
    created: 0,
    changed: 0,
    unchanged: 1,
  });
});

test("an account without a number is found by name, and empty cells keep its values", async () => {
  const { id } = await makeAccount({ name: "Émile", reference: null, discountPct: 7 });
  await apply(manager, await preview(manager, "accounts", list("C2;EMILE")));
  const account = await db.account.findUnique({ where: { id } });
  expect([account.reference, account.discountPct.toFixed()]).toEqual(["C2", "7"]);
});

test.each([
  ["C9;", "files.account.noName"],
  ["C9;A;120", "common.field.range"],
  ["C9;A;;intra", "accounts.vatNumberNeeded"],
  ["C9;A;;lune", "files.account.vatTreatment"],
  ["C9;A;;;;1 rue Haute", "files.account.partialAddress"],
  ["C9;A;;;;;;;Jo;jo@", "common.field.email"],
  ["C9;A;;;;;;;;;Nobody", "files.account.salesperson"],
  ["C8;Again", "files.account.duplicate"],
])("the row %s is reported", async (row, key) => {
  const { effect } = (await preview(manager, "accounts", list("C8;Sound", row))).report;
  expect(effect.problems).toMatchObject([{ row: 3, problem: { key } }]);
  expect(effect.counts.created).toBe(1);
});

const stored = (reference) =>
  db.account.findUnique({
    where: { reference },
    include: { contacts: true, discounts: { orderBy: { key: "asc" } } },
  });
const discountsOf = async (reference) =>
  (await stored(reference)).discounts.map(
    ({ scope, key, discountPct }) => `${scope} ${key} ${discountPct}`,
  );

test("a French ERP's list imports as it is, for a manager who reads English", async () => {
  const file = fs.readFileSync("tests/fixtures/files/accounts.csv");
  const job = await preview(manager, "accounts", file);
  expect(job.report.layout.notes).toEqual([]);
  expect(job.report.effect.counts).toMatchObject({ created: 3, faulty: 0 });
  expect(job.report.effect.created[0].after).toMatchObject({
    discountPct: "20",
    beltDiscountPct: "35",
  });
  await apply(manager, job);
  expect(await stored("C0012")).toMatchObject({
    name: "Carrières Exemple",
    locale: "fr",
    vatTreatment: "domestic",
    paymentTerms: "45 jours fin de mois",
    siret: "00000000000012",
    contacts: [{ email: "achats@carrieres.example" }],
  });
  expect(await stored("C0014")).toMatchObject({
    vatTreatment: "intraEu",
    paymentTerms: "Comptant",
    discounts: [],
  });
  expect(await discountsOf("C0013")).toEqual(["kind belt 30"]);
  expect((await preview(manager, "accounts", file)).report.effect.counts.unchanged).toBe(3);
});

test.each([
  ["Remise poulies (%)", "kind pulley"],
  ["Discount belts", "kind belt"],
  ["Belt discount %", "kind belt"],
  ["Taux de remise sur les moyeux", "kind bush"],
  ["Remise (courroies)", "kind belt"],
  ["Remise ct1", "family CT1"],
  ["REMISE_CT1 %", "family CT1"],
  ["Discount (12B)", "family 12B"],
  ["Remise famille Chaînes", "family CHAÎNES"],
])("the column %s is a discount on %s", async (title, expected) => {
  const job = await preview(manager, "accounts", `Code;Nom;${title}\n${title};${title};12,5`);
  expect(job.report.layout.notes).toEqual([]);
  await apply(manager, job);
  expect(await discountsOf(title)).toEqual([`${expected} 12.5`]);
  expect((await stored(title)).discountPct.toFixed()).toBe("0");
});

test("a family's discount is previewed, checked and replaced, and an empty cell keeps it", async () => {
  const file = (rates) => `Code;Name;Discount CT1;Discount PL2\nF1;Families;${rates}`;
  await apply(manager, await preview(manager, "accounts", file("30;20")));
  const job = await preview(manager, "accounts", file("0;"));
  expect(job.report.effect.changed).toMatchObject([
    { before: { familyDiscounts: "CT1 30%" }, after: { familyDiscounts: "CT1 0%" } },
  ]);
  await apply(manager, job);
  expect(await discountsOf("F1")).toEqual(["family CT1 0", "family PL2 20"]);
  expect((await preview(manager, "accounts", file("30;120"))).report.effect.problems).toMatchObject(
    [{ row: 2, column: "Discount PL2", problem: { key: "common.field.range" } }],
  );
});

test.each(["Remise 2", "Remise N-1", "Remise courroies crantées", "Ristourne annuelle"])(
  "the column %s is reported, and can be skipped without losing an account",
  async (title) => {
    const job = await preview(
      manager,
      "accounts",
      `Code;Nom;Remise;${title}\n${title};${title};5;30`,
    );
    expect(job.report.effect.problems).toMatchObject([
      { row: 1, column: title, problem: { key: "accounts.discounts.unplaced" } },
    ]);
    await expect(apply(manager, job)).rejects.toMatchObject({ field: "skipFaulty" });
    await apply(manager, job, { skipFaulty: true });
    expect(await discountsOf(title)).toEqual([]);
  },
);

test("titles of no language leave it to the company, and a stored VAT treatment stays", async () => {
  await makeCompany({ locale: "fr" });
  await makeAccount({ name: "Kept", reference: "K1" });
  await apply(manager, await preview(manager, "accounts", "Code;Client\nL1;Neutral"));
  await apply(
    manager,
    await preview(manager, "accounts", "Code;Name;VAT number\nL2;English;\nK1;Kept;BE0000000097"),
  );
  expect([(await stored("L1")).locale, (await stored("L2")).locale]).toEqual(["fr", "en"]);
  expect((await stored("K1")).vatTreatment).toBe("domestic");
});

test("a discount on something in brackets is never taken for the general one", async () => {
  const { layout } = (await preview(manager, "accounts", "Nom;Remise (chaînes)\nChains;30")).report;
  expect(layout.unresolved).toEqual(["discountPct"]);
});
