import { beforeAll, expect, it, vi } from "vitest";
import { db } from "@/lib/platform/database/client";
import * as pdfs from "@/lib/desk/documents/render-pdf";
import { acceptQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { editDetails } from "@/lib/desk/quotes/editing/edit-details";
import { getFrozenPdf, getQuoteDocument } from "@/lib/desk/quotes/queries/get-document";
import { getInternals, getQuote } from "@/lib/desk/quotes/queries/get-quote";
import { quoteAttachments } from "@/lib/desk/quotes/delivery/mail-files";
import { mailQuote } from "@/lib/desk/quotes/delivery/quote-mail";
import { issueQuote, sendQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { makeAccount, makeCompany, makeSales } from "@/tests/support/factories";
import { makeArticle, makeDraft, makeSentQuote, storedQuote } from "@/tests/support/quotes";

let sales, account;

const layout = { before: vi.fn() };
const { renderQuotePdf } = pdfs;
vi.spyOn(pdfs, "renderQuotePdf").mockImplementation(
  async (document) => (await layout.before(), renderQuotePdf(document)),
);

beforeAll(async () => {
  await makeCompany({ timeZone: "Europe/Paris", quotePrefix: "DEV", validityDays: 30 });
  sales = await makeSales();
  account = await makeAccount({
    contacts: { create: { name: "Buyer", email: "buyer@example.com" } },
  });
});

// Each test that reads numbers has a year to itself.
const midYear = (year) => new Date(`${year}-06-15T10:00Z`);

it("gives 50 simultaneous sends 50 consecutive numbers", async () => {
  const ids = await Promise.all(Array.from({ length: 50 }, () => makeDraft(sales, account.id)));
  await Promise.all(ids.map((id) => issueQuote(sales, { id }, midYear(2040))));
  const documents = await Promise.all(ids.map((id) => getQuoteDocument(sales, id)));
  expect(documents.map(({ number }) => number).sort()).toEqual(
    ids.map((_, n) => `DEV-2040-${String(n + 1).padStart(5, "0")}`),
  );
});

it("sends a draft once, however many try at once", async () => {
  const id = await makeDraft(sales, account.id);
  const sends = await Promise.allSettled(
    [1, 2, 3].map(() => sendQuote(sales, { id }, midYear(2041))),
  );
  expect(sends.map(({ value, reason }) => value ?? reason.key).sort()).toEqual([
    "DEV-2041-00001",
    "quotes.error.frozen",
    "quotes.error.frozen",
  ]);
});

it("leaves no gap and no half-sent quote when a send fails after taking its number", async () => {
  const id = await makeDraft(sales, account.id);
  // Mail is queued last, and cannot be with this setting.
  vi.stubEnv("SMTP_URL", "not an address");
  await expect(sendQuote(sales, { id }, midYear(2042))).rejects.toMatchObject({
    key: "operations.setting.SMTP_URL",
  });
  vi.unstubAllEnvs();
  expect(await storedQuote(id)).toMatchObject({ status: "draft", number: null });
  expect(await getFrozenPdf(sales, id)).toBeNull();
  expect(await sendQuote(sales, { id }, midYear(2042))).toBe("DEV-2042-00001");
});

it("gives the next number while a long quote is still being laid out", async () => {
  const [long, short] = [await makeDraft(sales, account.id), await makeDraft(sales, account.id)];
  let slow, finish;
  await new Promise((started) => {
    layout.before.mockImplementationOnce(
      () => new Promise((done) => started((finish = done) && 0)),
    );
    slow = sendQuote(sales, { id: long }, midYear(2045));
  });
  expect(await sendQuote(sales, { id: short }, midYear(2045))).toBe("DEV-2045-00002");
  finish();
  expect(await slow).toBe("DEV-2045-00001");
});

it("lays out a sent quote for its first reader when the send could not, and keeps that file", async () => {
  layout.before.mockRejectedValueOnce(new Error("The thread died"));
  const quoteId = await makeDraft(sales, account.id);
  await sendQuote(sales, { id: quoteId });
  expect((await db.frozenQuote.findUnique({ where: { quoteId } })).pdf).toBeNull();
  const [{ content }] = await quoteAttachments({ quoteId });
  expect(content.toString("latin1", 0, 5)).toBe("%PDF-");
  layout.before.mockClear();
  expect(content.equals(await getFrozenPdf(sales, quoteId))).toBe(true);
  expect(layout.before).not.toHaveBeenCalled();
});

it("dates and numbers a quote sent at 00:30 on 1 January in Paris in the new year", async () => {
  const sentAt = async (instant) =>
    getQuoteDocument(sales, await makeSentQuote(sales, account.id, { now: new Date(instant) }));
  expect(await sentAt("2043-12-31T22:30Z")).toMatchObject({
    number: "DEV-2043-00001",
    issuedOn: "2043-12-31",
  });
  expect(await sentAt("2043-12-31T23:30Z")).toMatchObject({
    number: "DEV-2044-00001",
    issuedOn: "2044-01-01",
    validUntil: "2044-01-31",
  });
});

it("keeps what was sent, whatever changes afterwards", async () => {
  const own = await makeAccount({ name: "Łódź Maszyny" });
  const code = await makeArticle("13.75");
  const id = await makeSentQuote(sales, own.id, { lines: [{ code, quantity: 2 }] });
  const read = () => Promise.all([getQuoteDocument(sales, id), getFrozenPdf(sales, id)]);
  const [document, pdf] = await read();
  await db.price.updateMany({ where: { article: { code } }, data: { unitPrice: 99 } });
  await db.account.update({
    where: { id: own.id },
    data: { name: "Other", vatTreatment: "export" },
  });
  await makeCompany({ name: "Renamed" });
  await acceptQuote(sales, id, { reference: "PO-1" });
  expect(await read()).toEqual([document, pdf]);
  expect(document.totals.gross).toBe("33.00");
  expect(Buffer.from(pdf).toString("latin1", 0, 5)).toBe("%PDF-");
});

it.each([
  ["intraEu", /262 ter I/],
  ["export", /262 I/],
])("charges no VAT on an %s supply, and says why", async (vatTreatment, mention) => {
  const abroad = await makeAccount({ vatTreatment, vatNumber: "PL0000000000" });
  const { totals, vatMention } = await getQuoteDocument(
    sales,
    await makeSentQuote(sales, abroad.id),
  );
  expect(totals.gross).toBe("100.00");
  expect(vatMention).toMatch(mention);
});

it("refuses an empty or lapsed quote, and an intra-EU one without a VAT number", async () => {
  const lapsed = await makeDraft(sales, account.id);
  await changeDraft(sales, { id: lapsed }, [editDetails({ validUntil: new Date("2020-01-01") })]);
  const drafts = {
    lapsed,
    empty: await makeDraft(sales, account.id, []),
    vatNumber: await makeDraft(sales, (await makeAccount({ vatTreatment: "intraEu" })).id),
  };
  for (const [obstacle, id] of Object.entries(drafts)) {
    await expect(sendQuote(sales, { id })).rejects.toMatchObject({
      key: `quotes.obstacle.${obstacle}`,
    });
  }
});

it("claims no mail when there is no mail server", async () => {
  const id = await makeSentQuote(sales, account.id);
  await expect(mailQuote(sales, id, { to: ["buyer@example.com"] })).rejects.toMatchObject({
    key: "quotes.delivery.noServer",
  });
  expect((await getInternals(sales, id)).mails).toEqual([]);
  expect((await getQuote(sales, id)).history.map(({ kind }) => kind)).not.toContain("mailed");
});
