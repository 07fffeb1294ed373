import { readSheet } from "read-excel-file/node";
import { beforeAll, expect, it } from "vitest";
import { db, pool } from "@/lib/platform/database/client";
import { NotFoundError } from "@/lib/formats/errors";
import { batchFile } from "@/lib/desk/orders/batch-file";
import { getBatch } from "@/lib/desk/orders/batches";
import { createBatch } from "@/lib/desk/orders/create-batch";
import { makeAccount, makeCompany, makeManager } from "@/tests/support/factories";
import { batchBytes, batchRows, makeOrder } from "@/tests/support/orders";
import { makeArticle } from "@/tests/support/quotes";

const formats = ["excel-csv", "xlsx", "csv", "odoo", "odoo-xlsx", "erpnext", "erpnext-xlsx"];
let manager, account, code, batch;

beforeAll(async () => {
  await makeCompany();
  manager = await makeManager({ name: "Zoé" });
  account = await makeAccount({ name: "Łódź Maszyny", reference: "C7", discountPct: "12.5" });
  code = await makeArticle("37.45", { erpItem: "E-1", leadTimeDays: 10 });
  await makeOrder(manager, account.id, {
    now: new Date("2025-12-31T23:30:00Z"),
    reference: "@PO 9",
    lines: [
      { code, quantity: 4 },
      { description: "=1+1", unitPrice: "1.005" },
    ],
  });
  await db.price.updateMany({ data: { unitPrice: "99" } });
  batch = await createBatch(manager, { source: "waiting", grouping: "lines" });
});

const text = async (format, locale) =>
  (await batchBytes(manager, batch, format, locale)).toString();

it("holds the quoted price, not today's", async () => {
  expect(await batchRows(manager, batch)).toMatchObject([
    { Code: code, Quantity: "4", "Unit price": "37.45", "Discount %": "12.5", Net: "131.08" },
    { Quote: "DEV-2026-00001", "Accepted on": "2026-01-01", Net: "1.01", Currency: "EUR" },
  ]);
});

it("opens in a French Excel", async () => {
  const [header, first] = (await text("excel-csv", "fr")).split("\r\n");
  expect(header).toMatch(/^\ufeffDevis;Révision;Accepté le;/);
  expect(first).toBe(
    `DEV-2026-00001;1;2026-01-01;C7;Łódź Maszyny;Zoé;'@PO 9;${code};E-1;Tension gauge;4;37,45;12,5;131,08;EUR;;`,
  );
});

it("has numbers as numbers and text as text in a workbook", async () => {
  const [, first, second] = await readSheet(await batchBytes(manager, batch, "xlsx"));
  expect(first.slice(10, 15)).toEqual([4, 37.45, 12.5, 131.08, "EUR"]);
  expect(second).toContain("=1+1");
});

it("follows ERPNext's layout, at the net rate", async () => {
  expect((await text("erpnext")).trimEnd().split("\n")).toEqual([
    "naming_series,customer,company,order_type,transaction_date,delivery_date,po_no,currency,conversion_rate,selling_price_list,ignore_pricing_rule,items.item_code,items.item_name,items.qty,items.uom,items.rate",
    "SAL-ORD-.YYYY.-,C7,Test Transmissions,Sales,2026-01-01,2026-01-11,'@PO 9,EUR,1,Standard Selling,1,E-1,Tension gauge,4,Nos,32.76875",
    ",,,,,,,,,,,,'=1+1,1,Nos,1.0050",
  ]);
});

it("gives the same bytes after the account, the company and the prices have changed", async () => {
  const files = () => Promise.all(formats.map((format) => batchBytes(manager, batch, format)));
  const before = await files();
  await db.account.update({ where: { id: account.id }, data: { name: "Other", reference: "C8" } });
  await makeCompany({ name: "Renamed", timeZone: "UTC" });
  await db.priceList.deleteMany();
  expect(await files()).toEqual(before);
});

it("has no ERP layout for a total", async () => {
  const id = await createBatch(manager, { source: "accepted", grouping: "totals" });
  await expect(batchBytes(manager, id, "odoo")).rejects.toThrow(NotFoundError);
});

it("reads a long export piece by piece, and no further once the client has left", async () => {
  for (let order = 0; order < 4; order++) {
    const quoteId = await makeOrder(manager, account.id);
    const line = { quoteId, kind: "free", description: "Shim", quantity: 1, unitPrice: "1" };
    const data = Array.from({ length: 1249 }, (_, index) => ({ ...line, position: index + 1 }));
    await db.quoteLine.createMany({ data });
  }
  const id = await createBatch(manager, { source: "waiting", grouping: "lines" });
  const long = await getBatch(manager, id);
  let reads = 0;
  pool.on("acquire", () => reads++);
  const reader = (await batchFile(manager, long, "csv", "en")).body.getReader();
  await reader.read();
  await reader.cancel();
  expect(reads).toBeLessThanOrEqual(1);
  expect(await batchRows(manager, id)).toHaveLength(5000);
  expect(reads).toBeGreaterThanOrEqual(5);
});
