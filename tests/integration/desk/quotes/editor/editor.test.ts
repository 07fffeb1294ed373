// The draft editor, through the fields that its form posts.
import { beforeAll, describe, expect, it } from "vitest";
import { db } from "@/lib/platform/database/client";
import { NotFoundError } from "@/lib/formats/errors";
import { getQuoteDocument } from "@/lib/desk/quotes/queries/get-document";
import { getDraft } from "@/lib/desk/quotes/editor/get-draft";
import { open, press } from "@/tests/support/editor";
import { makeAccount, makeCompany, makeManager, makeSales } from "@/tests/support/factories";
import { makeArticle, makeDraft, storedLines, storedQuote } from "@/tests/support/quotes";
import { listPrices } from "@/tests/support/catalogue";

let sales, manager, account;

beforeAll(async () => {
  await makeCompany({ approvalThresholdPct: 15 });
  [sales, manager, account] = await Promise.all([makeSales(), makeManager(), makeAccount()]);
});

const prices = async (id) =>
  (await storedLines(id)).map((line) => line.unitPrice?.toFixed() ?? null);

describe("money", () => {
  it.each([
    ["three lines of 10.03", Array(3).fill([1, "10.03", ""]), "30.09", "6.02", "36.11"],
    ["1 × 1.005", [[1, "1.005", ""]], "1.01", "0.20", "1.21"],
    ["4 × 37.45 less 12.5%", [[4, "37.45", "12,5 %"]], "131.08", "26.22", "157.30"],
  ])("%s", async (_, rows, net, vat, gross) => {
    const lines = rows.map(([quantity, unitPrice]) => ({
      description: "Part",
      quantity,
      unitPrice,
    }));
    const id = await makeDraft(sales, account.id, lines);
    await press(sales, id, "send", { "0.discountPct": rows[0][2] });
    const { totals, number } = await getQuoteDocument(sales, id);
    expect(number).not.toBeNull();
    expect(totals).toEqual({ net, vat: [{ ratePct: "20", base: net, amount: vat }], gross });
    expect((await storedQuote(id)).netTotal.toFixed(2)).toBe(net);
  });

  it.each([
    ["13,75", "13.75"],
    ["5 323,54", "5323.54"],
    ["5,323.54", "5323.54"],
    ["0", "0"],
  ])("reads a price typed as %s", async (typed, price) => {
    const id = await makeDraft(sales, account.id);
    await press(sales, id, "save", { "0.unitPrice": typed });
    expect(await prices(id)).toEqual([price]);
  });

  it.each([
    ["unitPrice", "1,234"],
    ["unitPrice", "-1"],
    ["unitPrice", "10000000"],
    ["unitPrice", "0,12345"],
    ["quantity", "0"],
    ["quantity", "1,5"],
    ["quantity", "2 cm"],
    ["quantity", "0 m"],
    ["quantity", "0,0005 m"],
    ["quantity", "100001"],
    ["discountPct", "101"],
  ])("refuses a %s of “%s” beside its field", async (column, typed) => {
    const { draft, parse } = await open(sales, await makeDraft(sales, account.id));
    const { issues } = parse({ [`0.${column}`]: typed }).error;
    expect(issues.map(({ path }) => path.join("."))).toEqual([
      `line.${draft.lines[0].id}.${column}`,
    ]);
  });
});

