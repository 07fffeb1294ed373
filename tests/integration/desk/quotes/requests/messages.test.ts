import { beforeAll, expect, it } from "vitest";
import { createQuote } from "@/lib/desk/quotes/lifecycle/create-quote";
import { getDraft } from "@/lib/desk/quotes/editor/get-draft";
import { reviseQuote } from "@/lib/desk/quotes/lifecycle/revise-quote";
import { getQuoteDocument } from "@/lib/desk/quotes/queries/get-document";
import { addRequest } from "@/lib/desk/quotes/requests/add-request";
import { openRequests, senderAccount } from "@/lib/desk/quotes/requests/open-request";
import { emlOf } from "@/tests/support/mail/requests";
import { listPrices } from "@/tests/support/catalogue";
import { press } from "@/tests/support/editor";
import { makeAccount, makeCompany, makeSales } from "@/tests/support/factories";
import { storedLines, storedQuote } from "@/tests/support/quotes";

let sales, account;

beforeAll(async () => {
  await makeCompany();
  [sales, account] = await Promise.all([makeSales(), makeAccount()]);
  await listPrices([
    { code: "G-77", description: "Courroie SPB 2500", brand: "Gates", unitPrice: "20" },
    { code: "O-77", description: "Courroie SPB 2500", brand: "Optibelt", unitPrice: "22" },
    { code: "XPA 1250", unitPrice: "9.5" },
    { code: "V77901", description: "Roulement 6204ZZ", unitPrice: "7" },
    { code: "V77902", description: "Roulement 62045 ZZ", unitPrice: "70" },
    { code: "V77903", description: "Palier UCP 205", brand: "Gates", unitPrice: "8" },
    { code: "V77904", description: "Palier UCP 205", brand: "Optibelt", unitPrice: "9" },
    { code: "2517-42", unitPrice: "25" },
    { code: "ALIGN-LASER", description: "Laser aligner", unitPrice: "300" },
  ]);
});

async function paste(text, file?) {
  const changes = (await openRequests({ paste: text, file })).map(addRequest);
  return createQuote(sales, { accountId: account.id, title: "", drives: [], changes });
}
const lines = async (id) =>
  (await storedLines(id)).map(({ kind, quantity, code, description }) =>
    kind === "article" ? `${quantity} × ${code}` : `${kind}: ${quantity} × ${description}`,
  );

it.each([
  [
    "4 x SPB 2500, 2 courroies XPA 1250, un moyeu 2517 alésage 42",
    ["4 × G-77", "2 × XPA 1250", "1 × 2517-42"],
  ],
  ["5 x réf. 6204 ZZ\n2 x UCP 205 Gates", ["5 × V77901", "2 × V77903"]],
  ["3 x o-77\nALIGN-LASER\n2 SPB 2500 Optibelt", ["3 × O-77", "1 × ALIGN-LASER", "2 × O-77"]],
  [
    "Référence\tDésignation\tQté\nALIGN-LASER\tAligneur\t2\nX9\tCourroie XPA 1250\t6",
    ["2 × ALIGN-LASER", "6 × XPA 1250"],
  ],
])("prices %j on a new quote", async (text, expected) => {
  expect(await lines(await paste(text))).toEqual(expected);
});

it("keeps each item that it did not understand, and is not sent until each is settled", async () => {
  const id = await paste(
    "Bonjour,\n4 x SPB 2500\n2 x appareil de mesure\n3 x carter de protection\nCordialement",
  );
  expect((await lines(id)).slice(1)).toEqual([
    "request: 2 × appareil de mesure",
    "request: 3 × carter de protection",
  ]);
  expect((await press(sales, id, "send")).refusal.key).toBe("editor.notSent");
  await expect(press(sales, id, "match:1", { "1.code": "nothing" })).rejects.toMatchObject({
    field: `line.${(await storedLines(id))[1].id}.code`,
  });
  await press(sales, id, "match:1", { "1.code": "laser" });
  await press(sales, id, "keepFree:2");
  await press(sales, id, "send", { "2.unitPrice": "10" });
  const { status, netTotal } = await storedQuote(id);
  expect([status, netTotal.toFixed(2)]).toEqual(["sent", "710.00"]);
});

it.each([
  "200000 x SPB 2500",
  "0 x SPB 2500",
  "2 x UCP 205",
  "2,5 m de SPB 2500",
  "2 courroies jumelées SPB 2500",
])("leaves “%s” to be settled", async (text) => {
  const stored = await storedLines(await paste(text));
  expect(stored).toMatchObject([{ kind: "request", asked: text, unitPrice: null }]);
});

