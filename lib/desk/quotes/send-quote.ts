import type { Staff } from "@/lib/platform/auth/actor";
import { getCompany } from "@/lib/desk/company/company";
import { db, type Transaction } from "@/lib/platform/database/client";
import { renderQuotePdf } from "@/lib/desk/documents/render-pdf";
import { UserError } from "@/lib/formats/errors";
import { buildDocument } from "./build-document";
import { lockDraft, type Seen } from "./change-draft";
import { dayIn } from "@/lib/formats/days";
import { loadDraft, storeContent } from "./draft";
import { record } from "./history";
import { queueQuote } from "./quote-mail";
import { mustAskApproval, needsApproval, obstacles } from "./review";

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

async function send(tx: Transaction, actor: Staff, seen: Seen, now: Date): Promise<string> {
  const quote = await lockDraft(tx, seen);
  const { id: quoteId, accountId } = quote;
  const draft = await loadDraft(tx, quote);
  const company = await getCompany(tx);
  const account = await tx.account.findUniqueOrThrow({ where: { id: accountId } });
  const [obstacle] = obstacles(draft, account, dayIn(company.timeZone, now));
  if (obstacle) throw new UserError(obstacle.key, obstacle.values);
  if (mustAskApproval(actor, draft, company)) throw new UserError("quotes.error.needsApproval");
  const approving = !quote.approvedAt && needsApproval(draft, company);
  if (approving) await record(tx, actor, { quoteId, kind: "approved" }, now);
  await storeContent(tx, quoteId, draft, draft.stored);

  const unnumbered = await buildDocument(tx, draft, now);
  const number = quote.number ?? (await nextNumber(tx, company.quotePrefix, unnumbered.issuedOn));
  const document = { ...unnumbered, number };
  const pdf = new Uint8Array(await renderQuotePdf(document));
  await tx.frozenQuote.create({
    data: { quoteId, document: document as object, pdf },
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
  const recipient = document.customer.contact?.email;
  if (recipient) await queueQuote(tx, actor, { quoteId, accountId, document, recipient }, now);
  return number;
}

/** The PDF bears the number, so it is made inside the transaction, and may have hundreds of pages. */
const timeoutMs = 600_000;

// Sends wait on the counter in turn. In a few queues, a burst cannot take every pooled connection.
const queues: Promise<unknown>[] = Array.from({ length: 4 }, () => Promise.resolve());

/** Numbers the quote, freezes it with its PDF and queues it for the contact. Returns the number. */
export function sendQuote(actor: Staff, seen: Seen, now = new Date()): Promise<string> {
  const sending = Promise.resolve(queues.shift()).then(() =>
    db.$transaction((tx) => send(tx, actor, seen, now), { timeout: timeoutMs }),
  );
  queues.push(sending.catch(() => {}));
  return sending;
}
