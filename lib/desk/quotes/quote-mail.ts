import type { Actor, Staff } from "@/lib/platform/auth/actor";
import { rateLimit } from "@/lib/platform/auth/rate-limit";
import { getCompany } from "@/lib/desk/company/company";
import { config } from "@/lib/platform/config";
import { db, type Transaction } from "@/lib/platform/database/client";
import { found, UserError } from "@/lib/formats/errors";
import { formatter } from "@/lib/formats/i18n/format";
import { translator } from "@/lib/formats/i18n/translator";
import { queueMail } from "@/lib/desk/mail/queue-mail";
import { dayIn } from "@/lib/formats/days";
import { readQuoteDocument, type QuoteDocument } from "@/lib/desk/documents/quote-document";
import { record } from "./history";
import { shownStatus } from "./status";

export function quoteLink(id: string): string {
  return new URL(`/quotes/${id}`, config().appUrl).href;
}

/** Queues the PDF for a customer, in the quote's language. Does nothing without a mail server. */
export async function queueQuote(
  tx: Transaction,
  actor: Staff,
  mail: { quoteId: string; accountId: string; document: QuoteDocument; recipient: string },
  now: Date,
): Promise<boolean> {
  const { quoteId, accountId, document, recipient } = mail;
  const t = translator(document.locale);
  const f = formatter(document.locale, document);
  const invited = await tx.user.count({ where: { accountId, active: true } });
  const values = {
    number: document.number ?? "",
    revision: document.revision,
    title: document.title,
    company: document.seller.name,
    total: f.money(document.totals.net),
    validUntil: f.day(document.validUntil),
    ...document.salesperson,
  };
  const paragraphs = [
    t("quotes.mail.quote.opening", values),
    invited > 0
      ? t("quotes.mail.quote.portal", { link: quoteLink(quoteId) })
      : t("quotes.mail.quote.paper", values),
    t("quotes.mail.quote.closing", values),
  ];
  const subject = t("quotes.mail.quote.subject", values);
  const queued = await queueMail(tx, {
    quoteId,
    recipient,
    subject,
    body: paragraphs.join("\n\n"),
  });
  if (queued) await record(tx, actor, { quoteId, kind: "mailed", detail: recipient }, now);
  return queued;
}

const copies = rateLimit("quote-mail", 100, 3600);

/** Mails a quote that is still open, again or to someone else. */
export async function mailQuote(
  actor: Staff,
  id: string,
  recipient: string,
  now = new Date(),
): Promise<void> {
  const { accountId, frozen, ...quote } = found(
    await db.quote.findUnique({
      where: { id },
      select: {
        accountId: true,
        status: true,
        validUntil: true,
        frozen: { select: { document: true } },
      },
    }),
  );
  const document = readQuoteDocument(found(frozen).document);
  const status = shownStatus(quote, dayIn((await getCompany()).timeZone, now));
  if (status !== "sent") throw new UserError("quotes.error.notOpen", { status });
  await copies.enforce(actor.id);
  const queued = await db.$transaction((tx) =>
    queueQuote(tx, actor, { quoteId: id, accountId, document, recipient }, now),
  );
  if (!queued) throw new UserError("quotes.delivery.noServer");
}

/** Tells the salesperson of an answer that they did not record themselves. */
export async function queueAnswerNotice(
  tx: Transaction,
  actor: Actor,
  id: string,
  answer: { status: "accepted" | "declined"; detail: string },
): Promise<void> {
  const { account, ...quote } = await tx.quote.findUniqueOrThrow({
    where: { id },
    include: { account: { select: { name: true } } },
  });
  if (quote.ownerId === actor.id) return;
  const owner = await tx.user.findUniqueOrThrow({ where: { id: quote.ownerId } });
  const company = await getCompany(tx);
  const recipient = owner.active ? owner.email : company.email;
  if (!recipient) return;
  const t = translator(owner.locale);
  const values = {
    number: quote.number ?? "",
    revision: quote.revision,
    title: quote.title,
    account: account.name,
    name: actor.name,
    total: formatter(owner.locale, company).money(quote.netTotal),
    detail: answer.detail,
    link: quoteLink(id),
  };
  await queueMail(tx, {
    recipient,
    subject: t(`quotes.mail.${answer.status}.subject`, values),
    body: t(`quotes.mail.${answer.status}.body`, values),
  });
}
