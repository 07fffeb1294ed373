import type { Staff } from "@/lib/platform/auth/actor";
import { rateLimit } from "@/lib/platform/auth/rate-limit";
import { getCompany } from "@/lib/desk/company/company";
import { db, type Transaction } from "@/lib/platform/database/client";
import { found, UserError } from "@/lib/formats/errors";
import { formatter } from "@/lib/formats/i18n/format";
import { translator } from "@/lib/formats/i18n/translator";
import { canMail, queueMail } from "@/lib/desk/mail/queue-mail";
import { dayIn } from "@/lib/formats/days";
import { readQuoteDocument, type QuoteDocument } from "@/lib/desk/documents/quote-document";
import { portalLink } from "./answer-mail";
import { record } from "@/lib/desk/quotes/base/history";
import { ensureLink } from "./quote-links";
import { shownStatus } from "@/lib/desk/quotes/base/status";

/** Queues the PDF and its link for a customer, in the quote's language. Does nothing without a mail server. */
export async function queueQuote(
  tx: Transaction,
  actor: Staff,
  mail: { quoteId: string; accountId: string; document: QuoteDocument; recipient: string },
  now: Date,
): Promise<void> {
  if (!canMail()) return;
  const { quoteId, accountId, document, recipient } = mail;
  const t = translator(document.locale);
  const f = formatter(document.locale, document);
  const invited = await tx.user.count({ where: { accountId, active: true } });
  const values = {
    number: document.number ?? "",
    revision: document.revision,
    title: document.title,
    titled: String(Boolean(document.title)),
    company: document.seller.name,
    total: f.money(document.totals.net),
    validUntil: f.day(document.validUntil),
    ...document.salesperson,
  };
  const link = await ensureLink(tx, quoteId, document.validUntil, now);
  const paragraphs = [
    t("quotes.mail.quote.opening", values),
    ...(document.picks ? [t("quotes.mail.quote.choices")] : []),
    t("replies.mail.offer", { link }),
    invited > 0
      ? t("quotes.mail.quote.portal", { link: portalLink(quoteId) })
      : t("quotes.mail.quote.paper", values),
    t("quotes.mail.quote.closing", values),
  ];
  const subject = t("quotes.mail.quote.subject", values);
  await queueMail(tx, {
    quoteId,
    recipient,
    subject,
    link,
    body: paragraphs.join("\n\n"),
  });
  await record(tx, actor, { quoteId, kind: "mailed", detail: recipient }, now);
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
  if (!canMail()) throw new UserError("quotes.delivery.noServer");
  await copies.enforce(actor.id);
  await db.$transaction((tx) =>
    queueQuote(tx, actor, { quoteId: id, accountId, document, recipient }, now),
  );
}
