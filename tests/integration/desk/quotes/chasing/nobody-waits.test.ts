import { beforeAll, expect, it } from "vitest";
import { requestQuote } from "@/lib/desk/designs/quote-requests";
import { staffToDo } from "@/lib/desk/home/to-do";
import { handOver } from "@/lib/desk/quotes/chasing/hand-over";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { discountAll } from "@/lib/desk/quotes/editing/edit-lines";
import { getGuestQuote } from "@/lib/desk/quotes/guests/guest-quote";
import { approveQuote, askApproval, refuseApproval } from "@/lib/desk/quotes/lifecycle/approval";
import { getQuote } from "@/lib/desk/quotes/queries/get-quote";
import { askQuestion } from "@/lib/desk/quotes/questions/questions";
import { setAbsence } from "@/lib/desk/users/stand-in";
import { dayIn } from "@/lib/formats/days";
import { NotFoundError } from "@/lib/formats/errors";
import { db } from "@/lib/platform/database/client";
import {
  makeAccount,
  makeCompany,
  makeCustomer,
  makeManager,
  makeSales,
} from "@/tests/support/factories";
import { guestOf } from "@/tests/support/links";
import { makeOrder } from "@/tests/support/orders";
import { makeDesign, makeDraft, makeSentQuote, storedQuote } from "@/tests/support/quotes";
import { collectMail, smtpForTest } from "@/tests/support/mail/delivery";

const today = dayIn("Europe/Paris", new Date());
let manager;

beforeAll(async () => {
  await makeCompany();
  manager = await makeManager({ locale: "fr" });
});

async function desk() {
  const sales = await makeSales();
  const accountId = (await makeAccount({ salespersonId: sales.id })).id;
  return { sales, accountId, customer: await makeCustomer(accountId) };
}

const readers = async (smtp, now?) =>
  (await collectMail(smtp, now)).flatMap(({ envelope }) => envelope).sort();

it("mails a customer's request to their salesperson or, with none, to the managers", async () => {
  const smtp = await smtpForTest();
  const { sales, accountId, customer } = await desk();
  const request = {
    designId: await makeDesign(sales, accountId),
    quantity: 2,
    message: "By Friday",
  };
  await requestQuote(customer, request);
  expect(await collectMail(smtp)).toMatchObject([
    {
      envelope: [sales.email],
      replyTo: [{ address: customer.email }],
      text: expect.stringMatching(/2 × Fan\n\nBy Friday\n\n.*\/designs\//),
    },
  ]);
  await db.user.update({ where: { id: sales.id }, data: { active: false } });
  await requestQuote(customer, request);
  expect(await readers(smtp)).toEqual([manager.email]);
});

it("mails a request for approval to the managers, and their answer back, each in its reader's language", async () => {
  const smtp = await smtpForTest();
  const { sales, accountId } = await desk();
  const id = await makeDraft(sales, accountId);
  await changeDraft(sales, { id }, [discountAll("40")]);
  await askApproval(sales, { id }, "A rival is cheaper");
  expect(await collectMail(smtp)).toMatchObject([
    {
      envelope: [manager.email],
      subject: expect.stringMatching(/^À valider/),
      text: expect.stringContaining("A rival"),
    },
  ]);
  await refuseApproval(manager, { id }, "Thirty at most");
  await approveQuote(manager, { id });
  expect(await collectMail(smtp)).toMatchObject([
    { envelope: [sales.email], text: expect.stringContaining("Thirty at most") },
    { envelope: [sales.email], subject: "Approved: Test customer, €60.00" },
  ]);
});

it("gives a stand-in the mail and the lists, through the last day away, even when two cover for each other", async () => {
  const { sales, accountId, customer } = await desk();
  const [second, third] = [await makeSales(), await makeSales()];
  const id = await makeSentQuote(sales, accountId);
  const smtp = await smtpForTest();
  await expect(setAbsence(second, sales.id, { standInId: second.id, until: null })).rejects.toThrow(
    NotFoundError,
  );
  await expect(
    setAbsence(sales, sales.id, { standInId: customer.id, until: null }),
  ).rejects.toMatchObject({ field: "standInId" });
  await setAbsence(sales, sales.id, { standInId: second.id, until: today });
  await setAbsence(manager, second.id, { standInId: third.id, until: null });
  await setAbsence(third, third.id, { standInId: second.id, until: null });
  await askQuestion(customer, id, "When?");
  expect(await readers(smtp)).toEqual([sales.email, second.email, third.email].sort());
  expect((await staffToDo(third, today)).questions).toMatchObject([{ quoteId: id }]);
  await askQuestion(customer, id, "And now?", new Date(Date.now() + 2 * 86_400_000));
  expect(await readers(smtp)).toEqual([sales.email]);
});

it("hands over accounts, drafts and open quotes, and leaves closed ones with their salesperson", async () => {
  const { sales, accountId } = await desk();
  const heir = await makeSales({ name: "Heir" });
  const [draft, open, won] = [
    await makeDraft(sales, accountId),
    await makeSentQuote(sales, accountId),
    await makeOrder(sales, accountId),
  ];
  // It has expired, but is still on its salesperson's list of calls.
  const past = new Date("2020-01-01");
  await db.quote.update({ where: { id: open }, data: { validUntil: past, followUpOn: past } });
  const smtp = await smtpForTest();
  expect(await handOver(manager, sales.id, heir.id)).toEqual({ accounts: 1, quotes: 2 });
  const owners = await Promise.all(
    [draft, open, won].map(async (id) => (await storedQuote(id)).ownerId),
  );
  expect(owners).toEqual([heir.id, heir.id, sales.id]);
  expect((await getQuote(manager, open)).history[0]).toMatchObject({
    kind: "handedOver",
    detail: "Test sales → Heir",
  });
  expect((await getGuestQuote(await guestOf(manager, open))).owner.email).toBe(heir.email);
  expect(await readers(smtp)).toEqual([heir.email]);
});
