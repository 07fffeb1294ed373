// A supplier's list, unedited, from its import to the order. Prices are read off the file.
import { beforeAll, beforeEach, describe, expect, it } from "vitest";
import { listBrands, saveBrands } from "@/lib/desk/catalogue/editing/brand-settings";
import { saveDesign } from "@/lib/desk/designs/save-design";
import { quoteBom } from "@/lib/desk/documents/bom-paper";
import { quotePaper } from "@/lib/desk/documents/quote-paper";
import { createBatch } from "@/lib/desk/orders/create-batch";
import { acceptQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { addSpareBelts } from "@/lib/desk/quotes/drives/drives";
import { editLines, updatePrices } from "@/lib/desk/quotes/editing/edit-lines";
import { getQuoteDocument } from "@/lib/desk/quotes/queries/get-document";
import { getDraft } from "@/lib/desk/quotes/editor/get-draft";
import { quoteDesign } from "@/lib/desk/quotes/lifecycle/quote-design";
import { sendQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { swapArticle } from "@/lib/desk/quotes/drives/swap-article";
import { findDrives } from "@/lib/desk/sizing/find-drives";
import { dutySchema } from "@/lib/engine";
import { db } from "@/lib/platform/database/client";
import { listPrices } from "@/tests/support/catalogue";
import { inFile, supplierList } from "@/tests/support/supplier-list";
import { stockFan } from "@/tests/support/duties";
import * as make from "@/tests/support/factories";
import { apply, preview } from "@/tests/support/imports";
import { batchRows } from "@/tests/support/orders";
import { choicesFor } from "@/tests/support/editor";
import { makeDraft } from "@/tests/support/quotes";

const duty = dutySchema.parse(stockFan);
const brand = (key, more) => ({ key, rank: null, basis: null, deratingPct: 0, ...more });
let manager, sales, account, imported;

beforeAll(async () => {
  await make.makeCompany();
  [manager, sales] = [await make.makeManager(), await make.makeSales()];
  const discounts = { create: [{ scope: "kind", key: "belt", discountPct: 35 }] };
  account = await make.makeAccount({ discountPct: 20, discounts });
  imported = await apply(manager, await preview(manager, "prices", supplierList()));
});

beforeEach(async () => {
  await db.brand.deleteMany();
  await db.priceList.deleteMany({ where: { name: "Test list" } });
});

const recommended = async (asked = duty, accountId = account.id) =>
  (await findDrives(sales, asked, { accountId })).shown;

async function quoted(asked = duty, key?) {
  const source = { duty: asked, key: key ?? (await recommended(asked)).key };
  const designId = await saveDesign(sales, { accountId: account.id, name: "Fan", source });
  const id = await quoteDesign(sales, { designId, quantity: 1 });
  const draft = () => getDraft(sales, id);
  const change = (...changes) => changeDraft(sales, { id }, changes);
  const beltLine = async () => (await draft()).lines.find(({ part }) => /^SP. /.test(part));
  return { id, draft, change, beltLine };
}

it("understands the file", () => {
  const { counts, catalogue } = imported.report.effect;
  expect(counts).toMatchObject({ created: 575, faulty: 0 });
  expect(catalogue.counts).toEqual({ belt: 165, pulley: 380, bush: 30, other: 0, doubtful: 0 });
});

it("prices every part from an article, with the discount for belts, through to the order", async () => {
  const { id, draft } = await quoted();
  const { lines, drives, approvalReasons } = await draft();
  expect(lines.length).toBeGreaterThanOrEqual(5);
  for (const { code, part, unitPrice, unitCost, discountPct } of lines) {
    const { price, cost, text } = inFile.get(code);
    expect([Number(unitPrice), Number(unitCost)]).toEqual([price, cost]);
    expect(discountPct).toBe(text.startsWith("COURROIE") ? "35" : "20");
    for (const word of part.split(/[ -]/)) expect(text).toContain(word);
  }
  expect(approvalReasons).toEqual([]);
  expect(drives[0].snapshot.drive).toMatchObject({
    brand: "Optibelt",
    basis: expect.stringMatching(/optibelt/),
  });
  expect(drives[0].overloaded).toBeUndefined();

  await sendQuote(sales, { id });
  const document = await getQuoteDocument(sales, id);
  for (const paper of [quotePaper(document), quoteBom(document)].map((one) =>
    JSON.stringify(one),
  )) {
    for (const { code, brand, part } of lines)
      expect(paper).toMatch(new RegExp(`${code}.*${part} · ${brand}`));
  }
  expect(JSON.stringify(quotePaper(document))).toMatch(/Optibelt belt · rated on Optibelt/);
  await acceptQuote(sales, id, { reference: "PO-1" });
  const sold = lines.map(({ code, brand }) => ({ Code: code, Brand: brand }));
  const batch = await createBatch(manager, { source: "waiting", grouping: "lines" });
  expect(await batchRows(manager, batch)).toMatchObject(sold);
  const designs = await createBatch(manager, { source: "designs", grouping: "lines" });
  expect(await batchRows(manager, designs)).toMatchObject(sold);
});

describe("the choice of brand", () => {
  it("is the cheapest for the account, unless the company prefers another", async () => {
    expect((await recommended()).brand).toBe("Optibelt");
    const discounts = { create: [{ scope: "family", key: "CT2", discountPct: 40 }] };
    expect((await recommended(duty, (await make.makeAccount({ discounts })).id)).brand).toBe(
      "Gates",
    );
    await saveBrands(manager, [brand("Gates", { rank: 1 })]);
    expect((await listBrands(manager))[0]).toMatchObject({ name: "Gates", belts: 80, basis: null });
    // Nothing is known of its ratings, so it gets the lower ones.
    expect(await recommended()).toMatchObject({
      brand: "Gates",
      basis: expect.stringMatching(/optibelt/),
    });
  });

  it("can be changed on a draft, for the spares too, and the drive is rated again", async () => {
    await saveBrands(manager, [brand("Gates", { deratingPct: 50 })]);
    const { id, draft, change, beltLine } = await quoted();
    const [{ id: driveId, snapshot }] = (await draft()).drives;
    const before = await beltLine();
    await change(addSpareBelts(driveId), editLines({ [before.id]: { unitPrice: "30" } }));
    const gates = (await choicesFor(sales, id, before.id)).find((one) => one.brand === "Gates");
    const { price, cost } = inFile.get(gates.code);
    expect(Number(gates.netUnitPrice)).toBeCloseTo(price * 0.65, 6);
    expect(Number(gates.marginPct)).toBeCloseTo(100 * (1 - cost / (price * 0.65)), 0);

    const spare = (await draft()).lines.find(({ kind }) => kind === "spare");
    await change(swapArticle(spare.id, gates.id));
    const { lines, drives } = await draft();
    expect(lines.filter(({ part }) => part === before.part)).toMatchObject([
      { kind: "part", code: gates.code, unitPrice: String(price), priceTyped: false },
      { kind: "spare", code: gates.code, unitPrice: String(price) },
    ]);
    expect(drives[0].overloaded.capacityKw).toBeCloseTo(snapshot.drive.capacityKw / 2, 1);
    expect(JSON.stringify(quotePaper(await getQuoteDocument(sales, id)))).toMatch(
      /is overloaded.*Gates belt/,
    );

    await change(swapArticle(before.id, before.articleId));
    expect((await draft()).drives[0]).toMatchObject({
      overloaded: undefined,
      snapshot: { drive: { brand: "Optibelt" } },
    });
    await expect(change(swapArticle(before.id, lines[0].articleId))).rejects.toMatchObject({
      key: "quotes.swap.gone",
    });
  });

  it("is never sold on another maker's ratings, even when the sheet's were asked for", async () => {
    const onVeco = dutySchema.parse({ ...duty, basis: "veco", family: "wedge" });
    const { table } = await findDrives(sales, onVeco, { onlyPriced: true });
    const tight = table.items.find(({ loadPct }) => loadPct > 92);
    expect(tight.basis).toBe("veco-10002");
    const { drives } = await (await quoted(onVeco, tight.key)).draft();
    expect(drives[0].overloaded.loadPct).toBeGreaterThan(100);
    expect(drives[0].snapshot.drive.basis).toMatch(/optibelt/);
  });
});

it("changes the bush with a pulley that takes another, and offers none too small for the shaft", async () => {
  const { id, draft, change } = await quoted();
  const { lines, drives } = await draft();
  const { driven } = drives[0].snapshot.drive;
  const [diameter, profile, grooves] = driven.code.split(" ");
  const bush = driven.bush === "3535" ? "3020" : "3535";
  await listPrices(
    [bush, "1610"].map((size) => ({
      code: `OTHER-${size}`,
      description: `Poulie ${profile} ${diameter} x ${grooves} gorges MA ${size}`,
      unitPrice: "900",
    })),
  );
  const pulley = (await draft()).lines.find(({ part }) => part === driven.code);
  const choices = await choicesFor(sales, id, pulley.id);
  expect(choices.map(({ code }) => code)).toEqual([pulley.code, `OTHER-${bush}`]);
  await change(swapArticle(pulley.id, choices[1].id));
  const after = await draft();
  expect(after.drives[0].snapshot.drive.driven.bush).toBe(bush);
  expect(pulley.description).toContain(`for bush ${driven.bush}`);
  expect(after.lines.find(({ id }) => id === pulley.id).description).toContain(`for bush ${bush}`);
  expect(after.lines.map(({ part }) => part).sort()).toEqual(
    lines.map(({ part }) => (part === `${driven.bush}-50` ? `${bush}-50` : part)).sort(),
  );
  expect(inFile.get(after.lines.find(({ part }) => part === `${bush}-50`).code).text).toContain(
    `${bush} ALESAGE 50`,
  );
});

it("prices a bush whose shaft is not known, and lets its bore be stated later", async () => {
  const { driverShaftMm, drivenShaftMm, ...noShafts } = stockFan;
  const { id, draft, change } = await quoted(dutySchema.parse(noShafts));
  const { lines, obstacles } = await draft();
  const bush = lines.find(({ part }) => /^\d{4}$/.test(part));
  expect(obstacles).toEqual([]);
  expect(bush).toMatchObject({
    code: bush.part,
    articleId: null,
    description: expect.stringMatching(/bore to be/),
  });
  const bores = await choicesFor(sales, id, bush.id);
  expect(Number(bush.unitPrice)).toBe(inFile.get(bores[0].code).price);
  const bored = bores.find(({ part }) => part.endsWith("-42"));
  await change(swapArticle(bush.id, bored.id));
  expect((await getQuoteDocument(sales, id)).lines).toContainEqual(
    expect.objectContaining({
      code: bored.code,
      part: bored.part,
      description: expect.stringMatching(/42/),
    }),
  );
});

it("sizes on a length that only the shelf has, and prices a waiting line when asked", async () => {
  const pinned = dutySchema.parse({
    ...duty,
    profile: "SPA",
    smallPulley: 140,
    minCentreMm: 360,
    maxCentreMm: 390,
    centreMm: 377,
  });
  const id = await makeDraft(sales, account.id, [{ code: "SPA 1307" }]);
  const lengths = async () =>
    (await findDrives(sales, pinned, {})).table.items.map(({ belt }) => belt.code);
  expect(await lengths()).not.toContain("SPA 1307");
  await listPrices([{ code: "X1", description: "Keilriemen SPA 1307 Lw", unitPrice: "10" }]);
  expect(await lengths()).toContain("SPA 1307");
  expect((await getDraft(sales, id)).lines).toMatchObject([
    { unitPrice: null, update: { code: "X1" } },
  ]);
  await changeDraft(sales, { id }, [updatePrices(sales)]);
  expect((await getDraft(sales, id)).lines).toMatchObject([
    { code: "X1", unitPrice: "10", discountPct: "35" },
  ]);
});

it("asks for approval past the account's own discount, and below the least quantity sold", async () => {
  await listPrices([{ code: "BOX", minQuantity: 10, unitPrice: "100" }]);
  const id = await makeDraft(sales, account.id, [
    { code: "OPT100007" },
    { code: "SIT100294" },
    { code: "BOX", quantity: 9, unitPrice: "1" },
  ]);
  const [belt, pulley] = (await getDraft(sales, id)).lines;
  await changeDraft(sales, { id }, [
    editLines({ [belt.id]: { discountPct: "30" }, [pulley.id]: { discountPct: "30" } }),
  ]);
  expect((await getDraft(sales, id)).approvalReasons).toMatchObject([
    { pct: "99.2", lines: [{ id: pulley.id }, { name: "BOX" }] },
  ]);
});
