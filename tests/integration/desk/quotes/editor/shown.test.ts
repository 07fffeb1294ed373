// What the editor shows before a quote goes out.
import { beforeAll, expect, it } from "vitest";
import { createQuote } from "@/lib/desk/quotes/lifecycle/create-quote";
import { getQuoteDocument } from "@/lib/desk/quotes/queries/get-document";
import { getDraft } from "@/lib/desk/quotes/editor/get-draft";
import { db } from "@/lib/platform/database/client";
import { open, press } from "@/tests/support/editor";
import { makeArticle, makeDesign, makeDraft, storedQuote } from "@/tests/support/quotes";
import { makeAccount, makeCompany, makeManager, makeSales } from "@/tests/support/factories";

let sales, manager, account;

beforeAll(async () => {
  await makeCompany({ approvalThresholdPct: 15 });
  [sales, manager] = await Promise.all([makeSales(), makeManager()]);
  account = await makeAccount({ locale: "en" });
});

/** One drive of three parts at 100, 50 and 20.39. */
async function driveQuote() {
  const drives = [{ designId: await makeDesign(sales, account.id), quantity: 1 }];
  const id = await createQuote(sales, { accountId: account.id, title: "Fan", drives });
  await press(sales, id, "save", {
    "0.unitPrice": "100",
    "1.unitPrice": "50",
    "2.unitPrice": "20,39",
  });
  return id;
}

it("issues ten drives at once when their total was shown", async () => {
  const id = await driveQuote();
  const editor = await open(sales, id);
  const typed = { "drive.quantity": "10" };
  expect(editor.amounts(typed).totals.net).toBe("1703.90");
  await editor.press("send", typed);
  expect((await storedQuote(id)).status).toBe("sent");
});

it("saves them, and issues nothing, when it was not", async () => {
  const id = await driveQuote();
  const editor = await open(sales, id, 1, { script: false });
  const { refusal } = await editor.press("send", { "drive.quantity": "10" });
  expect(refusal.key).toBe("quotes.error.totalUnseen");
  expect(await storedQuote(id)).toMatchObject({ status: "draft", number: null });
  await press(sales, id, "send");
  expect((await getQuoteDocument(sales, id)).totals.net).toBe("1703.90");
});

it("issues no unseen amount on an option, nor VAT that has changed meanwhile", async () => {
  const own = await makeAccount();
  const lines = ["Guard", "Cover"].map((description) => ({ description, unitPrice: "10" }));
  const id = await makeDraft(sales, own.id, lines);
  await press(sales, id, "offer:1:option");
  const plain = await open(sales, id, 1, { script: false });
  expect((await plain.press("send", { "1.quantity": "3" })).refusal).toBeDefined();
  const editor = await open(sales, id);
  await db.account.update({ where: { id: own.id }, data: { vatTreatment: "export" } });
  expect((await editor.press("send")).refusal.key).toBe("quotes.error.totalUnseen");
});

it.each([
  { "0.discountPct": "12,5 %", "1.discountPct": "3" },
  { "drive.quantity": "7", "0.unitPrice": "1 234,5678", "4.unitPrice": "9,99" },
  { "3.quantity": "0,25 kg", "3.discountPct": "33,33" },
  { "2.unitPrice": "" },
])("shows for %j the totals and the margin that saving gives", async (typed) => {
  const id = await driveQuote();
  await press(sales, id, "add", { entry: await makeArticle("8.05", { unitCost: "5" }) });
  await press(sales, id, "rebate", { entry: "5" });
  const editor = await open(manager, id);
  await editor.press("save", typed);
  const saved = await open(manager, id);
  expect(saved.draft.totals).not.toEqual(editor.draft.totals);
  expect(editor.amounts(typed).totals).toEqual(saved.draft.totals);
  expect(editor.amounts(typed).margin).toEqual(saved.draft.margin);
  expect(editor.amounts(typed)).toEqual(saved.amounts({}));
});

it("shows no total for a figure that cannot be read", async () => {
  const editor = await open(sales, await makeDraft(sales, account.id));
  expect(editor.amounts({ "0.quantity": "ten" })).toBeNull();
});

it("takes the account's payment terms and SIRET, and doubts its VAT", async () => {
  await makeCompany({ vatNumber: "FR00000000001", siren: "", office: "" });
  const belgian = await makeAccount({
    ...{ vatNumber: "BE0000000097", paymentTerms: "60 days", siret: "00000000100009" },
    vatTreatment: "domestic",
  });
  const id = await makeDraft(sales, belgian.id);
  expect(await getDraft(sales, id)).toMatchObject({
    gaps: ["office", "siren"],
    vatDoubt: "foreignNumber",
  });
  expect(await getQuoteDocument(sales, id)).toMatchObject({
    paymentTerms: "60 days",
    customer: { siret: "00000000100009" },
  });
});
