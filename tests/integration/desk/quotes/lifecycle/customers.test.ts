import { beforeAll, expect, it } from "vitest";
import { NotFoundError } from "@/lib/formats/errors";
import { acceptQuote, declineQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { compareRevisions } from "@/lib/desk/quotes/queries/compare";
import { editDetails } from "@/lib/desk/quotes/editing/edit-details";
import { getFrozenPdf, getQuoteDocument } from "@/lib/desk/quotes/queries/get-document";
import { getInternals, getQuote } from "@/lib/desk/quotes/queries/get-quote";
import { commentOnQuote } from "@/lib/desk/quotes/base/history";
import { listQuotes } from "@/lib/desk/quotes/queries/list-quotes";
import { reviseQuote } from "@/lib/desk/quotes/lifecycle/revise-quote";
import { sendQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { makeAccount, makeCompany, makeCustomer, makeSales } from "@/tests/support/factories";
import { makeArticle, makeDraft, makeSentQuote } from "@/tests/support/quotes";

let sales, account, customer, stranger, draft, sent, revision;

beforeAll(async () => {
  await makeCompany();
  [sales, account] = await Promise.all([makeSales(), makeAccount({ name: "Scierie d’Épinal" })]);
  const code = await makeArticle("100", { unitCost: "61.7283" });
  draft = await makeDraft(sales, account.id);
  sent = await makeDraft(sales, account.id, [{ code }]);
  await changeDraft(sales, { id: sent }, [editDetails({ internalNote: "Slow payer" })]);
  await sendQuote(sales, { id: sent });
  await commentOnQuote(sales, sent, "Slow to answer");
  revision = await reviseQuote(sales, { id: sent });
  // Invited after the quote was sent.
  customer = await makeCustomer(account.id);
  stranger = await makeCustomer((await makeAccount()).id);
});

const ids = async (actor, query = {}) => (await listQuotes(actor, query)).items.map(({ id }) => id);
const answers = { acceptQuote, declineQuote };
const readers = { getQuote, getQuoteDocument, getFrozenPdf, compareRevisions };

it.each(Object.entries({ ...readers, ...answers }))(
  "%s finds neither a draft nor another account's quote",
  async (name, run) => {
    const attempt = (actor, id) => (name in answers ? run(actor, id, "Text") : run(actor, id));
    await expect(attempt(customer, draft)).rejects.toThrow(NotFoundError);
    await expect(attempt(customer, revision)).rejects.toThrow(NotFoundError);
    await expect(attempt(stranger, sent)).rejects.toThrow(NotFoundError);
  },
);

it("lists only the account's sent quotes, whatever the filter", async () => {
  expect(await ids(customer)).toEqual([sent]);
  expect(await ids(customer, { status: "draft" })).toEqual([]);
  expect(await ids(stranger, { accountId: account.id })).toEqual([]);
});

it("shows a customer nothing of a revision in preparation", async () => {
  const { status, revisions, history } = await getQuote(customer, sent);
  expect([status, revisions.length]).toEqual(["superseded", 1]);
  expect(history.map(({ kind }) => kind)).toEqual(["superseded", "sent"]);
  await expect(compareRevisions(customer, sent, 2)).rejects.toThrow(NotFoundError);
});

it("gives a customer no cost, margin, internal note or comment", async () => {
  const secrets = /61\.7|38\.27|Slow|unitCost|margin/g;
  const read = (actor) =>
    Promise.all([getQuote(actor, sent), getQuoteDocument(actor, sent), listQuotes(actor, {})]);
  const forStaff = JSON.stringify([await read(sales), await getInternals(sales, sent)]);
  expect(forStaff.match(secrets)).toEqual(["Slow", "Slow", "margin", "38.27"]);
  expect(JSON.stringify(await read(customer)).match(secrets)).toBeNull();
});

it("searches by number, account and order reference, and filters by salesperson", async () => {
  const other = await makeSales();
  const id = await makeSentQuote(other, (await makeAccount()).id);
  await acceptQuote(other, id, { reference: "BC-7781" });
  const { number } = await getQuote(sales, id);
  expect(await ids(sales, { q: number.toLowerCase() })).toEqual([id]);
  expect(await ids(sales, { q: "bc-7781" })).toEqual([id]);
  expect(await ids(sales, { salespersonId: other.id })).toEqual([id]);
  expect((await ids(sales, { q: "EPINAL" })).sort()).toEqual([draft, sent, revision].sort());
});
