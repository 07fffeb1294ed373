import { beforeAll, expect, it } from "vitest";
import { openCatalogue } from "@/lib/desk/catalogue/pricing/open-catalogue";
import { saveSettings } from "@/lib/desk/company/settings";
import { quotePaper } from "@/lib/desk/documents/quote-paper";
import { getDraft } from "@/lib/desk/quotes/editor/get-draft";
import { getQuoteDocument } from "@/lib/desk/quotes/queries/get-document";
import { db } from "@/lib/platform/database/client";
import { enter, press } from "@/tests/support/editor";
import { makeAccount, makeCompany, makeManager, makeSales } from "@/tests/support/factories";
import { apply, preview } from "@/tests/support/imports";
import { makeDraft, storedLines } from "@/tests/support/quotes";

let sales, manager, account;

const header = "code,description,brand,price,lead time";
const list = `${header},stock
OUT,Courroie SPB 2500,Cheap,20,21,0
SHELF,Courroie SPB 2500,Dear,24,5,25
FEW,Courroie SPA 1250,Dear,10,7,3
`;
const load = async (file) => apply(manager, await preview(manager, "prices", file));
const countedOn = new Date("2026-12-17T23:30Z");

beforeAll(async () => {
  await makeCompany();
  [sales, manager, account] = await Promise.all([makeSales(), makeManager(), makeAccount()]);
  await load(list);
  await db.article.updateMany({ data: { stockAt: countedOn } });
});

async function draftOf(...entries) {
  const id = await makeDraft(sales, account.id, []);
  await enter(sales, id, ...entries);
  return id;
}

it("prefers what is on the shelf, for a quote and for sizing, unless the setting is off", async () => {
  const sold = async (entry) => (await storedLines(await draftOf(entry)))[0].code;
  const sized = async () => (await openCatalogue(null)).book.articlesFor("SPB 2500")[0].code;
  expect([await sold("4 x SPB 2500"), await sized()]).toEqual(["SHELF", "SHELF"]);
  expect([await sold("26 x SPB 2500"), await sold("4 x SPB 2500 Cheap")]).toEqual(["OUT", "OUT"]);
  await saveSettings(manager, { preferStock: false });
  expect([await sold("4 x SPB 2500"), await sized()]).toEqual(["OUT", "OUT"]);
  await saveSettings(manager, { preferStock: true });
});

it("tells the customer what is in stock and since when, but never how many", async () => {
  const id = await draftOf("4 x SHELF", "2 x FEW", "2 x FEW", "OUT");
  expect((await getDraft(sales, id)).lines.map(({ supply }) => supply.stock)).toEqual([
    25, 3, 3, 0,
  ]);
  await press(sales, id, "send");
  await db.article.updateMany({ where: { code: "OUT" }, data: { stock: 40 } });
  const document = await getQuoteDocument(sales, id);
  const [{ rows }] = quotePaper(document).blocks.find(({ kind }) => kind === "table").groups;
  // Half past midnight in Paris.
  expect(rows.map(([, { note }]) => note)).toEqual([
    "In stock on 18 Dec 2026",
    "In stock on 18 Dec 2026",
    "Partly in stock on 18 Dec 2026 · 7 days from order",
    "Not in stock on 18 Dec 2026 · 21 days from order",
  ]);
  expect(document.leadTime).toBe("21 days from order");
  expect(JSON.stringify(document)).not.toMatch(/"stock"/);
  expect((await getQuoteDocument(sales, await draftOf("4 x SHELF"))).leadTime).toBe("From stock");
});

it("dates a stock figure by the last file that gave it, even unchanged", async () => {
  const renewed = async () =>
    (
      await db.article.findMany({
        where: { stockAt: { gt: new Date(0) } },
        orderBy: { code: "asc" },
      })
    ).map(({ code }) => code);
  await db.article.updateMany({ data: { stockAt: new Date(0) } });
  await load(`${header}\nSHELF,Courroie SPB 2500,Dear,25,5\n`);
  expect(await renewed()).toEqual([]);
  await load(
    `${header},stock\nSHELF,Courroie SPB 2500,Dear,26,5,25\nFEW,Courroie SPA 1250,Dear,10,7,3\nNEW,Gauge,Dear,9,1,2\n`,
  );
  expect(await renewed()).toEqual(["FEW", "NEW", "SHELF"]);
});
