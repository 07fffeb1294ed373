// What release 1.1.0 stored opens whole today, with the figures that it gave then.
import { createHash } from "node:crypto";
import { beforeAll, expect, test } from "vitest";
import { getEnquiry } from "@/lib/desk/enquiries/get-enquiry";
import { getImport } from "@/lib/desk/imports/get-import";
import { getDraft } from "@/lib/desk/quotes/editor/get-draft";
import { openLink } from "@/lib/desk/quotes/guests/open-link";
import { getFrozenPdf, getQuoteDocument } from "@/lib/desk/quotes/queries/get-document";
import { listQuestions } from "@/lib/desk/quotes/questions/questions";
import { orderFeed } from "@/lib/entry/api/order-feed";
import { sha256 } from "@/lib/platform/auth/tokens";
import { db } from "@/lib/platform/database/client";
import { schemaDiff } from "@/scripts/schema-diff";
import { press } from "@/tests/support/editor";
import { apply } from "@/tests/support/imports";
import { batchRows } from "@/tests/support/orders";
import { recordedFormat2 as recorded, restoreReleased } from "@/tests/support/released";

const then = new Date(recorded.recordedAt);
const linesOf = ({ lines }) =>
  lines.map((l) => [l.kind, l.code, l.quantity, l.unitPrice, l.discountPct, l.net]);
const [pasted, ...drafts] = recorded.drafts;
let manager, sales;

beforeAll(async () => {
  // A restore keeps only the links that still work in the database that it replaces.
  await db.accessToken.create({
    data: { tokenHash: sha256(recorded.token), purpose: "setup", expiresAt: then },
  });
  ({ manager, sales } = await restoreReleased(2));
});

test("the schema is today's, and the new settings change nothing until a manager sets them", async () => {
  expect(await schemaDiff(process.env.DATABASE_URL!)).toBe("");
  const { approvalLeewayPct, marginFloorPct, preferStock } = await db.company.findFirst();
  expect([approvalLeewayPct.toFixed(), marginFloorPct, preferStock]).toEqual(["0", null, false]);
});

test.each(drafts)(
  "the draft $title",
  async ({ id, title, status, totals, lines, needsApproval }) => {
    const view = await getDraft(manager, id, {}, then);
    expect(view).toMatchObject({ quote: { title, status }, totals });
    expect(view.approvalReasons.length > 0).toBe(needsApproval);
    expect(linesOf(await getQuoteDocument(manager, id, then))).toEqual(lines);
  },
);

test("pasted items are still to settle, and the rest of their message stands beside them", async () => {
  const { messages, unsettled, totals } = await getDraft(manager, pasted.id, {}, then);
  expect(totals).toEqual(pasted.totals);
  expect(linesOf(await getQuoteDocument(manager, pasted.id, then))).toEqual(
    pasted.lines.slice(0, -1),
  );
  expect(messages).toMatchObject([{ text: "Bonjour,\nLivraison avant le 12 mars.\nCordialement" }]);
  await press(sales, pasted.id, `match:${unsettled[1]}`, { "2.code": "125 SPA 2" });
  expect((await getDraft(manager, pasted.id)).lines[2]).toMatchObject({
    part: "125 SPA 2",
    quantity: 2,
  });
});

test("sent quotes, with their PDFs, link and questions", async () => {
  for (const { id, lines, pdfSha256, ...figures } of recorded.sent) {
    const document = await getQuoteDocument(manager, id);
    expect(document).toMatchObject(figures);
    expect(linesOf(document)).toEqual(lines);
    expect(
      createHash("sha256")
        .update(await getFrozenPdf(manager, id))
        .digest("hex"),
    ).toBe(pdfSha256);
  }
  expect(await listQuestions(manager, recorded.open)).toMatchObject([
    { text: "Sample question by link" },
    { text: "Sample question", reply: "Sample reply" },
  ]);
  expect(await openLink(recorded.token, "127.0.0.1", then)).toMatchObject({
    quoteId: recorded.open,
  });
});

test("the order, in its export and in the API", async () => {
  expect(await batchRows(manager, recorded.batch.id)).toEqual(recorded.batch.rows);
  expect((await orderFeed(new URLSearchParams())).orders).toEqual(recorded.feed.orders);
});

test("the survey, and the pending import, which can still be applied", async () => {
  expect(await getEnquiry(manager, recorded.survey.id)).toMatchObject({ fileName: "site.csv" });
  expect(await db.enquiryRow.count()).toBe(recorded.survey.rows);
  await apply(manager, await getImport(manager, recorded.import.id));
  expect(await db.article.findFirst({ where: { code: "GAUGE" } })).toMatchObject({
    stock: 8,
    stockAt: expect.any(Date),
  });
});
