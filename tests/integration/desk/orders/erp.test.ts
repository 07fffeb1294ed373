import { readSheet } from "read-excel-file/node";
import { beforeAll, beforeEach, expect, it } from "vitest";
import { db } from "@/lib/platform/database/client";
import { getBatch } from "@/lib/desk/orders/batches";
import { createBatch } from "@/lib/desk/orders/create-batch";
import { saveErpArticles } from "@/lib/desk/orders/erp-articles";
import { erpWarnings } from "@/lib/desk/orders/erp-warnings";
import { makeAccount, makeCompany, makeManager } from "@/tests/support/factories";
import { batchBytes, batchRows, makeOrder } from "@/tests/support/orders";

let manager, account, batch;

/** An order with exactly these lines. */
async function order(lines, options) {
  const quoteId = await makeOrder(manager, account.id, options);
  await db.quoteLine.deleteMany({ where: { quoteId } });
  const data = lines.map((line, position) => ({ quoteId, position, kind: "free", ...line }));
  await db.quoteLine.createMany({ data });
}
const exported = (grouping) => createBatch(manager, { source: "waiting", grouping });

beforeAll(async () => {
  await makeCompany();
  manager = await makeManager();
  account = await makeAccount({ reference: "C1003" });
  await order(
    [
      { code: "TEND-10", description: "Tendeur", quantity: 2, unitPrice: "45.01", discountPct: 5 },
      { description: "- Alésage + rainure", quantity: 1000, unitPrice: "0.1249" },
      { kind: "carriage", description: "Frais de port", quantity: 1, unitPrice: "25" },
    ],
    { now: new Date("2026-12-19T10:00:00Z"), reference: "+33 accord" },
  );
  batch = await exported("lines");
  await exported("totals");
});
beforeEach(() => saveErpArticles(manager, { carriage: "CARRIAGE", miscellaneous: "MISC" }));

it("gives Odoo a byte-order mark, and an id and an article on every line", async () => {
  expect((await batchBytes(manager, batch, "odoo", "fr")).toString().split("\r\n")).toEqual([
    "\ufeffid,partner_id,client_order_ref,origin,date_order,order_line/id,order_line/product_id,order_line/name,order_line/product_uom_qty,order_line/price_unit,order_line/discount",
    "entraxe_DEV_2026_00001_r1,C1003,'+33 accord,DEV-2026-00001,2026-12-19,entraxe_DEV_2026_00001_r1_l1,TEND-10,Tendeur,2,45.01,5",
    ",,,,,entraxe_DEV_2026_00001_r1_l2,MISC,'- Alésage + rainure,1000,0.1249,0",
    ",,,,,entraxe_DEV_2026_00001_r1_l3,CARRIAGE,Frais de port,1,25.00,0",
    "",
  ]);
});

it.each(["odoo-xlsx", "erpnext-xlsx"])("%s needs no apostrophe", async (format) => {
  const [, first, second] = await readSheet(await batchBytes(manager, batch, format));
  expect(first).toContain("+33 accord");
  expect(second).toEqual(expect.arrayContaining(["MISC", "- Alésage + rainure", 1000, 0.1249]));
});

it("counts the lines that an ERP would refuse or round", async () => {
  const warnings = async () => erpWarnings(manager, await getBatch(manager, batch));
  // 45.01 less 5 % is 42.7595.
  expect(await warnings()).toEqual({ carriage: 0, miscellaneous: 0, finePrices: 1, fineRates: 2 });
  await saveErpArticles(manager, { carriage: "", miscellaneous: "MISC" });
  expect(await warnings()).toMatchObject({ carriage: 1, miscellaneous: 0 });
  await db.erpArticles.deleteMany();
  expect(await warnings()).toMatchObject({ carriage: 1, miscellaneous: 1 });
});

it("carries the brand in every layout, and totals each brand apart", async () => {
  const belt = { code: "SPA 2800", quantity: 2, unitPrice: "10" };
  await order([
    { ...belt, brand: "Gates", description: "Belt for floodgates" },
    { ...belt, brand: "Optibelt", description: "COURROIE OPTIBELT SK" },
    { ...belt, brand: "Gates", description: "x".repeat(200) },
  ]);
  const id = await exported("lines");
  const column = async (format, header) =>
    (await batchRows(manager, id, format)).map((row) => row[header]);
  expect(await column("csv", "Brand")).toEqual(["Gates", "Optibelt", "Gates"]);
  const names = ["Belt for floodgates (Gates)", "COURROIE OPTIBELT SK"];
  expect(await column("odoo", "order_line/name")).toEqual([...names, `${"x".repeat(200)} (Gates)`]);
  expect(await column("erpnext", "items.item_name")).toEqual([
    ...names,
    `${"x".repeat(132)} (Gates)`,
  ]);
  expect(await batchRows(manager, await exported("totals"))).toMatchObject([
    { Code: "SPA 2800", Brand: "Gates", Quantity: "4" },
    { Code: "SPA 2800", Brand: "Optibelt", Quantity: "2" },
  ]);
});
