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
