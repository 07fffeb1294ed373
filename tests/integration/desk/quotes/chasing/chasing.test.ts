import path from "node:path";
import { beforeAll, beforeEach, describe, expect, it } from "vitest";
import { staffToDo } from "@/lib/desk/home/to-do";
import { acceptQuote, declineQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { noteCall } from "@/lib/desk/quotes/chasing/follow-up";
import { remind, remindDue } from "@/lib/desk/quotes/chasing/reminders";
import { reviseQuote } from "@/lib/desk/quotes/lifecycle/revise-quote";
import { getQuote } from "@/lib/desk/quotes/queries/get-quote";
import { askQuestion } from "@/lib/desk/quotes/questions/questions";
import { backup } from "@/lib/platform/database/backup/backup";
import { restore, verifyBackup } from "@/lib/platform/database/backup/restore";
import { db } from "@/lib/platform/database/client";
import { makeAccount, makeCompany, makeCustomer, makeSales } from "@/tests/support/factories";
import { temporaryFolder } from "@/tests/support/processes";
import { makeSentQuote, storedQuote } from "@/tests/support/quotes";
import { collectMail, smtpForTest } from "@/tests/support/mail/delivery";

const on = (day) => new Date(`2026-03-${day}T09:00:00Z`);
let sales, customer, accountId;

beforeAll(async () => {
  const contacts = {
    create: { name: "Buyer", email: "buyer@example.com", phone: "04 65 71 00 10" },
  };
  accountId = (await makeAccount({ contacts })).id;
  customer = await makeCustomer(accountId);
});

beforeEach(async () => {
  await makeCompany({ autoRemind: true });
  await db.quote.updateMany({ data: { followUpOn: null } });
  sales = await makeSales();
});

const sent = () => makeSentQuote(sales, accountId, { now: on("02") });
const calls = async (day) => (await staffToDo(sales, `2026-03-${day}`)).calls;

it("lists a quote a week after it was sent, then a week after the call, until it is answered", async () => {
  const id = await sent();
  expect(await calls("08")).toEqual([]);
  expect(await calls("09")).toMatchObject([{ id, contactName: "Buyer", phone: "04 65 71 00 10" }]);
  await noteCall(sales, id, { note: "Budget on Friday", next: "inAWeek" }, on("10"));
  expect(await calls("16")).toEqual([]);
  expect(await calls("17")).toMatchObject([{ id, lastNote: "Budget on Friday" }]);
  await expect(noteCall(sales, id, { note: "", next: "2026-03-01" }, on("17"))).rejects.toThrow(
    "chasing.pastDay",
  );
  await declineQuote(sales, id, "", on("17"), "competitor");
  expect([await calls("17"), (await storedQuote(id)).lostReason]).toEqual([[], "competitor"]);
  expect(JSON.stringify(await getQuote(customer, id))).not.toMatch(/Budget|competitor/);
});

it("wants a reason for a lost quote, from the list or in words", async () => {
  await expect(declineQuote(customer, await sent(), "")).rejects.toMatchObject({ field: "reason" });
});

describe("the reminder", () => {
  async function mailed() {
    const smtp = await smtpForTest();
    const id = await sent();
    await collectMail(smtp, on("02"));
    const reminders = async (day) =>
      (await collectMail(smtp, on(day))).filter(({ subject }) => subject.startsWith("Reminder"));
    return { id, reminders };
  }

  it("goes on its day, once, however many instances and people try", async () => {
    const { id, reminders } = await mailed();
    await remindDue(on("08"));
    expect(await reminders("08")).toEqual([]);
    await Promise.allSettled([
      remindDue(on("09")),
      remindDue(on("09")),
      remind(sales, id, on("09")),
      remindDue(on("09")),
    ]);
    await remindDue(on("20"));
    await expect(remind(sales, id, on("20"))).rejects.toThrow("chasing.reminder.already");
    expect(await reminders("20")).toMatchObject([
      {
        envelope: ["buyer@example.com"],
        replyTo: [{ address: sales.email }],
        text: expect.stringContaining("/offer?token="),
        attachments: [{ mimeType: "application/pdf" }],
      },
    ]);
  });

  it("goes by itself only if the company chooses, and not while the customer awaits a reply", async () => {
    const { id, reminders } = await mailed();
    await makeCompany({ autoRemind: false });
    await remindDue(on("09"));
    await makeCompany({ autoRemind: true });
    await askQuestion(customer, id, "When?");
    await remindDue(on("09"));
    expect(await reminders("09")).toEqual([]);
  });

  const closings = [
    ["accepted", (id) => acceptQuote(customer, id, { reference: "PO-1" }, on("09"))],
    ["declined", (id) => declineQuote(customer, id, "No", on("09"))],
    ["replaced", (id) => reviseQuote(sales, { id }, on("09"))],
  ];

  it.each(closings)("is not written for a quote that is %s", async (_, close) => {
    const { id } = await mailed();
    await close(id);
    await remindDue(on("09"));
    await expect(remind(sales, id, on("09"))).rejects.toThrow("quotes.error.notOpen");
    expect(await db.mail.count({ where: { quoteId: id, reminds: true } })).toBe(0);
  });

  it.each(closings)("does not leave if the quote is %s while it waits", async (_, close) => {
    const { id, reminders } = await mailed();
    await remind(sales, id, on("09"));
    await close(id);
    expect(await reminders("09")).toEqual([]);
  });

  it("is not sent again after a restore from before it", async () => {
    const { reminders } = await mailed();
    const [url, saved] = [process.env.DATABASE_URL, path.join(temporaryFolder(), "before.backup")];
    await backup(url, saved);
    await remindDue(on("09"));
    expect(await reminders("09")).toHaveLength(1);
    await restore(url, saved, await verifyBackup(saved), true);
    await remindDue(on("10"));
    expect(await reminders("10")).toEqual([]);
  });
});
