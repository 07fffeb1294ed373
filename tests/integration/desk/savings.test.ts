// Made-up prices, less the account's 10 %. The fans' loads and energies are worked out in
// tests/unit/desk/savings.
import fs from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { getDesign } from "@/lib/desk/designs/get-design";
import { quotePaper } from "@/lib/desk/documents/quote-paper";
import { renderPdf } from "@/lib/desk/documents/render-pdf";
import { mendRow } from "@/lib/desk/enquiries/mend-row";
import { quoteSite } from "@/lib/desk/enquiries/quote-site";
import { sitePaper } from "@/lib/desk/enquiries/site-paper";
import { getSiteReport, setSiteTariff } from "@/lib/desk/enquiries/site-report";
import { uploadEnquiry } from "@/lib/desk/enquiries/upload-enquiry";
import { getQuoteDocument } from "@/lib/desk/quotes/queries/get-document";
import { quoteDesign } from "@/lib/desk/quotes/lifecycle/quote-design";
import { savingsPaper } from "@/lib/desk/savings/savings-paper";
import { quoteOption } from "@/lib/desk/sizing-to-quote/quote-option";
import { checkSchema } from "@/lib/engine";
import { formatter } from "@/lib/formats/i18n/format";
import { translator } from "@/lib/formats/i18n/translator";
import { db } from "@/lib/platform/database/client";
import { listPrices } from "@/tests/support/catalogue";
import { fanSource } from "@/tests/support/duties";
import { makeAccount, makeCompany, makeCustomer, makeSales } from "@/tests/support/factories";

const words = { t: translator("en"), f: formatter("en", { currency: "EUR", timeZone: "UTC" }) };
const fan = checkSchema.parse({
  ...{ motorKw: 15, absorbedKw: 12, driverRpm: 1470, machine: "fan-centrifugal", hoursPerDay: 24 },
  ...{ profile: "SPA", driverPulley: 140, drivenPulley: 200, beltLengthMm: 2000, belts: 4 },
});
const tariff = { daysPerYear: 250, pricePerKwh: "0.2" };
let sales;

beforeAll(async () => {
  await makeCompany({ reservePct: 0 });
  sales = await makeSales();
  const prices = { "SPA 2000": "20", "XPA 2000": "45", "SPZ 1250": "5", "XPZ 1250": "40" };
  await listPrices(
    Object.entries(prices).map(([code, unitPrice]) => ({ code, unitPrice, minQuantity: 1 })),
  );
});

const newAccount = async (data) => (await makeAccount({ discountPct: "10", ...data })).id;

async function linesOf(quoteId) {
  const lines = await db.quoteLine.findMany({ where: { quoteId }, orderBy: { position: "asc" } });
  return lines.map(({ kind, code, quantity }) => [kind, code, Number(quantity)]);
}

describe("one drive", () => {
  const same = { existing: { ...fan, motorKw: 18.5 }, kind: "same", key: "SPA_140_200_2000_4" };

  test("the estimate is at a customer's own prices, whichever account is asked for", async () => {
    const customer = await makeCustomer(await newAccount());
    const accountId = await newAccount({ discountPct: "50", name: "Another" });
    const paper = await savingsPaper(customer, { existing: fan, accountId, tariff }, "fr");
    const { rows } = paper.blocks.find(({ kind }) => kind === "table").groups[0];
    const figures = Object.fromEntries(rows.map(([label, ...cells]) => [label, cells.slice(0, 2)]));
    // 90.00 more, for 326.00 a year, is 3.3 months.
    expect(figures).toMatchObject({
      Price: ["€72.00", "€162.00"],
      Load: ["96%", "76%"],
      "Energy saved a year": ["–", "1,630\u00a0kWh"],
      "Money saved a year": ["–", "€326.00"],
      Payback: ["–", "4\u00a0months"],
    });
    expect(paper.marks).toContain("Estimate");
    expect(JSON.stringify(paper)).not.toContain("Another");
  });

  test("an estimate full of warnings is still one page", async () => {
    const worst = {
      motorKw: 30,
      absorbedKw: undefined,
      driverRpm: 5200,
      driverShaftMm: 90,
      basis: "veco",
    };
    const asked = { existing: { ...fan, ...worst, beltLengthMm: 1000, belts: 2 }, tariff };
    const pdf = Buffer.from(await renderPdf(await savingsPaper(sales, asked, "fr")));
    expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
  });

  test("overloaded belts are quoted alone with a warning, and only once", async () => {
    const chosen = { ...same, accountId: await newAccount() };
    const path = await quoteOption(sales, chosen, words);
    const quoteId = path.split("/")[2];
    expect(await linesOf(quoteId)).toEqual([["part", "SPA 2000", 4]]);
    expect(JSON.stringify(quotePaper(await getQuoteDocument(sales, quoteId)))).toContain(
      "is overloaded",
    );
    expect(await quoteOption(sales, chosen, words)).toBe(path);
  });

  test("a customer's request for cogged belts is quoted without pulleys", async () => {
    const accountId = await newAccount();
    const chosen = { accountId, existing: fan, kind: "cogged", key: "XPA_140_200_2000_4" };
    const designId = (await quoteOption(await makeCustomer(accountId), chosen, words)).split(
      "/",
    )[2];
    expect(await db.quoteRequest.count({ where: { designId, closedAt: null } })).toBe(1);
    expect((await getDesign(sales, designId)).snapshot.drive.driver.owned).toBe(true);
    const quoteId = await quoteDesign(sales, { designId, quantity: 2 });
    expect(await linesOf(quoteId)).toEqual([["part", "XPA 2000", 8]]);
  });

  test("an overloaded drive is offered a new one that has a price", async () => {
    const codes = ["SPB 2500", "224 SPB 2", "315 SPB 2"];
    await listPrices(codes.map((code) => ({ code, unitPrice: "100", minQuantity: 1 })));
    const driven = { profile: "SPZ", driverPulley: 112, drivenPulley: 160, beltLengthMm: 2080 };
    const asked = { existing: { ...fan, ...driven, belts: 1, machine: "dryer" }, tariff };
    const paper = JSON.stringify(await savingsPaper(sales, asked, "en"));
    for (const text of [...codes, "is not fully priced"]) expect(paper).toContain(text);
  });

  test("an option that is not on offer is refused", async () => {
    const chosen = {
      ...same,
      accountId: await newAccount(),
      kind: "cogged",
      key: "XPA_140_200_2000_1",
    };
    await expect(quoteOption(sales, chosen, words)).rejects.toMatchObject({
      key: "savings.changed",
    });
  });
});

