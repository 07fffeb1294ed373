import { beforeAll, expect, it } from "vitest";
import { getLink, renewLink } from "@/lib/desk/quotes/guests/manage-link";
import { askQuestion, listQuestions, replyToQuestion } from "@/lib/desk/quotes/questions/questions";
import { customerToDo, staffToDo } from "@/lib/desk/home/to-do";
import { NotFoundError } from "@/lib/formats/errors";
import { db } from "@/lib/platform/database/client";
import * as factory from "@/tests/support/factories";
import { guestOf } from "@/tests/support/links";
import { makeDraft, makeSentQuote } from "@/tests/support/quotes";
import { sendDueMail, smtpForTest } from "@/tests/support/mail/delivery";

const today = "2026-01-01";
const email = "asker@example.com";
let sales, colleague, manager, customer, accountId;

const texts = async (party, id) => (await listQuestions(party, id)).map(({ text }) => text);
const waiting = async (actor, id) =>
  (await staffToDo(actor, today)).questions.filter(({ quoteId }) => quoteId === id);

async function reply(id, words) {
  await replyToQuestion(sales, (await listQuestions(sales, id)).at(-1).id, words);
  await sendDueMail();
}

beforeAll(async () => {
  await factory.makeCompany();
  [sales, colleague] = [await factory.makeSales(), await factory.makeSales()];
  manager = await factory.makeManager();
  accountId = (await factory.makeAccount({ locale: "fr" })).id;
  customer = await factory.makeCustomer(accountId);
});

it("takes a question by link to the salesperson, and the reply back in the quote's language", async () => {
  const smtp = await smtpForTest();
  const id = await makeSentQuote(sales, accountId);
  const guest = await guestOf(sales, id, { email });
  await askQuestion(guest, id, "By Friday?");
  const note = { text: "By Friday?", authorName: "Link holder", accountName: "Test customer" };
  for (const actor of [sales, manager]) expect(await waiting(actor, id)).toMatchObject([note]);
  expect(await waiting(colleague, id)).toEqual([]);

  await reply(id, "Thursday");
  expect(await waiting(sales, id)).toEqual([]);
  expect(await listQuestions(guest, id)).toMatchObject([{ reply: "Thursday" }]);
  expect(smtp.received.map(({ to }) => to)).toEqual([[sales.email], [email]]);
  expect(smtp.received[0].text).toMatch(/Link holder, asker@example.com\s+By Friday\?/);
  expect(smtp.received[1].text).toMatch(/Bonjour.*By Friday\?.*Thursday/s);
  expect(smtp.received[1].text).toContain((await getLink(sales, id)).url);
});

it("gives a signed-in customer the reply by mail and on their home page", async () => {
  const smtp = await smtpForTest();
  const id = await makeSentQuote(sales, accountId);
  await askQuestion(customer, id, "In stock?");
  expect((await customerToDo(customer, today)).replies).toEqual([]);
  await reply(id, "Yes");
  expect((await customerToDo(customer, today)).replies).toMatchObject([{ text: "Yes" }]);
  expect(smtp.received[1]).toMatchObject({
    to: [customer.email],
    text: expect.stringContaining(`/quotes/${id}`),
  });
});

it("shows a link only its own questions, and gives no asker the link that replaced theirs", async () => {
  const smtp = await smtpForTest();
  const id = await makeSentQuote(sales, accountId);
  await askQuestion(customer, id, "Signed in");
  const guest = await guestOf(sales, id, { email });
  await askQuestion(guest, id, "By link");
  expect(await texts(guest, id)).toEqual(["By link"]);
  expect(await texts(customer, id)).toEqual(["Signed in", "By link"]);

  await renewLink(sales, id);
  expect(await texts(guest, id)).toEqual([]);
  expect(await texts(await guestOf(sales, id), id)).toEqual([]);
  await expect(askQuestion(guest, id, "Again")).rejects.toThrow(NotFoundError);
  await reply(id, "No");
  expect(smtp.received.at(-1).to).toEqual([email]);
  expect(smtp.received.at(-1).text).not.toContain("token");
});

it("knows neither a draft nor another account's quote", async () => {
  const stranger = await factory.makeCustomer((await factory.makeAccount()).id);
  const id = await makeSentQuote(sales, accountId);
  await askQuestion(customer, id, "Ours");
  expect(await texts(stranger, id)).toEqual([]);
  await expect(askQuestion(stranger, id, "Theirs")).rejects.toThrow(NotFoundError);
  await expect(askQuestion(customer, await makeDraft(sales, accountId), "Early")).rejects.toThrow(
    NotFoundError,
  );
});

it("keeps the first reply, and tells whoever comes second", async () => {
  const id = await makeSentQuote(sales, accountId);
  await askQuestion(customer, id, "When?");
  const [question] = await listQuestions(sales, id);
  await replyToQuestion(manager, question.id, "Monday");
  await expect(replyToQuestion(sales, question.id, "Friday")).rejects.toMatchObject({
    values: { name: manager.name },
  });
  expect(await listQuestions(sales, id)).toMatchObject([{ reply: "Monday" }]);
});

it("takes ten questions an hour through a link, and a hundred on a quote", async () => {
  const id = await makeSentQuote(colleague, accountId);
  const guest = await guestOf(sales, id, { email });
  for (let n = 0; n < 10; n++) await askQuestion(guest, id, "And?");
  await expect(askQuestion(guest, id, "And?")).rejects.toThrow("auth.tooMany");
  const earlier = { quoteId: id, name: "Earlier", text: "And?", askedAt: new Date() };
  await db.question.createMany({ data: Array(90).fill(earlier) });
  await expect(askQuestion(customer, id, "And?")).rejects.toThrow("replies.questions.tooMany");
});
