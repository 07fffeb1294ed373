import { afterAll, beforeAll, expect, it } from "vitest";
import { acceptQuote, declineQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { getFrozenPdf } from "@/lib/desk/quotes/queries/get-document";
import { getInternals } from "@/lib/desk/quotes/queries/get-quote";
import { mailQuote } from "@/lib/desk/quotes/delivery/quote-mail";
import { reviseQuote } from "@/lib/desk/quotes/lifecycle/revise-quote";
import { withdrawQuote } from "@/lib/desk/quotes/lifecycle/withdraw-quote";
import { makeAccount, makeCompany, makeCustomer, makeSales } from "@/tests/support/factories";
import { makeSentQuote } from "@/tests/support/quotes";
import { sendDueMail } from "@/tests/support/mail/delivery";
import { startSmtp } from "@/tests/support/mail/server";

const refusals = { "gone@example.com": 550 };
const smtp = await startSmtp((address) => refusals[address]);
process.env.SMTP_URL = smtp.url;

let sales, customer, id;

beforeAll(async () => {
  await makeCompany();
  sales = await makeSales();
  const contacts = { create: { name: "Buyer", email: "buyer@example.com" } };
  const account = await makeAccount({ locale: "fr", contacts });
  customer = await makeCustomer(account.id);
  id = await makeSentQuote(sales, account.id);
});

afterAll(() => smtp.stop());

async function receivedBy(address) {
  await sendDueMail();
  return smtp.received.find(({ to }) => to.includes(address)).text;
}

it("mails the contact the frozen PDF and a link, in their language", async () => {
  const text = await receivedBy("buyer@example.com");
  expect(text).toContain("Veuillez trouver ci-joint notre devis DEV-");
  expect(text).toContain("http://localhost:3000/offer?token=");
  const pdf = Buffer.from(await getFrozenPdf(sales, id)).toString("base64");
  expect(text.replaceAll("\r\n", "")).toContain(pdf.replace(/=+$/, ""));
  expect(text).toMatch(/filename=DEV-\d{4}-\d{5}-r1\.pdf/);
});

it("shows on the quote which mail left and which failed", async () => {
  await mailQuote(sales, id, { to: ["gone@example.com"] });
  await sendDueMail();
  expect((await getInternals(sales, id)).mails).toMatchObject([
    { recipient: "gone@example.com", status: "failed", lastError: expect.stringContaining("550") },
    { recipient: "buyer@example.com", status: "sent" },
  ]);
});

it("tells the salesperson of an acceptance", async () => {
  await acceptQuote(customer, id, { reference: "BC-42" });
  expect(await receivedBy(sales.email)).toContain("Order reference: BC-42");
});

it.each([
  ["withdrawn", (id) => withdrawQuote(sales, { id }, "A wrong price"), 1],
  ["superseded", (id) => reviseQuote(sales, { id }), 1],
  ["declined", (id) => declineQuote(sales, id, "Too dear"), 1],
  ["expired", () => {}, 40],
])("does not mail a quote that is %s while its mail waits", async (_, close, daysLater) => {
  const id = await makeSentQuote(sales, customer.accountId);
  refusals["buyer@example.com"] = 451;
  await sendDueMail();
  delete refusals["buyer@example.com"];
  await close(id);
  smtp.received.length = 0;
  await sendDueMail(new Date(Date.now() + daysLater * 86_400_000));
  expect(smtp.received).toEqual([]);
  expect((await getInternals(sales, id)).mails).toMatchObject([
    { status: "cancelled", cause: "quoteClosed", attempts: 1 },
  ]);
});