describe("prices", () => {
  it("keeps a typed price through a new quantity, a new date and an update of prices", async () => {
    const code = await makeArticle("10", { breaks: { 10: "8" } });
    const id = await makeDraft(sales, account.id, [{ code }, { code }]);
    await press(sales, id, "save", { "0.unitPrice": "9,5" });
    await press(sales, id, "save", { "0.quantity": "10", "1.quantity": "10" });
    await press(sales, id, "save", { validUntil: "2099-01-31" });
    expect(await prices(id)).toEqual(["9.5", "10"]);
    const { lines, outdatedLines } = await getDraft(sales, id);
    expect([outdatedLines, lines[0].update, lines[1].update.unitPrice]).toEqual([1, null, "8"]);

    await press(sales, id, "reprice");
    expect(await prices(id)).toEqual(["9.5", "8"]);
    await press(sales, id, "save", { "0.unitPrice": "" });
    expect(await prices(id)).toEqual(["8", "8"]);
  });

  it("follows a new list price only when asked, and keeps a typed discount", async () => {
    const { id: accountId } = await makeAccount({ discountPct: 5 });
    const code = await makeArticle("10");
    const id = await makeDraft(sales, accountId, [{ code }, { code }]);
    await db.price.updateMany({ where: { article: { code } }, data: { unitPrice: 12 } });
    await db.account.update({ where: { id: accountId }, data: { discountPct: 6 } });
    await press(sales, id, "save", { "0.discountPct": "10" });
    expect(await prices(id)).toEqual(["10", "10"]);
    await press(sales, id, "reprice");
    const { lines } = await getQuoteDocument(sales, id);
    expect(lines.map(({ net }) => net)).toEqual(["10.80", "11.28"]);
  });

  it("puts one discount on every line but carriage, unless the line was given its own", async () => {
    const lines = ["A", "B"].map((description) => ({ description, unitPrice: "100" }));
    const id = await makeDraft(sales, account.id, lines);
    await press(sales, id, "carriage", { entry: "20" });
    await press(sales, id, "save:discount", { allDiscountPct: "10", "1.discountPct": "4" });
    const document = await getQuoteDocument(sales, id);
    expect(document.lines.map(({ net }) => net)).toEqual(["90.00", "96.00", "20.00"]);
  });

  it("gives the margin on the lines that have a cost", async () => {
    const code = await makeArticle("10", { unitCost: "6.5" });
    const id = await makeDraft(sales, account.id, [
      { code, quantity: 4 },
      { description: "Fitting", unitPrice: "100" },
    ]);
    expect((await getDraft(sales, id)).margin).toEqual({
      amount: "14.00",
      pct: "35.0",
      uncosted: 1,
    });
  });
});

describe("buttons", () => {
  it.each(["save", "reprice", "page:2", "open:print", "ask", "send", "copy"])(
    "%s saves everything that was typed",
    async (intent) => {
      const id = await makeDraft(sales, account.id);
      const typed = { "0.quantity": "3", internalNote: "Kept", entry: await makeArticle("20") };
      await press(sales, id, intent, typed);
      const quote = await storedQuote(id);
      expect([quote.internalNote, quote.netTotal.toFixed()]).toEqual(["Kept", "320"]);
    },
  );

  it("saves the edit and gives the reason when sending is refused", async () => {
    const id = await makeDraft(sales, account.id);
    const outcome = await press(sales, id, "send", { "0.unitPrice": "" });
    expect(outcome.refusal).toEqual({ key: "editor.notSent" });
    expect((await getDraft(sales, id)).obstacles).toEqual([
      { key: "quotes.obstacle.unpriced", values: { count: 1 } },
    ]);
    expect(await prices(id)).toEqual([null]);
  });

  it("does not send a line that was added by the same press", async () => {
    const id = await makeDraft(sales, account.id);
    const outcome = await press(sales, id, "send", { entry: await makeArticle("7") });
    expect(outcome.refusal.key).toBe("quotes.error.addedUnseen");
    expect((await storedQuote(id)).status).toBe("draft");
  });

  it("keeps carriage last", async () => {
    const id = await makeDraft(sales, account.id);
    await press(sales, id, "carriage", { entry: "18" });
    await press(sales, id, "add", { entry: await makeArticle("7") });
    expect((await storedLines(id)).map(({ kind }) => kind)).toEqual([
      "free",
      "article",
      "carriage",
    ]);
    expect(await prices(id)).toEqual(["100", "7", "18"]);
  });

  it("edits one page of a long quote and leaves the others alone", async () => {
    const lines = Array.from({ length: 120 }, (_, n) => ({
      description: `Line ${n}`,
      unitPrice: "1",
    }));
    const id = await makeDraft(sales, account.id, lines);
    const second = await open(sales, id, 2);
    await second.press(`remove:${second.draft.lines[1].id}`, { "0.quantity": "5" });
    const stored = await storedLines(id);
    expect(stored.slice(99, 102).map((one) => [one.description, one.quantity])).toEqual([
      ["Line 99", 1],
      ["Line 100", 5],
      ["Line 102", 1],
    ]);
    expect((await storedQuote(id)).netTotal.toFixed()).toBe("123");
  });

  it("refuses another account's contact, and then saves nothing", async () => {
    const other = await makeAccount();
    const contact = await db.contact.create({ data: { accountId: other.id, name: "Buyer" } });
    const id = await makeDraft(sales, account.id);
    await expect(
      press(sales, id, "save", { contactId: contact.id, "0.unitPrice": "1" }),
    ).rejects.toMatchObject({ field: "contactId" });
    expect(await prices(id)).toEqual(["100"]);
  });

  it("lets only a manager approve or refuse, and refuse only with a reason", async () => {
    const id = await makeDraft(sales, account.id);
    await press(sales, id, "ask", { "0.discountPct": "30" });
    await expect(press(sales, id, "approve")).rejects.toThrow(NotFoundError);
    await expect(press(sales, id, "refuse", { comment: "No" })).rejects.toThrow(NotFoundError);
    await expect(press(manager, id, "refuse")).rejects.toMatchObject({ field: "comment" });
    await press(manager, id, "approve");
    await press(sales, id, "send");
    expect((await storedQuote(id)).status).toBe("sent");
  });
});

