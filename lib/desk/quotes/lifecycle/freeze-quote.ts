import type { Company } from "@/lib/desk/company/company";
import type { QuoteDocument } from "@/lib/desk/documents/quote-document";
import { record } from "@/lib/desk/quotes/base/history";
import { buildDocument } from "@/lib/desk/quotes/delivery/build-document";
import { storeContent, type PricedDraft } from "@/lib/desk/quotes/lines/draft";
import { addDays } from "@/lib/formats/days";
import type { Actor } from "@/lib/platform/auth/actor";
import type { Transaction } from "@/lib/platform/database/client";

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

/** Numbers a draft that the caller holds and has checked, and fixes all that its customer will see. */
export async function freezeQuote(
  tx: Transaction,
  by: Actor,
  draft: PricedDraft,
  company: Company,
  now: Date,
): Promise<QuoteDocument & { number: string }> {
  const quoteId = draft.quote.id;
  await storeContent(tx, quoteId, draft, draft.stored);
  await tx.undoStep.deleteMany({ where: { quoteId } });
  await tx.orderRequest.deleteMany({ where: { quoteId } });
  await tx.attachment.updateMany({ where: { quoteId, shared: true }, data: { frozen: true } });

  const unnumbered = await buildDocument(tx, draft, now);
  const { issuedOn, validUntil } = unnumbered;
  const number = draft.quote.number ?? (await nextNumber(tx, company.quotePrefix, issuedOn));
  const document = { ...unnumbered, number };
  await tx.frozenQuote.create({
    data: { quoteId, document: document as object },
    select: { quoteId: true },
  });
  const usualDay = addDays(issuedOn, company.followUpDays);
  await tx.quote.update({
    where: { id: quoteId },
    data: {
      status: "sent",
      number,
      validUntil: new Date(validUntil),
      followUpOn: new Date(usualDay < validUntil ? usualDay : validUntil),
      sentAt: now,
      updatedAt: now,
      version: { increment: 1 },
    },
  });
  await record(tx, by, { quoteId, kind: "sent" }, now);
  return document;
}
