import { afterAll, beforeAll, expect, it } from "vitest";
import { startMailWorker } from "@/lib/desk/mail/worker";
import { acceptQuote } from "@/lib/desk/quotes/answer-quote";
import { getFrozenPdf } from "@/lib/desk/quotes/get-document";
import { getFollowUp } from "@/lib/desk/quotes/get-quote";
import { mailQuote } from "@/lib/desk/quotes/quote-mail";
import { makeAccount, makeCompany, makeCustomer, makeSales } from "@/tests/support/factories";
import { makeSentQuote } from "@/tests/support/quotes";
import { startSmtp } from "@/tests/support/smtp";

const smtp = await startSmtp((address) => (address === "gone@example.com" ? 550 : undefined));
process.env.SMTP_URL = smtp.url;

let sales, customer, id, stopWorker;

beforeAll(async () => {
  await makeCompany();
  sales = await makeSales();
  const contacts = { create: { name: "Buyer", email: "buyer@example.com" } };
  const account = await makeAccount({ locale: "fr", contacts });
  customer = await makeCustomer(account.id);
  stopWorker = await startMailWorker(1);
  id = await makeSentQuote(sales, account.id);
});

afterAll(async () => {
  await stopWorker();
  await smtp.stop();
});

const eventually = (read) => expect.poll(read, { timeout: 45_000 });

async function receivedBy(address) {
  const find = () => smtp.received.find(({ to }) => to.includes(address));
  await eventually(find).toBeDefined();
  return find().text;
}

it("mails the contact the frozen PDF and a link, in their language", async () => {
  const text = await receivedBy("buyer@example.com");
  expect(text).toContain("Veuillez trouver ci-joint notre devis DEV-");
  expect(text).toContain(`http://localhost:3000/quotes/${id}`);
  const pdf = Buffer.from(await getFrozenPdf(sales, id)).toString("base64");
  expect(text.replaceAll("\r\n", "")).toContain(pdf.replace(/=+$/, ""));
  expect(text).toMatch(/filename=DEV-\d{4}-\d{5}-r1\.pdf/);
});

it("shows on the quote which mail left and which failed", async () => {
  await mailQuote(sales, id, "gone@example.com");
  await eventually(async () => (await getFollowUp(sales, id)).mails).toMatchObject([
    { recipient: "gone@example.com", status: "failed", lastError: expect.stringContaining("550") },
    { recipient: "buyer@example.com", status: "sent" },
  ]);
});

it("tells the salesperson of an acceptance", async () => {
  await acceptQuote(customer, id, "BC-42");
  expect(await receivedBy(sales.email)).toContain("Order reference: BC-42");
});
