import { wordsOf } from "@/lib/desk/documents/letterhead";
import type { QuoteDocument } from "@/lib/desk/documents/quote-document";
import { canMail, queueMail } from "@/lib/desk/mail/queue-mail";
import type { Answerer } from "@/lib/desk/quotes/base/answer";
import { letterValues } from "@/lib/desk/quotes/delivery/letter";
import { replyAddress } from "@/lib/desk/users/notify";
import { given } from "@/lib/formats/paper/paper";
import type { Transaction } from "@/lib/platform/database/client";

/** How staff are told who did it. A name typed on a link is only what its holder says. */
export function nameOf(by: Answerer): { name: string; byLink: boolean } {
  return { name: by.name, byLink: by.role === "guest" };
}

/** The quote's contact gets it too, and so learns of an acceptance by anyone who had the link. */
export async function confirmToCustomer(
  tx: Transaction,
  quoteId: string,
  document: QuoteDocument,
  orderedBy: string,
  now: Date,
): Promise<void> {
  if (!canMail()) return;
  const quote = await tx.quote.findUniqueOrThrow({ where: { id: quoteId } });
  const { t, f } = wordsOf(document);
  const values = {
    ...(await letterValues(tx, document, quote.ownerId)),
    total: f.money(quote.netTotal),
    reference: quote.orderReference,
    inPart: String(quote.quantities.length > 0),
  };
  const subject = t("replies.mail.confirmation.subject", values);
  const body = `${t("replies.mail.confirmation.body", values)}\n\n${t("letter.closing", values)}`;
  const replyTo = await replyAddress(tx, quote.ownerId, now);
  for (const recipient of new Set(given([orderedBy, document.customer.contact?.email]))) {
    await queueMail(tx, { quoteId, confirms: true, recipient, replyTo, subject, body });
  }
}
