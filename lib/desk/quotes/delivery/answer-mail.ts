import { getCompany } from "@/lib/desk/company/company";
import { wordsOf } from "@/lib/desk/documents/letterhead";
import { readQuoteDocument } from "@/lib/desk/documents/quote-document";
import { canMail, queueMail } from "@/lib/desk/mail/queue-mail";
import { formatter } from "@/lib/formats/i18n/format";
import { translator, type MessageValues, type Translate } from "@/lib/formats/i18n/translator";
import { given } from "@/lib/formats/paper/paper";
import { config } from "@/lib/platform/config";
import type { Transaction } from "@/lib/platform/database/client";
import type { Answer, Answerer } from "@/lib/desk/quotes/base/answer";

export function portalLink(id: string): string {
  return new URL(`/quotes/${id}`, config().appUrl).href;
}

/** Where news of a quote goes (to the company, once its salesperson has left), and in what words. */
export async function salespersonNotice(
  tx: Transaction,
  id: string,
): Promise<{ ownerId: string; recipient: string; t: Translate; values: MessageValues }> {
  const { account, ownerId, ...quote } = await tx.quote.findUniqueOrThrow({
    where: { id },
    include: { account: { select: { name: true } } },
  });
  const owner = await tx.user.findUniqueOrThrow({ where: { id: ownerId } });
  const company = await getCompany(tx);
  return {
    ownerId,
    recipient: owner.active ? owner.email : company.email,
    t: translator(owner.locale),
    values: {
      number: quote.number ?? "",
      revision: quote.revision,
      title: quote.title,
      account: account.name,
      total: formatter(owner.locale, company).money(quote.netTotal),
      link: portalLink(id),
    },
  };
}

/** The quote's contact gets it too, and so learns of an acceptance by anyone who had the link. */
async function confirmToCustomer(
  tx: Transaction,
  by: Answerer,
  quoteId: string,
  reference: string,
): Promise<void> {
  const { frozen, netTotal } = await tx.quote.findUniqueOrThrow({
    where: { id: quoteId },
    select: { netTotal: true, frozen: { select: { document: true } } },
  });
  const document = readQuoteDocument(frozen?.document);
  const { t, f } = wordsOf(document);
  const values = {
    number: document.number ?? "",
    revision: document.revision,
    title: document.title,
    titled: String(Boolean(document.title)),
    company: document.seller.name,
    total: f.money(netTotal),
    reference,
    ...document.salesperson,
  };
  const subject = t("replies.mail.confirmation.subject", values);
  const body = `${t("replies.mail.confirmation.body", values)}\n\n${t("quotes.mail.quote.closing", values)}`;
  const own = (by.role === "guest" || by.role === "customer") && by.email;
  for (const recipient of new Set(given([own, document.customer.contact?.email]))) {
    await queueMail(tx, { quoteId, confirms: true, recipient, subject, body });
  }
}

/** An acceptance is confirmed to both sides. A salesperson is not told of a refusal they recorded. */
export async function queueAnswerMail(
  tx: Transaction,
  by: Answerer,
  quoteId: string,
  { status, detail }: Answer,
): Promise<void> {
  if (!canMail()) return;
  const confirms = status === "accepted";
  if (confirms) await confirmToCustomer(tx, by, quoteId, detail);
  const { ownerId, recipient, t, values } = await salespersonNotice(tx, quoteId);
  if (!recipient || (!confirms && by.role !== "guest" && by.id === ownerId)) return;
  const name = by.role === "guest" ? t("replies.byLink", { name: by.name }) : by.name;
  await queueMail(tx, {
    ...(confirms && { quoteId, confirms }),
    recipient,
    subject: t(`quotes.mail.${status}.subject`, values),
    body: t(`quotes.mail.${status}.body`, { ...values, name, detail }),
  });
}
