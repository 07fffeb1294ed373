// The records that the bulk data is copied from, made by the portal's own use cases.
import { toActor } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { sampleDrives } from "@/lib/entry/demo/quote-list";
import { acceptQuote, declineQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { askApproval } from "@/lib/desk/quotes/lifecycle/approval";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { createQuote } from "@/lib/desk/quotes/lifecycle/create-quote";
import { addClosing } from "@/lib/desk/quotes/editing/add-lines";
import { discountAll } from "@/lib/desk/quotes/editing/edit-lines";
import { issueQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { line, makeDesign } from "@/tests/support/quotes";

const linesPerQuote = 10;
const articles = ["TENSION-GAUGE", "ALIGN-LASER", "SLIDE-RAILS", "KEY-12X8", "FITTING"];

/** A prime number of them, so that no status falls always to the same account or salesperson. */
const outcomes = Object.entries({ draft: 2, approval: 1, sent: 4, accepted: 8, declined: 4 })
  .map(([outcome, count]) => Array<string>(count).fill(outcome))
  .flat();

const duties = Object.values(sampleDrives).map(({ duty }) => duty);

async function cast() {
  const seller = toActor(await db.user.findFirstOrThrow({ where: { email: "sales@example.com" } }));
  const { accountId } = await db.user.findFirstOrThrow({ where: { role: "customer" } });
  return { seller, accountId };
}

function articleLines(length: number) {
  return Array.from({ length }, (_, n) =>
    line({ code: articles[n % articles.length], quantity: n + 1 }),
  );
}

/** Three drives and some articles, for a PDF of two pages. */
export async function makeLongDraft(): Promise<void> {
  const { seller, accountId } = await cast();
  const drives = [];
  for (const duty of duties.slice(0, 3)) {
    drives.push({ designId: await makeDesign(seller, accountId, duty), quantity: 2 });
  }
  const id = await createQuote(seller, { accountId, title: "Two pages", drives });
  await changeDraft(seller, { id }, [...articleLines(5), addClosing("carriage", "25")]);
}

/** Quotes of ten lines each: a drive's parts, articles and carriage. Returns their ids. */
export async function makeTemplates(): Promise<string[]> {
  const { seller, accountId } = await cast();
  const ids = [];
  for (const [index, outcome] of outcomes.entries()) {
    const designId = await makeDesign(seller, accountId, duties[index % duties.length]);
    const drives = [{ designId, quantity: 1 + (index % 4) }];
    const id = await createQuote(seller, { accountId, title: "Template", drives });
    const parts = await db.quoteLine.count({ where: { quoteId: id } });
    const others = articleLines(linesPerQuote - parts - 1);
    await changeDraft(seller, { id }, [...others, addClosing("carriage", "25")]);
    if (outcome === "approval") {
      await changeDraft(seller, { id }, [discountAll("25")]);
      await askApproval(seller, { id }, "");
    } else if (outcome !== "draft") await issueQuote(seller, { id });
    if (outcome === "accepted") await acceptQuote(seller, id, { reference: "PO-1" });
    if (outcome === "declined") await declineQuote(seller, id, "Too late");
    ids.push(id);
  }
  return ids;
}
