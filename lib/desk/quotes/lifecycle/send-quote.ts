import { getCompany, type Company } from "@/lib/desk/company/company";
import { record } from "@/lib/desk/quotes/base/history";
import { quoteTotals } from "@/lib/desk/quotes/delivery/build-document";
import { freezePdf } from "@/lib/desk/quotes/delivery/frozen-pdf";
import type { Letter } from "@/lib/desk/quotes/delivery/letter";
import { ensureLink } from "@/lib/desk/quotes/delivery/quote-links";
import { queueLetter } from "@/lib/desk/quotes/delivery/quote-mail";
import { lockDraft, type Seen } from "@/lib/desk/quotes/editing/change-draft";
import { needsApproval } from "@/lib/desk/quotes/lines/approval-rule";
import { loadDraft, type PricedDraft } from "@/lib/desk/quotes/lines/draft";
import { netTotalOf } from "@/lib/desk/quotes/lines/lines";
import { obstacles } from "@/lib/desk/quotes/lines/obstacles";
import { shownAmounts } from "@/lib/desk/quotes/lines/typed-totals";
import { dayIn } from "@/lib/formats/days";
import { UserError } from "@/lib/formats/errors";
import { given } from "@/lib/formats/paper/paper";
import type { Staff } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import { logUnexpected } from "@/lib/platform/log";
import { freezeQuote } from "./freeze-quote";

interface Shown extends Seen {
  /** From `shownAmounts`: the quote goes out only if they are still its own. */
  amounts?: string;
  /** Without it, the standard message goes to the quote's contact. */
  letter?: Letter;
}

interface Ready {
  draft: PricedDraft;
  company: Company;
  /** A manager who sends a quote approves it by doing so. */
  approving: boolean;
}

async function lockReady(tx: Transaction, actor: Staff, seen: Shown, now: Date): Promise<Ready> {
  const quote = await lockDraft(tx, seen);
  const draft = await loadDraft(tx, quote);
  const company = await getCompany(tx);
  const account = await tx.account.findUniqueOrThrow({ where: { id: quote.accountId } });
  const [obstacle] = obstacles(draft, account, dayIn(company.timeZone, now));
  if (obstacle) throw new UserError(obstacle.key, obstacle.values);
  const approving = !quote.approvedAt && needsApproval(draft, company, now);
  if (approving && actor.role !== "manager") throw new UserError("quotes.error.needsApproval");
  const amounts = shownAmounts(
    quoteTotals(draft.lines, company, account.vatTreatment),
    netTotalOf(draft.lines),
  );
  if (seen.amounts !== undefined && seen.amounts !== amounts)
    throw new UserError("quotes.error.totalUnseen");
  return { draft, company, approving };
}

/** Refuses as a send would, so that nobody writes the message of a quote that cannot go. */
export async function checkReady(actor: Staff, seen: Shown, now = new Date()): Promise<void> {
  await db.$transaction((tx) => lockReady(tx, actor, seen, now));
}

async function send(tx: Transaction, actor: Staff, seen: Shown, now: Date): Promise<string> {
  const { draft, company, approving } = await lockReady(tx, actor, seen, now);
  const { quote } = draft;
  if (approving) {
    await tx.quote.update({ where: { id: quote.id }, data: { approvedAt: now } });
    await record(tx, actor, { quoteId: quote.id, kind: "approved" }, now);
  }
  const document = await freezeQuote(tx, actor, draft, company, now);
  await ensureLink(tx, quote.id, document.validUntil, now);
  const letter = seen.letter ?? { to: given([document.customer.contact?.email]) };
  await queueLetter(tx, actor, { quote, document }, letter, now);
  return document.number;
}

// Sends wait on the counter in turn. In a few queues, a burst cannot take every pooled connection.
const queues: Promise<unknown>[] = Array.from({ length: 4 }, () => Promise.resolve());

/** Numbers the quote, freezes it and queues its message. Its first reader lays out its PDF. */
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