describe("two people on one draft", () => {
  it("merges edits of different fields, and lines that both add", async () => {
    const id = await makeDraft(sales, account.id);
    const [first, second] = [await open(manager, id), await open(sales, id)];
    await first.press("save", {
      title: "Theirs",
      "0.unitPrice": "90",
      entry: await makeArticle("1"),
    });
    await second.press("save", {
      "0.quantity": "2",
      customerNote: "Mine",
      entry: await makeArticle("2"),
    });
    const { title, customerNote, netTotal } = await storedQuote(id);
    expect([title, customerNote, netTotal.toFixed()]).toEqual(["Theirs", "Mine", "183"]);
  });

  it("asks the second who changes the same field, and saves nothing until they insist", async () => {
    const id = await makeDraft(sales, account.id);
    const [first, second] = [await open(manager, id), await open(sales, id)];
    await first.press("save", { title: "Theirs", "0.unitPrice": "90" });
    const typed = { "0.unitPrice": "95", customerNote: "Mine" };
    await expect(second.press("save", typed)).rejects.toMatchObject({
      key: "editor.conflict",
      values: { name: manager.name, theirs: "90,00" },
      field: `line.${second.draft.lines[0].id}.unitPrice`,
    });
    expect((await storedQuote(id)).customerNote).toBe("");

    await second.press("overwrite", typed);
    const { title, customerNote, netTotal } = await storedQuote(id);
    expect([title, customerNote, netTotal.toFixed()]).toEqual(["Theirs", "Mine", "95"]);
  });

  it("tells whoever edits a line that the other has removed, and saves the rest", async () => {
    const id = await makeDraft(sales, account.id);
    const stale = await open(sales, id);
    await press(manager, id, "remove:0");
    const { refusal } = await stale.press("save", { "0.quantity": "2", customerNote: "Mine" });
    expect([refusal.key, (await storedQuote(id)).customerNote]).toEqual([
      "editor.lineGone",
      "Mine",
    ]);
  });

  it("does not send, with one's own edit, a colleague's that was not read", async () => {
    const id = await makeDraft(sales, account.id);
    const stale = await open(sales, id);
    await press(manager, id, "save", { paymentTerms: "Cash" });
    expect((await stale.press("send", { title: "Mine" })).refusal.key).toBe("quotes.error.changed");
    expect(await storedQuote(id)).toMatchObject({ status: "draft", title: "Mine" });
  });

  it("lets one of ten simultaneous saves of one field through", async () => {
    const editor = await open(sales, await makeDraft(sales, account.id));
    const saves = Array.from({ length: 10 }, (_, n) =>
      editor.press("save", { title: `Title ${n}` }),
    );
    const results = await Promise.allSettled(saves);
    expect(results.filter(({ status }) => status === "fulfilled")).toHaveLength(1);
  });

  it.each(["send", "approve", "delete"])(
    "does not %s a version that was not read",
    async (intent) => {
      const id = await makeDraft(sales, account.id);
      const stale = await open(manager, id);
      await press(sales, id, "save", { "0.discountPct": "60" });
      expect((await stale.press(intent)).refusal.key).toBe("quotes.error.changed");
      expect(await storedQuote(id)).toMatchObject({ status: "draft", approvedAt: null });
    },
  );
});

it("keeps the price list's words for an article whose code only looks like a belt's", async () => {
  await listPrices([
    { code: "E 100", unitPrice: "8", description: "Grease cartridge" },
    { code: "B 60", unitPrice: "9", description: "COURR TRAP B60" },
  ]);
  const id = await makeDraft(sales, account.id, [{ code: "E100" }, { code: "b60" }]);
  const [grease, belt] = (await storedLines(id)).map(({ description }) => description);
  expect(grease).toBe("Grease cartridge");
  expect(belt).toMatch(/V-belt/);
});
