import path from "node:path";
import { beforeAll, expect, it } from "vitest";
import { acceptQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { attachFiles, removeFile, shareFile } from "@/lib/desk/quotes/attachments/change-files";
import { getFile, listFiles } from "@/lib/desk/quotes/attachments/get-files";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { changeCustomer } from "@/lib/desk/quotes/lifecycle/change-customer";
import { reviseQuote } from "@/lib/desk/quotes/lifecycle/revise-quote";
import { issueQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { askQuestion } from "@/lib/desk/quotes/questions/questions";
import { NotFoundError } from "@/lib/formats/errors";
import { backup } from "@/lib/platform/database/backup/backup";
import { restore, verifyBackup } from "@/lib/platform/database/backup/restore";
import { makeAccount, makeCompany, makeCustomer, makeSales } from "@/tests/support/factories";
import { guestOf } from "@/tests/support/links";
import { temporaryFolder } from "@/tests/support/processes";
import { file, makeDesign, makeDraft, makeSentQuote } from "@/tests/support/quotes";

let sales, customer, stranger, accountId;
const names = async (party, holder) =>
  (await listFiles(party, holder)).map(({ name }) => name).sort();
const idOf = async (holder, name) =>
  (await listFiles(sales, holder)).find((one) => one.name === name).id;

beforeAll(async () => {
  await makeCompany();
  sales = await makeSales();
  accountId = (await makeAccount()).id;
  customer = await makeCustomer(accountId);
  stranger = await makeCustomer((await makeAccount()).id);
});

async function draftWithFiles() {
  const holder = { quoteId: await makeDraft(sales, accountId) };
  await attachFiles(sales, holder, [file("drawing")], true);
  await attachFiles(sales, holder, [file("costs")], false);
  return holder;
}

it("shows a customer the shared files of a sent quote, and nothing of a draft", async () => {
  const holder = await draftWithFiles();
  expect(await names(customer, holder)).toEqual([]);
  await expect(attachFiles(customer, holder, [file("x")], true)).rejects.toThrow(NotFoundError);
  await issueQuote(sales, { id: holder.quoteId });
  const guest = await guestOf(sales, holder.quoteId);
  for (const party of [customer, guest]) {
    expect(await names(party, holder)).toEqual(["drawing"]);
    await expect(getFile(party, await idOf(holder, "costs"))).rejects.toThrow(NotFoundError);
  }
  const elsewhere = await guestOf(sales, await makeSentQuote(sales, accountId));
  for (const party of [stranger, elsewhere]) {
    await expect(getFile(party, await idOf(holder, "drawing"))).rejects.toThrow(NotFoundError);
  }
});

it("freezes what was sent with its revision, while the next revision can change its copy", async () => {
  const holder = await draftWithFiles();
  await issueQuote(sales, { id: holder.quoteId });
  const drawing = await idOf(holder, "drawing");
  await expect(removeFile(sales, drawing)).rejects.toThrow("attachments.fixed");
  await expect(shareFile(sales, drawing, false)).rejects.toThrow("attachments.fixed");
  const next = { quoteId: await reviseQuote(sales, { id: holder.quoteId }) };
  await removeFile(sales, await idOf(next, "drawing"));
  expect([await names(sales, holder), await names(sales, next)]).toEqual([
    ["costs", "drawing"],
    ["costs"],
  ]);
});

it("keeps a purchase order with the acceptance, and a question's photo from other links", async () => {
  const holder = { quoteId: await makeSentQuote(sales, accountId) };
  const guest = await guestOf(sales, holder.quoteId);
  await askQuestion(customer, holder.quoteId, "This plate?", new Date(), [file("plate")]);
  await acceptQuote(guest, holder.quoteId, { reference: "PO-1", files: [file("order")] });
  expect([await names(customer, holder), await names(guest, holder)]).toEqual([
    ["order", "plate"],
    ["order"],
  ]);
  await expect(removeFile(sales, await idOf(holder, "order"))).rejects.toThrow("attachments.fixed");
});

it("lets a customer add to a design, and remove only their own", async () => {
  const holder = { designId: await makeDesign(sales, accountId) };
  await attachFiles(customer, holder, [file("plate")], false);
  await attachFiles(sales, holder, [file("drawing")], true);
  await expect(attachFiles(stranger, holder, [file("x")], true)).rejects.toThrow(NotFoundError);
  expect(await names(customer, holder)).toEqual(["drawing", "plate"]);
  await expect(removeFile(customer, await idOf(holder, "drawing"))).rejects.toThrow(
    "attachments.fixed",
  );
  await removeFile(customer, await idOf(holder, "plate"));
  expect(await names(sales, holder)).toEqual(["drawing"]);
});

it("makes a draft's files internal when it moves to another customer", async () => {
  const holder = await draftWithFiles();
  await changeDraft(sales, { id: holder.quoteId }, [changeCustomer(sales, stranger.accountId)]);
  await issueQuote(sales, { id: holder.quoteId });
  expect(await names(stranger, holder)).toEqual([]);
});

it("stops at twenty files, even for uploads at the same instant", async () => {
  const holder = await draftWithFiles();
  const six = Array.from({ length: 6 }, (_, n) => file(`file ${n}`));
  const results = await Promise.allSettled(
    [1, 2, 3, 4].map(() => attachFiles(sales, holder, six, true)),
  );
  expect(results.flatMap(({ reason }) => reason?.key ?? [])).toEqual(["attachments.refused.full"]);
  expect(await names(sales, holder)).toHaveLength(20);
});

it("comes back from a backup byte for byte", async () => {
  const holder = { designId: await makeDesign(sales, accountId) };
  const bytes = Uint8Array.from({ length: 300_000 }, (_, n) => (n * 7) % 256);
  await attachFiles(sales, holder, [{ ...file("model"), bytes }], true);
  const [url, saved] = [process.env.DATABASE_URL, path.join(temporaryFolder(), "files.backup")];
  await backup(url, saved);
  await removeFile(sales, await idOf(holder, "model"));
  await restore(url, saved, await verifyBackup(saved), true);
  expect(
    Buffer.from((await getFile(customer, await idOf(holder, "model"))).bytes).equals(bytes),
  ).toBe(true);
});
