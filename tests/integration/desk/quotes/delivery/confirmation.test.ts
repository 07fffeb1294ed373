import { beforeAll, expect, it } from "vitest";
import { getAcceptance, getConfirmation } from "@/lib/desk/quotes/delivery/confirmation";
import { renewLink } from "@/lib/desk/quotes/guests/manage-link";
import { acceptQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { offerAs } from "@/lib/desk/quotes/editing/edit-lines";
import { getFrozenPdf } from "@/lib/desk/quotes/queries/get-document";
import { sendQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { withdrawQuote } from "@/lib/desk/quotes/lifecycle/withdraw-quote";
import { NotFoundError } from "@/lib/formats/errors";
import { db } from "@/lib/platform/database/client";
import { makeAccount, makeCompany, makeCustomer, makeSales } from "@/tests/support/factories";
import { guestOf } from "@/tests/support/links";
import { readPdf } from "@/tests/support/papers";
import { makeDraft, makeSentQuote, storedLines } from "@/tests/support/quotes";
import { recorded, restoreReleased } from "@/tests/support/released";
import { sendDueMail, smtpForTest } from "@/tests/support/mail/delivery";

let sales, customer, accountId;
const textOf = async (party, id) => (await readPdf((await getConfirmation(party, id)).pdf)).text;

beforeAll(async () => {
  await makeCompany();
  sales = await makeSales();
  const contacts = { create: { name: "Buyer", email: "buyer@example.com" } };
  accountId = (await makeAccount({ contacts })).id;
  customer = await makeCustomer(accountId);
});

it("gives the choices, name, date and reference, and leaves the quote as it was sent", async () => {
  const offered = [
    ["Fitting", "10.03", ""],
    ["Steel guard", "100", "1"],
    ["Stainless guard", "250", "1"],
    ["Alignment", "40", "option"],
    ["Training", "75", "option"],
  ];
  const lines = offered.map(([description, unitPrice]) => ({ description, unitPrice }));
  const id = await makeDraft(sales, accountId, lines);
  const choices = (await storedLines(id)).map((line, n) => offerAs(line.id, offered[n][2]));
  await changeDraft(sales, { id }, choices);
  await sendQuote(sales, { id });
  const frozen = await getFrozenPdf(sales, id);
  const guest = await guestOf(sales, id, { name: "Łucja Dąbrowska" });
  await expect(acceptQuote(guest, id, { reference: "PO-77" })).rejects.toThrow(
    "quotes.choices.oneEach",
  );
  await expect(getConfirmation(guest, id)).rejects.toThrow(NotFoundError);

  // Half past midnight in Paris, an hour after a day that is already over.
  await acceptQuote(
    guest,
    id,
    { reference: "PO-77", choices: [1, 2] },
    new Date("2025-12-31T23:30:00Z"),
  );
  const text = await textOf(guest, id);
  expect(text).toMatch(/Łucja Dąbrowska.*1 Jan 2026, 00:30.*through the quote’s link.*PO-77/);
  expect(text).toMatch(
    /Alternative B · 1 × Stainless guard €250\.00 Option 1 · 1 × Alignment €40\.00/,
  );
  expect(text).toMatch(/€300\.03.*€60\.01.*€360\.04/);
  expect(text).not.toMatch(/Steel guard|Training/);
  expect(await getFrozenPdf(sales, id)).toEqual(frozen);
});

it("is one file for everyone, whatever happens later, and for nobody else", async () => {
  const buyer = await makeCustomer(accountId, { name: "First name" });
  const id = await makeSentQuote(sales, accountId);
  await acceptQuote(buyer, id, { reference: "PO-1" });
  await db.user.update({ where: { id: buyer.id }, data: { name: "Second name" } });
  await withdrawQuote(sales, { id }, "Cancelled");
  const parties = [sales, customer, await guestOf(sales, id)];
  const [first, ...others] = await Promise.all(parties.map((one) => getConfirmation(one, id)));
  for (const { pdf } of others) expect(Buffer.compare(pdf, first.pdf)).toBe(0);
  expect(await textOf(sales, id)).toMatch(/First name.*signed in.*PO-1/);
  const stranger = await makeCustomer((await makeAccount()).id);
  await expect(getConfirmation(stranger, id)).rejects.toThrow(NotFoundError);
});

it.each([
  ["link", (id) => guestOf(sales, id, { email: "holder@example.com" }), "holder@example.com"],
  ["signed in", () => ({ ...customer, email: "buyer@example.com" }), []],
  ["recorded", () => sales, []],
])("is mailed once to each side: %s", async (_, answerer, own) => {
  const id = await makeSentQuote(sales, accountId);
  const smtp = await smtpForTest();
  await acceptQuote(await answerer(id), id, { reference: "PO-2" });
  await sendDueMail();
  expect(smtp.received.flatMap(({ to }) => to).sort()).toEqual(
    [own, "buyer@example.com", sales.email].flat().sort(),
  );
  const pdf = Buffer.from((await getConfirmation(sales, id)).pdf).toString("base64");
  for (const { text } of smtp.received) {
    expect(text).toContain("-r1-confirmation.pdf");
    expect(text.replaceAll("\r\n", "").includes(pdf.replace(/=+$/, ""))).toBe(true);
  }
});

it("tells who confirmed from who recorded it", async () => {
  const id = await makeSentQuote(sales, accountId);
  await acceptQuote(sales, id, { reference: "By phone", name: "The caller" });
  expect(await textOf(customer, id)).toMatch(/Accepted by The caller.*customer by Test sales/);
});

// Last, because it replaces the database.
it("exists for every order of the first release", async () => {
  const { manager } = await restoreReleased();
  for (const { quoteId } of recorded.orders) {
    const quote = await db.quote.findUniqueOrThrow({ where: { id: quoteId } });
    const { kind, user } = await db.quoteEvent.findFirstOrThrow({
      where: { quoteId, kind: { contains: "ccept" } },
      include: { user: true },
    });
    expect(await getAcceptance(manager, quoteId)).toMatchObject({
      reference: quote.orderReference,
      acceptedAt: quote.decidedAt,
      ...(kind === "accepted"
        ? { way: "signedIn", name: user.name }
        : { way: "recorded", name: "", recordedBy: user.name }),
    });
  }
  expect(await db.acceptance.count()).toBe(recorded.orders.length);
  const { id, number, totals } = recorded.sent[0];
  await renewLink(manager, id);
  expect(await textOf(await guestOf(manager, id), id)).toMatch(
    new RegExp(`Confirmation ${number}.*€${totals.gross}`),
  );
});
