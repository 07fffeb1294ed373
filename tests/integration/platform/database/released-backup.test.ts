// What release 1.0.0 stored opens whole today, with the figures that it gave then.
import { createHash } from "node:crypto";
import { parse } from "csv-parse/sync";
import { beforeAll, expect, test } from "vitest";
import { getDesign } from "@/lib/desk/designs/get-design";
import { getEnquiry } from "@/lib/desk/enquiries/get-enquiry";
import { quoteEnquiry } from "@/lib/desk/enquiries/quote-enquiry";
import { getImport } from "@/lib/desk/imports/get-import";
import { getFrozenPdf, getQuoteDocument } from "@/lib/desk/quotes/queries/get-document";
import { getDraft } from "@/lib/desk/quotes/editor/get-draft";
import { sendQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { findActiveKey } from "@/lib/entry/api/keys";
import { db } from "@/lib/platform/database/client";
import { schemaDiff } from "@/scripts/schema-diff";
import { apply } from "@/tests/support/imports";
import { batchRows } from "@/tests/support/orders";
import { recorded, restoreReleased } from "@/tests/support/released";
import { offersOf } from "@/tests/support/catalogue";
import { openCatalogue } from "@/lib/desk/catalogue/pricing/open-catalogue";
import { quoteDesign } from "@/lib/desk/quotes/lifecycle/quote-design";
import { readCode } from "@/lib/engine";

const then = new Date(recorded.recordedAt);
const partsOf = (drive) => drive?.parts.map(({ quantity, code }) => `${quantity} × ${code}`) ?? [];
const linesOf = ({ lines }) =>
  lines.map((l) => [l.kind, l.code, l.quantity, l.unitPrice, l.discountPct, l.net]);
let manager, customer;

beforeAll(async () => {
  ({ manager, customer } = await restoreReleased());
});

test("the schema is today's, and an API key still works", async () => {
  expect(await schemaDiff(process.env.DATABASE_URL!)).toBe("");
  expect(await findActiveKey(recorded.apiKey)).toMatchObject({ name: "Sample ERP" });
});

test("every revision of every design", async () => {
  for (const design of recorded.designs) {
    const { id, revision, name, snapshot } = await getDesign(manager, design.id, design.revision);
    const { kind, drive, steps } = snapshot;
    const { family, centreMm, capacityKw } = drive;
    const figures = { family, centreMm, capacityKw, parts: partsOf(drive), steps: steps.length };
    expect({ id, revision, name, kind, ...figures }).toEqual(design);
  }
});

test.each(recorded.drafts)("the draft $title", async (draft) => {
  const view = await getDraft(manager, draft.id, {}, then);
  expect(linesOf(await getQuoteDocument(manager, draft.id, then))).toEqual(draft.lines);
  expect(view).toMatchObject({
    quote: { status: draft.status },
    totals: draft.totals,
    outdatedLines: draft.outdatedLines,
  });
  expect(view.approvalReasons.flatMap(({ lines }) => lines)).toHaveLength(draft.linesToApprove);
  expect(view.lines.filter((line) => line.priceTyped)).toHaveLength(draft.typedPrices);
});

test("every sent quote, with the very PDF that was sent", async () => {
  for (const { id, status, lines, pdfSha256, ...figures } of recorded.sent) {
    const document = await getQuoteDocument(manager, id);
    expect(document).toMatchObject(figures);
    expect(linesOf(document)).toEqual(lines);
    expect(await db.quote.findUnique({ where: { id } })).toMatchObject({ status });
    const pdf = await getFrozenPdf(manager, id);
    expect(createHash("sha256").update(pdf).digest("hex")).toBe(pdfSha256);
  }
});

test("orders, and the files of their exports", async () => {
  expect(await db.order.findMany({ orderBy: { sequence: "asc" } })).toMatchObject(recorded.orders);
  for (const { id, csv } of recorded.batches) {
    expect(await batchRows(manager, id)).toMatchObject(parse(csv.join("\n"), { columns: true }));
  }
});

test("every list price, quantity break and net price is still offered under its code", async () => {
  const { id: noNetPrices } = await db.account.findFirstOrThrow({ where: { reference: "C1003" } });
  for (const [accountId, prices] of [
    [noNetPrices, recorded.prices],
    [customer.accountId, recorded.netPrices.map(([code, price]) => [code, 1, price])],
  ]) {
    const book = await offersOf(
      accountId,
      prices.map(([code]) => code),
    );
    const offered = prices.map(([code, from]) => [code, from, book(code, from).unitPrice]);
    expect(offered).toEqual(prices);
  }
});

test("a draft is sent under the next number", async () => {
  const { id, totals } = recorded.drafts.find(({ title }) => title === "Every kind of line");
  expect(recorded.sent.at(-1).number).toBe("DEV-2026-00017");
  expect(await sendQuote(manager, { id }, then)).toBe("DEV-2026-00018");
  expect((await getQuoteDocument(manager, id)).totals).toMatchObject(totals);
});

test("the enquiry opens, and becomes a quote", async () => {
  const { id, notes, rows } = recorded.enquiry;
  const enquiry = await getEnquiry(manager, id);
  expect(enquiry.unread).toHaveLength(notes);
  expect(
    enquiry.rows.items.map(({ row, name, quantity, content: { state, drive } }) => {
      return { row, name, quantity, state, parts: partsOf(drive) };
    }),
  ).toEqual(rows);
  const { drives } = await getDraft(manager, await quoteEnquiry(manager, id, "From the list"));
  expect(drives.map(({ name }) => name)).toEqual(["V-101", "P-204"]);
});

test("imports open as they were previewed, and can still be applied", async () => {
  for (const { id, counts, ...head } of recorded.imports) {
    const view = await getImport(manager, id);
    expect(view).toMatchObject({ ...head, report: { effect: { counts } } });
    if (view.status !== "previewed") continue;
    expect(await apply(manager, view, { skipFaulty: true })).toMatchObject({ status: "applied" });
  }
  const book = await offersOf(customer.accountId, ["480 H 200", "CHAIN-OIL", "SLIDE-RAILS"]);
  expect(book("480 H 200", 10).unitPrice).toBe("33.7");
  expect(book("CHAIN-OIL", 1).unitPrice).toBe("9.9");
  expect(book("SLIDE-RAILS", 1).unitPrice).toBe("58");
  expect(await db.account.count({ where: { name: "Carrière Exemple" } })).toBe(1);
});

test("prices stand for their parts, under today's spelling, and an old drive's overload is told", async () => {
  const { book } = await openCatalogue(customer.accountId);
  const [, price] = recorded.netPrices.find(([code]) => code === "123 L 050");
  for (const code of ["123 L 050", readCode("123 L 050").code]) {
    expect(book.offerPart({ code }, 1)).toMatchObject({
      unitPrice: price,
      article: { code: "123 L 050" },
    });
  }
  expect(await db.article.findFirst({ where: { code: "GREASE-400" } })).toMatchObject({
    part: null,
  });
  // Sized to the full on VECO's ratings, for a belt whose brand nobody knows.
  const kiln = recorded.designs.findLast(({ name }) => name.startsWith("Kiln fan"));
  const { drives } = await getDraft(
    manager,
    await quoteDesign(manager, { designId: kiln.id, quantity: 1 }),
  );
  expect(drives[0].snapshot.drive.capacityKw).toBe(kiln.capacityKw);
  expect(drives[0].overloaded.loadPct).toBeGreaterThan(100);
});