it("refuses more items than the limit", async () => {
  await expect(paste("1 x SPB 2500\n".repeat(301))).rejects.toMatchObject({
    key: "requests.tooMany",
    field: "paste",
  });
});

it("keeps the message whole, marks what was read, and makes no row of the rest", async () => {
  const text =
    "Bonjour,\nSPB 2500 et XPA 1250, 3 de chaque. Annulez les SPA 1800.\nSIRET 123 456 789 00012\n\n> 9 x SPB 2500";
  const id = await paste(text);
  const { messages, lines: shown } = await getDraft(sales, id);
  expect(await lines(id)).toEqual(["3 × G-77", "3 × XPA 1250"]);
  expect(messages).toMatchObject([{ text }]);
  expect(
    messages[0].marks.map(({ start, end, as, lineId }) => [text.slice(start, end), as, lineId]),
  ).toEqual([
    ["SPB 2500", "item", shown[0].id],
    ["XPA 1250", "item", shown[1].id],
    ["SPA 1800", "unwanted", undefined],
    ["> 9 x SPB 2500", "history", undefined],
  ]);

  await press(sales, id, "send");
  expect(JSON.stringify(await getQuoteDocument(sales, id))).not.toContain("Annulez");
  expect((await getDraft(sales, await reviseQuote(sales, { id }))).messages).toMatchObject([
    { text },
  ]);
});

it("shows a quantity as assumed until someone types one", async () => {
  const id = await paste("Prix SPB 2500 svp\nune dizaine de XPA 1250\n2 x ALIGN-LASER");
  const assumed = async () =>
    (await storedLines(id)).map((line) => [line.quantity, line.quantityAssumed]);
  expect(await assumed()).toEqual([
    [1, true],
    [10, true],
    [2, false],
  ]);
  await press(sales, id, "save", { "0.quantity": "4" });
  expect((await assumed())[0]).toEqual([4, false]);
});

it("keeps a message that names no item, and says so", async () => {
  const { lines, messages } = await getDraft(
    sales,
    await paste("Bonjour, rappelez-moi avant 16 h."),
  );
  expect(lines).toEqual([]);
  expect(messages).toMatchObject([{ notes: [{ key: "requests.noItems" }] }]);
});

const mail = async (message) => new File([await emlOf(message)], "mail.eml");

it("knows the account from a mail's sender, or from the mail that a colleague forwards", async () => {
  const contacts = (...emails) => ({
    contacts: { create: emails.map((email) => ({ name: email, email })) },
  });
  const own = await makeAccount(
    contacts("first@example.com", "buyer@example.com", "shared@example.com"),
  );
  await makeAccount(contacts("shared@example.com"));
  const from = async (sender, text = "2 x SPB 2500") =>
    openRequests({ paste: "", file: await mail({ from: sender, text }) });
  const direct = await from("Buyer@example.com");
  expect(await senderAccount(direct)).toBe(own.id);
  const forwarded = "See below\n\nFrom: buyer@example.com\nSent: today\n\n2 x SPB 2500";
  expect(await senderAccount(await from(sales.email, forwarded))).toBe(own.id);
  for (const sender of ["shared@example.com", "stranger@example.com"]) {
    await expect(senderAccount(await from(sender))).rejects.toMatchObject({ field: "account" });
  }

  const draft = async (accountId) =>
    getDraft(
      sales,
      await createQuote(sales, {
        accountId,
        title: "",
        drives: [],
        changes: direct.map(addRequest),
      }),
    );
  const {
    quote,
    account: { contacts: known },
  } = await draft(own.id);
  expect(known.find(({ id }) => id === quote.contactId).email).toBe("buyer@example.com");
  expect((await draft(account.id)).messages[0].notes).toMatchObject([
    { key: "requests.otherAccount" },
  ]);
});

it("reads an attachment only when the mail names no item, and says what it left unread", async () => {
  const attachments = [
    { filename: "list.csv", content: "Article;Qté\nXPA 1250;6\n" },
    { filename: "broken.pdf", content: "%PDF-1.4 and no more" },
  ];
  const bare = await paste("", await mail({ text: "Please see attached.", attachments }));
  expect(await lines(bare)).toEqual(["6 × XPA 1250"]);
  expect((await getDraft(sales, bare)).messages[0].notes).toEqual([
    { key: "requests.unread", values: { names: "broken.pdf" } },
  ]);
  const own = await paste("", await mail({ text: "2 x SPB 2500", attachments }));
  expect(await lines(own)).toEqual(["2 × G-77"]);
});
