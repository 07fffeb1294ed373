// What is found in a supplier's list, and what is not in it. Prices are read off the file.
import { beforeAll, expect, it } from "vitest";
import { getCoverage } from "@/lib/desk/catalogue/pricing/coverage";
import { suggestArticles } from "@/lib/desk/quotes/editing/articles";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { getDraft } from "@/lib/desk/quotes/editor/get-draft";
import { search } from "@/lib/desk/search/search";
import { recommendDrive } from "@/lib/desk/sizing/sizer";
import { dutySchema } from "@/lib/engine";
import { formatter } from "@/lib/formats/i18n/format";
import { translator } from "@/lib/formats/i18n/translator";
import { listPrices } from "@/tests/support/catalogue";
import { inFile, supplierList } from "@/tests/support/supplier-list";
import { stockFan } from "@/tests/support/duties";
import * as make from "@/tests/support/factories";
import { apply, preview } from "@/tests/support/imports";
import { line, makeDraft } from "@/tests/support/quotes";

let manager, sales, account;

beforeAll(async () => {
  await make.makeCompany();
  [manager, sales] = [await make.makeManager(), await make.makeSales()];
  account = await make.makeAccount();
  await apply(manager, await preview(manager, "prices", supplierList()));
});

it("finds every article of a part, in the search and in the editor", async () => {
  const { article } = await search(sales, "courroie spb 2500 Lw", "2027-01-01");
  expect(article.offers.map(({ brand, price }) => [brand, Number(price)])).toEqual(
    article.offers.map(({ code }) => [
      /OPT/.test(code) ? "Optibelt" : "Gates",
      inFile.get(code).price,
    ]),
  );
  expect(article.offers).toHaveLength(2);
  const customer = await make.makeCustomer(account.id);
  expect(JSON.stringify(await search(customer, "SPB 2500", "2027-01-01"))).not.toMatch(
    /unitCost|stock":\d/,
  );

  const words = { t: translator("en"), f: formatter("en", { currency: "EUR", timeZone: "UTC" }) };
  const suggestions = await suggestArticles(sales, "SPB 2500", words);
  expect(suggestions).toEqual([
    expect.stringMatching(/^GAT\d+ — Gates — €44\.25 — /),
    expect.stringMatching(/^OPT\d+ — Optibelt — €37\.50/),
  ]);
  const id = await makeDraft(
    sales,
    account.id,
    [suggestions[0], "spb2500", "SPA180X4", "hutchinson"].map((code) => ({ code })),
  );
  expect((await getDraft(sales, id)).lines.map(({ code }) => inFile.get(code).text)).toEqual([
    expect.stringMatching(/SPB 2500 Lw GATES/),
    expect.stringMatching(/SPB 2500 Lw OPTIBELT/),
    expect.stringMatching(/SPA 180 x 4/),
    expect.stringMatching(/HUTCHINSON/),
  ]);
  await expect(changeDraft(sales, { id }, [line({ code: "gorges" })])).rejects.toMatchObject({
    key: "quotes.error.severalMatches",
  });
});

it("shows what is missing, led by what was sized without a price", async () => {
  const timing = dutySchema.parse({ ...stockFan, family: "timing" });
  const asked = { onlyPriced: false };
  const { belt, profile } = await recommendDrive(sales, timing, asked);
  await recommendDrive(sales, timing, asked);
  const { wanted, profiles, absent } = await getCoverage(manager);
  expect(wanted).toContainEqual({ part: belt.code, profile, count: 2 });
  expect(profiles[0]).toMatchObject({ profile, belts: 0 });
  const spb = profiles.find((one) => one.profile === "SPB");
  expect(spb).toMatchObject({ belts: 20, pulleys: 95 });
  expect(spb.gaps.find(({ bush }) => bush === "3020").boresMm).toContain(55);
  expect(absent).toContain("XXH");
  await listPrices([{ code: belt.code, unitPrice: "1" }]);
  expect((await getCoverage(manager)).wanted.map(({ part }) => part)).not.toContain(belt.code);
});