describe("a site", () => {
  async function upload(bytes = fs.readFileSync("tests/fixtures/files/survey.csv")) {
    const id = await uploadEnquiry(
      sales,
      { accountId: await newAccount(), fileName: "site.csv", bytes },
      words,
    );
    await setSiteTariff(sales, id, { daysPerYear: null, energyPrice: "0.2" });
    return id;
  }
  const list = (rows) =>
    Buffer.from(
      [
        "Qty,Motor power,Absorbed power,Motor speed,Machine,Hours,Driving pulley,Driven pulley,Belt,Belts",
      ]
        .concat(rows.map((row) => row.replace("…", "1470,centrifugal fan,24,140,200")))
        .join("\n"),
    );
  const outcomes = ({ drives }) =>
    drives.map((one) => [one.name, one.standing, one.proposal?.kind]);

  test("every row is judged, and a faulty one can be mended", async () => {
    const id = await upload();
    expect(outcomes(await getSiteReport(sales, id))).toEqual([
      ["V-101", "improvable", "cogged"],
      ["V-102", "overloaded", "new"],
      ["B-201", "sound", undefined],
      ["C-301", "sound", undefined],
      ["P-401", "faulty", undefined],
      ["P-402", "faulty", undefined],
    ]);
    const mended = { enquiryId: id, row: 6, name: "P-401", quantity: 1 };
    await expect(mendRow(sales, { ...mended, source: fanSource() })).rejects.toThrow();
    await mendRow(sales, { ...mended, source: { existing: { ...fan, motorKw: 18.5 } } });
    const report = await getSiteReport(sales, id);
    expect(outcomes(report)[4]).toEqual(["P-401", "overloaded", "cogged"]);
    expect(report.totals.counts).toEqual({
      overloaded: 2,
      improvable: 5,
      sound: 3,
      unrated: 0,
      faulty: 1,
    });
    expect(JSON.stringify(await sitePaper(report, "en"))).toContain("P-402");
  });

  test("savings and spares are totalled, and reach one quote", async () => {
    const id = await upload(list(["5,11,12,…,SPA 2000,4", "1,15,12,…,SPA 2000,4"]));
    const { totals, spares } = await getSiteReport(sales, id);
    // Five sets of three and one of four, at 40.50. Six drives hold two spare sets: the four and a three.
    expect(totals).toMatchObject({
      kwh: 9780,
      money: "1956.00",
      proposals: { net: "769.50", unpriced: 0 },
      spares: { net: "283.50", unpriced: 0 },
    });
    expect(spares).toMatchObject([{ part: "XPA 2000", drives: 6, quantity: 7 }]);

    const quoteId = await quoteSite(sales, id, { title: "Site" });
    expect(await linesOf(quoteId)).toEqual([
      ["part", "XPA 2000", 15],
      ["part", "XPA 2000", 4],
      ["article", "XPA 2000", 7],
    ]);
    expect((await db.quote.findUnique({ where: { id: quoteId } })).netTotal.toFixed(2)).toBe(
      "1053.00",
    );
    const quoted = { key: "enquiries.alreadyQuoted" };
    await expect(
      setSiteTariff(sales, id, { daysPerYear: 1, energyPrice: null }),
    ).rejects.toMatchObject(quoted);
  });

  test.each([
    // 90.00 more for 1,630 kWh: 23.9 months at 0.0277, and 24.003 at 0.0276.
    ["0.0277", "improvable", "XPA 2000"],
    ["0.0276", "sound", "SPA 2000"],
    [null, "sound", "SPA 2000"],
  ])("at %s a kWh the fan is %s", async (energyPrice, standing, part) => {
    const id = await upload(list(["1,15,12,…,SPA 2000,4"]));
    await setSiteTariff(sales, id, { daysPerYear: 250, energyPrice });
    const { drives, spares, totals } = await getSiteReport(sales, id);
    expect([drives[0].standing, spares[0].part]).toEqual([standing, part]);
    expect(totals.undecided).toBe(energyPrice ? 0 : 1);
  });

  test("a list longer than a batch is read whole, and spares alone make a quote", async () => {
    const id = await upload(list(Array(51).fill("1,15,12,…,XPA 2000,4")));
    expect(await linesOf(await quoteSite(sales, id, { title: "Spares" }))).toEqual([
      ["article", "XPA 2000", 52],
    ]);
  });
});
