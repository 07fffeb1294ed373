import type { QuoteDocument } from "@/lib/desk/documents/quote-document";
import { drivesPerVolume } from "@/lib/desk/documents/sheet-paper";
import { canMail, queueMail } from "@/lib/desk/mail/queue-mail";
import { storeFiles, totalBytes } from "@/lib/desk/quotes/attachments/store-files";
import { record } from "@/lib/desk/quotes/base/history";
import { letterBody } from "@/lib/desk/quotes/base/letter-body";
import { frozenDocument, lockOpen } from "@/lib/desk/quotes/base/open-quote";
import { replyAddress } from "@/lib/desk/users/notify";
import { attachmentLimits, megabyte } from "@/lib/formats/attachments/limits";
import { UserError } from "@/lib/formats/errors";
import type { Staff } from "@/lib/platform/auth/actor";
import { rateLimit } from "@/lib/platform/auth/rate-limit";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";
import { letterText, type Letter } from "./letter";
import { ensureLink } from "./quote-links";

/** The sheets of more drives than one file holds are downloaded from the quote's page. */
export function canMailSheets({ drives }: QuoteDocument): boolean {
  return drives.length > 0 && drives.length <= drivesPerVolume;
}

/** Returns the ids of the files that go. A file that has been mailed can no longer change. */
async function enclose(
  tx: Transaction,
  actor: Staff,
  quoteId: string,
  letter: Letter,
  now: Date,
): Promise<string[]> {
  const { files = [], attachmentIds = [] } = letter;
  const added = await storeFiles(tx, actor, files, { quoteId }, { shared: true }, now);
  const going = await tx.attachment.updateManyAndReturn({
    where: { quoteId, shared: true, id: { in: [...attachmentIds, ...added] } },
    data: { frozen: true },
    select: { id: true, sizeBytes: true },
  });
  if (
    totalBytes(going.map(({ sizeBytes }) => sizeBytes)) >
    attachmentLimits.megabytesAtOnce * megabyte
  ) {
    throw new UserError("letter.tooHeavy", attachmentLimits, "files");
  }
  return going.map(({ id }) => id);
}

/** Queues the message with the quote's PDF and link. Does nothing without a mail server or a recipient. */
export async function queueLetter(
  tx: Transaction,
  actor: Staff,
  { quote, document }: { quote: Quote; document: QuoteDocument },
  letter: Letter,
  now: Date,
): Promise<void> {
  const { id: quoteId, ownerId } = quote;
  const { to, note = "" } = letter;
  if (!canMail() || to.length === 0) return;
  const cc = (letter.cc ?? []).filter((address) => !to.includes(address));
  const link = await ensureLink(tx, quoteId, document.validUntil, now);
  const { subject, around } = await letterText(tx, document, ownerId, link);
  await queueMail(tx, {
    ...{ quoteId, subject, link, body: letterBody(around, note) },
    recipient: to.join(", "),
    cc: cc.join(", "),
    replyTo: await replyAddress(tx, ownerId, now),
    sheets: letter.sheets && canMailSheets(document),
    attachmentIds: await enclose(tx, actor, quoteId, letter, now),
  });
  await tx.quote.update({ where: { id: quoteId }, data: { mailTo: to, mailCc: cc } });
  const detail = [[...to, ...cc].join(", "), note].filter(Boolean).join("\n");
  await record(tx, actor, { quoteId, kind: "mailed", detail }, now);
}

const copies = rateLimit("quote-mail", 100, 3600);

/** Mails a quote that is still open, again or to someone else. */
export async function mailQuote(
  actor: Staff,
  id: string,
  letter: Letter,
  now = new Date(),
): Promise<void> {
  await copies.enforce(actor.id);
  await db.$transaction(async (tx) => {
    const { quote } = await lockOpen(tx, actor, id, { evenExpired: false }, now);
    if (!canMail()) throw new UserError("quotes.delivery.noServer");
    await queueLetter(tx, actor, { quote, document: await frozenDocument(tx, id) }, letter, now);
  });
}
