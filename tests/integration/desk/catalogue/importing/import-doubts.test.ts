import { expect, test } from "vitest";
import { getImport } from "@/lib/desk/imports/get-import";
import { runImport } from "@/lib/desk/imports/run-import";
import { rereadImport } from "@/lib/desk/imports/steps";
import { makeCompany, makeManager } from "@/tests/support/factories";
import { preview } from "@/tests/support/imports";

test("a doubt holds the preview back until it is settled, in the company's currency", async () => {
  await makeCompany({ currency: "CHF" });
  const manager = await makeManager();
  const file = "Code;Prix (TVA comprise)\nA1;CHF 10.81\nA2;€12\nA3;€13";
  const { id, step, report } = await preview(manager, "prices", file);
  expect(report.effect).toBeUndefined();
  expect(report.layout.doubts).toMatchObject([{ key: "lists.doubt.vat", values: { letter: "B" } }]);
  await rereadImport(manager, id, step, { vatPct: "8.1" });
  await runImport(id);
  expect((await getImport(manager, id)).report.effect).toMatchObject({
    counts: { created: 1, faulty: 2 },
    created: [{ after: { price: "10.00" } }],
  });
});

test("an account's discount is never an amount or a coefficient", async () => {
  await makeCompany();
  const manager = await makeManager();
  const accounts = async (file) => (await preview(manager, "accounts", file)).report;
  for (const title of ["Remise (€)", "Remise (coefficient)"]) {
    expect((await accounts(`Nom;${title}\nA;0,8`)).layout.unresolved).toEqual(["discountPct"]);
  }
  const { effect } = await accounts("Nom;Type;Remise (en %)\nA;Client;20 €\nB;Client;\nC;Client;5");
  expect(effect.counts).toMatchObject({ created: 2, faulty: 1 });
});
