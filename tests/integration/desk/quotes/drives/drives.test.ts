import { beforeAll, expect, it } from "vitest";
import { db } from "@/lib/platform/database/client";
import { calculateDesign } from "@/lib/desk/designs/calculate";
import { requestQuote } from "@/lib/desk/designs/quote-requests";
import { NotFoundError } from "@/lib/formats/errors";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { createQuote } from "@/lib/desk/quotes/lifecycle/create-quote";
import { deleteDraft } from "@/lib/desk/quotes/lifecycle/delete-draft";
import { addSpareBelts, updateDrive } from "@/lib/desk/quotes/drives/drives";
import { remove, editDrives, editLines } from "@/lib/desk/quotes/editing/edit-lines";
import { editDetails } from "@/lib/desk/quotes/editing/edit-details";
import { getFrozenPdf, getQuoteDocument } from "@/lib/desk/quotes/queries/get-document";
import { getDraft } from "@/lib/desk/quotes/editor/get-draft";
import { quoteDesign } from "@/lib/desk/quotes/lifecycle/quote-design";
import { sendQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { makeAccount, makeCompany, makeCustomer, makeSales } from "@/tests/support/factories";
import { readPdf } from "@/tests/support/papers";
import { designSource, fanDuty } from "@/tests/support/duties";
import { makeDesign, storedLines } from "@/tests/support/quotes";
import { listPrices, netPrice } from "@/tests/support/catalogue";

let sales, account;

beforeAll(async () => {
  await makeCompany();
  await db.companyTerms.updateMany({ where: { locale: "fr" }, data: { paymentTerms: "30 jours" } });
  [sales, account] = await Promise.all([makeSales(), makeAccount({ discountPct: 10 })]);
  await listPrices([
    { code: "21 H 200 F", unitPrice: "30", leadTimeDays: 2 },
    { code: "60 H 200", unitPrice: "120", leadTimeDays: 9 },
    { code: "480 H 200", unitPrice: "40", leadTimeDays: 0 },
    { code: "480 H 200", minQuantity: 3, unitPrice: "36" },
  ]);
  await db.accountPrice.create({
    data: { accountId: account.id, ...netPrice("60 H 200", 100) },
  });
});

async function quoteFan(quantity) {
  const designId = await makeDesign(sales, account.id);
  const id = await quoteDesign(sales, { designId, quantity });
  const [drive] = (await getDraft(sales, id)).drives;
  return { id, designId, driveId: drive.id };
}

const summary = async (id) =>
  (await getQuoteDocument(sales, id)).lines.map(
    (one) => `${one.quantity} × ${one.code} = ${one.net}`,
  );

async function reviseDesign(designId, duty) {
  const snapshot = calculateDesign(designSource(duty), {});
  await db.designRevision.create({ data: { designId, number: 2, authorId: sales.id, snapshot } });
  await db.design.update({ where: { id: designId }, data: { revision: 2 } });
  return snapshot;
}

it("prices a drive by net price, else by quantity break less the account's discount", async () => {
  const { id } = await quoteFan(3);
  expect(await summary(id)).toEqual([
    "3 × 21 H 200 F = 81.00",
    "3 × 60 H 200 = 300.00",
    "3 × 480 H 200 = 97.20",
  ]);
  const { leadTime, lines } = await getQuoteDocument(sales, id);
  expect(leadTime).toBe("9 days from order");
  expect(lines[0].description).toMatch(/bore 32\smm \(machine side\)$/);
});

it("multiplies a drive's parts by its quantity, but not its spares", async () => {
  const { id, driveId } = await quoteFan(1);
  await changeDraft(sales, { id }, [addSpareBelts(driveId)]);
  await changeDraft(sales, { id }, [editDrives({ [driveId]: { quantity: 2 } })]);
  expect((await storedLines(id)).map(({ kind, quantity }) => [kind, quantity])).toEqual([
    ["part", 2],
    ["part", 2],
    ["part", 2],
    ["spare", 1],
  ]);
});

it("adds a drive to a draft, and removes one with its lines", async () => {
  const { id, designId, driveId } = await quoteFan(1);
  await quoteDesign(sales, { designId, quantity: 2, quoteId: id });
  await changeDraft(sales, { id }, [remove(driveId)]);
  const { drives, lines } = await getQuoteDocument(sales, id);
  expect(drives.map(({ quantity }) => quantity)).toEqual([2]);
  expect(lines.map(({ drive, quantity }) => [drive, quantity])).toEqual(Array(3).fill([0, 2]));
});

it("keeps the design as it was quoted until asked, then keeps the prices of common parts", async () => {
  const { id, designId, driveId } = await quoteFan(1);
  const [pulley] = await storedLines(id);
  await changeDraft(sales, { id }, [
    editLines({ [pulley.id]: { unitPrice: "28" } }),
    addSpareBelts(driveId),
  ]);
  const { drive } = await reviseDesign(designId, { ...fanDuty, centreMm: 600 });
  expect((await getDraft(sales, id)).drives[0]).toMatchObject({
    designRevision: 1,
    latestRevision: 2,
  });

  await changeDraft(sales, { id }, [updateDrive(driveId)]);
  expect(drive.belt.code).not.toBe("480 H 200");
  expect(await summary(id)).toEqual([
    "1 × 21 H 200 F = 25.20",
    "1 × 60 H 200 = 100.00",
    `1 × ${drive.belt.code} = null`,
    `1 × ${drive.belt.code} = null`,
  ]);
  await expect(sendQuote(sales, { id })).rejects.toMatchObject({
    key: "quotes.obstacle.unpriced",
    values: { count: 2 },
  });
});

it("keeps spare belts in whole sets when a revision adds a belt", async () => {
  const duty = {
    family: "wedge",
    profile: "SPA",
    basis: "veco",
    motorKw: 11,
    serviceFactor: 1,
    driverRpm: 1450,
    drivenRpm: 1000,
    centreMm: 800,
  };
  const designId = await makeDesign(sales, account.id, duty);
  const id = await quoteDesign(sales, { designId, quantity: 2 });
  const [{ id: driveId, snapshot }] = (await getDraft(sales, id)).drives;
  await changeDraft(sales, { id }, [addSpareBelts(driveId)]);
  const belt = snapshot.drive.parts.find(({ kind }) => kind === "belt");
  belt.quantity += 1;
  await db.designRevision.create({ data: { designId, number: 2, authorId: sales.id, snapshot } });
  await db.design.update({ where: { id: designId }, data: { revision: 2 } });
  await changeDraft(sales, { id }, [updateDrive(driveId)]);
  expect((await storedLines(id)).at(-1)).toMatchObject({
    kind: "spare",
    quantity: 2 * belt.quantity,
  });
});

it("translates the wording that nobody changed", async () => {
  const { id } = await quoteFan(1);
  const [pulley] = await storedLines(id);
  await changeDraft(sales, { id }, [
    editLines({ [pulley.id]: { description: "As agreed" } }),
    editDetails({ locale: "fr" }),
  ]);
  const { lines, paymentTerms } = await getQuoteDocument(sales, id);
  expect([lines[0].description, paymentTerms]).toEqual(["As agreed", "30 jours"]);
  expect(lines[1].description).toContain("côté moteur");
});

it("carries an engineering warning to the customer's PDF", async () => {
  const designId = await makeDesign(sales, account.id, {
    ...{ family: "variable-speed", motorKw: 1.5, machine: "agitator-liquid" },
    ...{ driverRpm: 1450, minDrivenRpm: 500, maxDrivenRpm: 1000 },
  });
  const id = await quoteDesign(sales, { designId, quantity: 1 });
  const typed = (await storedLines(id)).map((line) => [line.id, { unitPrice: "100" }]);
  await changeDraft(sales, { id }, [editLines(Object.fromEntries(typed))]);
  await sendQuote(sales, { id });
  const pdf = await readPdf(await getFrozenPdf(await makeCustomer(account.id), id));
  expect(JSON.stringify(pdf)).toContain("Power not verified");
});

it("closes the design's request, and takes no design of another account", async () => {
  const designId = await makeDesign(sales, account.id);
  await requestQuote(await makeCustomer(account.id), { designId, quantity: 1, message: "" });
  const open = () => db.quoteRequest.count({ where: { designId, closedAt: null } });
  const quote = { title: "Fan", drives: [{ designId, quantity: 1 }] };
  const other = await makeAccount();
  await expect(createQuote(sales, { ...quote, accountId: other.id })).rejects.toThrow(
    NotFoundError,
  );
  expect([await open(), await db.quote.count({ where: { accountId: other.id } })]).toEqual([1, 0]);
  await createQuote(sales, { ...quote, accountId: account.id });
  expect(await open()).toBe(0);
});

it("reopens the customer's request when the only draft that answered it is deleted", async () => {
  const designId = await makeDesign(sales, account.id);
  const customer = await makeCustomer(account.id);
  const open = () => db.quoteRequest.findMany({ where: { designId, closedAt: null } });
  const draft = () => quoteDesign(sales, { designId, quantity: 1 });
  await requestQuote(customer, { designId, quantity: 4, message: "Urgent" });
  await deleteDraft(sales, { id: await draft() });
  expect(await open()).toMatchObject([{ quantity: 4, message: "Urgent" }]);

  const [discarded] = [await draft(), await draft()];
  await deleteDraft(sales, { id: discarded });
  expect(await open()).toEqual([]);
});

it("holds 1,000 drives and no more", { tags: "full-size" }, async () => {
  const designId = await makeDesign(sales, account.id);
  const drives = Array(1000).fill({ designId, quantity: 1 });
  const id = await createQuote(sales, { accountId: account.id, title: "Plant", drives });
  const { totals, pages } = await getDraft(sales, id);
  expect([totals.net, pages]).toEqual(["163000.00", 30]);
  await expect(quoteDesign(sales, { designId, quantity: 1, quoteId: id })).rejects.toMatchObject({
    key: "quotes.error.tooLong",
  });
});
