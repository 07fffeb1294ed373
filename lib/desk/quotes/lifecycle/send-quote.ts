import type { Staff } from "@/lib/platform/auth/actor";
import { getCompany } from "@/lib/desk/company/company";
import { db, type Transaction } from "@/lib/platform/database/client";
import { logUnexpected } from "@/lib/platform/log";
import { UserError } from "@/lib/formats/errors";
import { buildDocument, quoteTotals } from "@/lib/desk/quotes/delivery/build-document";
import { lockDraft, type Seen } from "@/lib/desk/quotes/editing/change-draft";
import { dayIn } from "@/lib/formats/days";
import { loadDraft, storeContent } from "@/lib/desk/quotes/lines/draft";
import { freezePdf } from "@/lib/desk/quotes/delivery/frozen-pdf";
import { record } from "@/lib/desk/quotes/base/history";
import { netTotalOf } from "@/lib/desk/quotes/lines/lines";
import { ensureLink } from "@/lib/desk/quotes/delivery/quote-links";
import { queueQuote } from "@/lib/desk/quotes/delivery/quote-mail";
import { obstacles } from "@/lib/desk/quotes/lines/obstacles";
import { needsApproval } from "@/lib/desk/quotes/lines/approval-rule";
import { shownAmounts } from "@/lib/desk/quotes/lines/typed-totals";

/** The counter's row stays locked until the commit, so a send that fails leaves no gap. */
async function nextNumber(tx: Transaction, prefix: string, day: string): Promise<string> {
  const year = Number(day.slice(0, 4));
  const { last } = await tx.quoteCounter.upsert({
    where: { year },
    create: { year, last: 1 },
    update: { last: { increment: 1 } },
  });
  return `${prefix}-${year}-${String(last).padStart(5, "0")}`;
}

/** With `amounts`, from `shownAmounts`, the quote goes out only if they are still its own. */
type Shown = Seen & { amounts?: string };

async function send(tx: Transaction, actor: Staff, seen: Shown, now: Date): Promise<string> {
  const quote = await lockDraft(tx, seen);
  const { id: quoteId, accountId } = quote;
  const draft = await loadDraft(tx, quote);
  const company = await getCompany(tx);
  const account = await tx.account.findUniqueOrThrow({ where: { id: accountId } });
  const [obstacle] = obstacles(draft, account, dayIn(company.timeZone, now));
  if (obstacle) throw new UserError(obstacle.key, obstacle.values);
  // A manager who sends a quote approves it by doing so.
  const approving = !quote.approvedAt && needsApproval(draft, company, now);
  if (approving && actor.role !== "manager") throw new UserError("quotes.error.needsApproval");
  const totals = quoteTotals(draft.lines, company, account.vatTreatment);
  if (
    seen.amounts !== undefined &&
    seen.amounts !== shownAmounts(totals, netTotalOf(draft.lines))
  ) {
    throw new UserError("quotes.error.totalUnseen");
  }
  if (approving) await record(tx, actor, { quoteId, kind: "approved" }, now);
  await storeContent(tx, quoteId, draft, draft.stored);
  await tx.undoStep.deleteMany({ where: { quoteId } });

  const unnumbered = await buildDocument(tx, draft, now);
  const number = quote.number ?? (await nextNumber(tx, company.quotePrefix, unnumbered.issuedOn));
  const document = { ...unnumbered, number };
  await tx.frozenQuote.create({
    data: { quoteId, document: document as object },
    select: { quoteId: true },
  });
  await tx.quote.update({
    where: { id: quoteId },
    data: {
      status: "sent",
      number,
      validUntil: new Date(document.validUntil),
      approvedAt: approving ? now : undefined,
      sentAt: now,
      updatedAt: now,
      version: { increment: 1 },
    },
  });
  await record(tx, actor, { quoteId, kind: "sent" }, now);
  await ensureLink(tx, quoteId, document.validUntil, now);
  const recipient = document.customer.contact?.email;
  if (recipient) await queueQuote(tx, actor, { quoteId, accountId, document, recipient }, now);
  return number;
}

// Sends wait on the counter in turn. In a few queues, a burst cannot take every pooled connection.
const queues: Promise<unknown>[] = Array.from({ length: 4 }, () => Promise.resolve());

/** Numbers the quote, freezes it and queues it for the contact. Its first reader lays out its PDF. */
export function issueQuote(actor: Staff, seen: Shown, now = new Date()): Promise<string> {
  const sending = Promise.resolve(queues.shift()).then(() =>
    db.$transaction((tx) => send(tx, actor, seen, now)),
  );
  queues.push(sending.catch(() => {}));
  return sending;
}

/** Returns the number. The PDF, which may have hundreds of pages, is laid out once the counter is free again. */
export async function sendQuote(actor: Staff, seen: Shown, now = new Date()): Promise<string> {
  const number = await issueQuote(actor, seen, now);
  // The quote has gone out whatever happens here: its first reader will try again.
  await freezePdf(seen.id).catch((error: unknown) => logUnexpected(error, "quote not laid out"));
  return number;
}
