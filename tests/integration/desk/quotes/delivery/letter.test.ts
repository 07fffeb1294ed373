import { beforeAll, describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { termsSchema } from "@/lib/desk/company/schema";
import { attachFiles } from "@/lib/desk/quotes/attachments/change-files";
import { letterBody } from "@/lib/desk/quotes/base/letter-body";
import { letterFields } from "@/lib/desk/quotes/delivery/letter";
import { mailQuote } from "@/lib/desk/quotes/delivery/quote-mail";
import { createQuote } from "@/lib/desk/quotes/lifecycle/create-quote";
import { reviseQuote } from "@/lib/desk/quotes/lifecycle/revise-quote";
import { issueQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { getLetter } from "@/lib/desk/quotes/queries/get-letter";
import { getInternals } from "@/lib/desk/quotes/queries/get-quote";
import { db } from "@/lib/platform/database/client";
import { listPrices } from "@/tests/support/catalogue";
import { press } from "@/tests/support/editor";
import { makeAccount, makeCompany, makeSales } from "@/tests/support/factories";
import { readPdf } from "@/tests/support/papers";
import { file, makeDesign, makeDraft, makeSentQuote, storedQuote } from "@/tests/support/quotes";
import { collectMail, smtpForTest } from "@/tests/support/mail/delivery";

let sales, accountId;
const addresses = (list) => list.map(({ address }) => address);

beforeAll(async () => {
  await makeCompany();
  sales = await makeSales();
  const contacts = { create: { name: "Minoterie Exemple SA", email: "buyer@example.com" } };
  accountId = (await makeAccount({ name: "Minoterie Exemple SA", contacts })).id;
  await listPrices(
    ["21 H 200 F", "60 H 200", "480 H 200"].map((code) => ({ code, unitPrice: "100" })),
  );
});

it("goes once to all its recipients, with the note, the files and the sheets, and replies go to the salesperson", async () => {
  const smtp = await smtpForTest();
  vi.stubEnv("MAIL_FROM", "Portal <portal@example.com>");
  const drives = [{ designId: await makeDesign(sales, accountId), quantity: 1 }];
  const id = await createQuote(sales, { accountId, title: "Fan", drives });
  await attachFiles(sales, { quoteId: id }, [file("ticked.dxf"), file("unticked.dxf")], true);
  await attachFiles(sales, { quoteId: id }, [file("internal.txt")], false);
  const attachmentIds = (
    await db.attachment.findMany({ where: { name: { not: "unticked.dxf" } } })
  ).map((one) => one.id);
  const [to, cc] = [
    ["a@example.com", "b@example.com"],
    ["c@example.com", "a@example.com"],
  ];
  const note = "As agreed, {total} stays as typed.";
  const number = await issueQuote(sales, {
    id,
    letter: { to, cc, note, sheets: true, attachmentIds, files: [file("new.pdf")] },
  });

  const [mail, ...others] = await collectMail(smtp);
  expect(others).toEqual([]);
  expect([mail.from.address, addresses(mail.replyTo)]).toEqual([
    "portal@example.com",
    [sales.email],
  ]);
  expect([addresses(mail.to), addresses(mail.cc), mail.envelope]).toEqual([
    to,
    ["c@example.com"],
    [...to, "c@example.com"],
  ]);
  expect(mail.text).toMatch(
    /^Hello,\n\nAs agreed, \{total\} stays as typed\.\n\nPlease find attached .* for €300\.00 before VAT/,
  );
  expect(mail.attachments.map(({ filename }) => filename)).toEqual([
    `${number}-r1.pdf`,
    `${number}-r1-technical.pdf`,
    "ticked.dxf",
    "new.pdf",
  ]);
  expect((await readPdf(mail.attachments[1].content)).text).toContain("Design power");
  expect(await getLetter(sales, await reviseQuote(sales, { id }))).toMatchObject({
    to,
    cc: ["c@example.com"],
  });
  vi.stubEnv("MAIL_FROM", "");
});

it("is shown before anything is numbered, and only for a draft that can go", async () => {
  await smtpForTest();
  const id = await makeDraft(sales, accountId);
  expect(await press(sales, id, "send")).toEqual({ redirect: `/quotes/${id}/send` });
  expect(await storedQuote(id)).toMatchObject({ status: "draft", number: null });
  const { to, amounts } = await getLetter(sales, id);
  expect(to).toEqual(["buyer@example.com"]);
  expect((await press(sales, id, "send", { "0.unitPrice": "" })).refusal.key).toBe(
    "editor.notSent",
  );
  await press(sales, id, "save", { "0.unitPrice": "90" });
  await expect(issueQuote(sales, { id, amounts })).rejects.toThrow("quotes.error.totalUnseen");
});

it("follows the company's template, and is the same text when there is no mail server", async () => {
  const mailTemplate =
    "Dear customer,\n{note}\n{quote}: {total}\n\n{choices}\n\n{link}\n{salesperson}";
  await db.companyTerms.updateMany({ where: { locale: "en" }, data: { mailTemplate } });
  const id = await makeSentQuote(sales, accountId);
  const toCopy = letterBody((await getLetter(sales, id)).around);
  expect(toCopy).toMatch(
    /^Dear customer,\n\nDEV-\d+-\d+ \(Test quote\): €100\.00\n\nhttp.*token=\w{40}\nTest sales$/,
  );
  const smtp = await smtpForTest();
  await mailQuote(sales, id, { to: ["buyer@example.com"] });
  expect((await collectMail(smtp))[0].text.trim()).toBe(toCopy);
});

it("says which address was refused when the others took it", async () => {
  const smtp = await smtpForTest((address) => (address === "gone@example.com" ? 550 : undefined));
  const id = await makeDraft(sales, accountId);
  await issueQuote(sales, { id, letter: { to: ["gone@example.com", "buyer@example.com"] } });
  expect((await collectMail(smtp))[0].envelope).toEqual(["buyer@example.com"]);
  expect((await getInternals(sales, id)).mails).toMatchObject([
    { status: "sent", lastError: expect.stringMatching(/^gone@example.com: 550/) },
  ]);
});

describe("what is typed", () => {
  const to = (text) => z.object({ to: letterFields.to }).safeParse({ to: text });

  it("takes addresses as a mail program lists them", () => {
    expect(
      to(
        '"Exemple, Ann" <Ann@example.com>; Bob Exemple <bob@example.com>, c@example.com d@example.com;',
      ).data.to,
    ).toEqual(["ann@example.com", "bob@example.com", "c@example.com", "d@example.com"]);
  });

  it("names what is not an address", () => {
    expect(to("a@example.com\nBcc: b@example.com").error.issues[0].params.values).toEqual({
      text: "Bcc:",
    });
    const eleven = Array.from({ length: 11 }, (_, n) => `a${n}@example.com`).join();
    expect(to(eleven).error.issues[0].params.key).toBe("letter.tooMany");
  });

  it.each([
    ["{note} {link} {nom}", "letter.template.unknown"],
    ["{note} only", "letter.template.once"],
  ])("refuses the template %s", (mailTemplate, key) => {
    expect(termsSchema.shape.mailTemplate.safeParse(mailTemplate).error.issues[0].params.key).toBe(
      key,
    );
  });
});
