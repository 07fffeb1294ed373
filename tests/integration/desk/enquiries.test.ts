import fs from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { db } from "@/lib/platform/database/client";
import { dutySchema, sizeDrive, variableSpeedModels } from "@/lib/engine";
import { getEnquiry } from "@/lib/desk/enquiries/get-enquiry";
import { mendRow } from "@/lib/desk/enquiries/mend-row";
import { quoteEnquiry } from "@/lib/desk/enquiries/quote-enquiry";
import { uploadEnquiry } from "@/lib/desk/enquiries/upload-enquiry";
import { formatter } from "@/lib/formats/i18n/format";
import { translator } from "@/lib/formats/i18n/translator";
import { saveRatings } from "@/lib/desk/catalogue/editing/save-ratings";
import { exampleDuties } from "@/lib/desk/sizing/examples";
import { fanSource } from "@/tests/support/duties";
import { makeAccount, makeCompany, makeManager, makeSales } from "@/tests/support/factories";

const words = { t: translator("en"), f: formatter("en", { currency: "EUR", timeZone: "UTC" }) };
const list = fs.readFileSync("tests/fixtures/files/enquiry.csv");
const header = "Reference,Machine,Motor power,Motor speed,Driven speed,Centres\n";
let sales;

beforeAll(async () => {
  await makeCompany();
  sales = await makeSales();
});

async function upload(content) {
  const { id: accountId } = await makeAccount();
  const file = { accountId, fileName: "list.csv", bytes: Buffer.from(content) };
  return { accountId, id: await uploadEnquiry(sales, file, words) };
}

async function quoted(quoteId) {
  const drives = await db.quoteDrive.findMany({ where: { quoteId }, orderBy: { position: "asc" } });
  return drives.map(({ name, quantity }) => [name, quantity]);
}

test("a bad row is reported by name, and the others reach one quote", async () => {
  const { id, accountId } = await upload(list);
  const { rows, sizedCount } = await getEnquiry(sales, id, { problemsOnly: true });
  expect(sizedCount).toBe(3);
  expect(rows.items).toMatchObject([
    { row: 5, name: "C-310", content: { problems: [{ column: "Vitesse récepteur" }] } },
  ]);
  expect(await db.design.count({ where: { accountId } })).toBe(0);

  expect(await quoted(await quoteEnquiry(sales, id, "List"))).toEqual([
    ["V-101", 2],
    ["P-204", 1],
    ["P-205", 1],
  ]);
  expect(await db.design.count({ where: { accountId } })).toBe(3);
});

test("a mended row joins the quote, and no row changes afterwards", async () => {
  const { id } = await upload(list);
  const mended = { enquiryId: id, row: 5, name: "C-310", quantity: 4, source: fanSource() };
  await mendRow(sales, mended);
  expect((await quoted(await quoteEnquiry(sales, id, "List"))).at(-1)).toEqual(["C-310", 4]);
  await expect(mendRow(sales, mended)).rejects.toMatchObject({ key: "enquiries.alreadyQuoted" });
});

test("two people quoting at once make one quote", async () => {
  const { id, accountId } = await upload(list);
  const results = await Promise.allSettled([1, 2].map(() => quoteEnquiry(sales, id, "List")));
  expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect(await db.quote.count({ where: { accountId } })).toBe(1);
  expect(await db.design.count({ where: { accountId } })).toBe(3);
});

test("a duty that no drive meets keeps its reasons, and leaves nothing to quote", async () => {
  const { id } = await upload(`${header},centrifugal fan,4000,1450,700,100`);
  const [row] = (await getEnquiry(sales, id)).rows.items;
  expect(row).toMatchObject({ name: "Centrifugal fan, 4,000 kW", content: { state: "no-drive" } });
  await expect(quoteEnquiry(sales, id, "List")).rejects.toMatchObject({
    key: "enquiries.nothingToQuote",
  });
});

test("a drive ruled out since the review stops the whole, and names its row", async () => {
  const { id, accountId } = await upload(list);
  const duty = dutySchema.parse(exampleDuties.variable);
  const source = { duty, key: sizeDrive(duty).recommended.key };
  await mendRow(sales, { enquiryId: id, row: 5, name: "Variable", quantity: 1, source });
  const ratings = Object.fromEntries(variableSpeedModels.map((model) => [model, "0.1"]));
  await saveRatings(await makeManager(), ratings);
  await expect(quoteEnquiry(sales, id, "List")).rejects.toMatchObject({
    key: "enquiries.rowChanged",
    values: { row: 5 },
  });
  expect(await db.design.count({ where: { accountId } })).toBe(0);
});

test("1,000 rows become 1,000 drives on one quote", { tags: "full-size" }, async () => {
  const rows = Array.from(
    { length: 1000 },
    (_, index) => `D${index},centrifugal pump,${1 + (index % 30)},1450,${600 + index},600`,
  );
  const { id } = await upload(header + rows.join("\n"));
  const drives = await quoted(await quoteEnquiry(sales, id, "Plant"));
  expect(drives.map(([name]) => name)).toEqual(rows.map((row) => row.split(",")[0]));
});
