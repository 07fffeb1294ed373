import { z } from "zod";
import { getTerms } from "@/lib/desk/company/company";
import { fillTemplate, standardTemplate } from "@/lib/desk/company/mail-template";
import { wordsOf } from "@/lib/desk/documents/letterhead";
import type { QuoteDocument } from "@/lib/desk/documents/quote-document";
import { UserError } from "@/lib/formats/errors";
import { filesField, openFiles } from "@/lib/desk/quotes/attachments/store-files";
import { quoteLimits } from "@/lib/desk/quotes/base/limits";
import type { CleanFile } from "@/lib/formats/attachments/read-attachment";
import type { MessageValues } from "@/lib/formats/i18n/translator";
import type { Transaction } from "@/lib/platform/database/client";
import * as field from "@/lib/platform/forms/fields";

/** The message that a quote goes out with. */
export interface Letter {
  to: string[];
  cc?: string[];
  note?: string;
  sheets?: boolean;
  /** Those of the quote's shared files that go with it, and new ones. */
  attachmentIds?: string[];
  files?: CleanFile[];
}

export const letterFields = {
  to: field.emails(quoteLimits.recipients),
  cc: field.emails(quoteLimits.recipients),
  note: field.optional(field.paragraph(quoteLimits.note), ""),
  sheets: field.checkbox,
  files: filesField,
  attach: z.record(z.guid(), field.checkbox).transform(Object.keys),
};

export async function openLetter({
  attach,
  files,
  ...letter
}: z.output<z.ZodObject<typeof letterFields>>): Promise<Letter> {
  if (letter.to.length === 0) throw new UserError("common.field.required", {}, "to");
  return { ...letter, attachmentIds: attach, files: await openFiles(files) };
}

export interface LetterText {
  subject: string;
  /** The text before the personal note, and after it. */
  around: [string, string];
}

/** What every mail to a customer says of a quote. It is signed by today's salesperson. */
export async function letterValues(
  tx: Transaction,
  document: QuoteDocument,
  ownerId: string,
): Promise<
  MessageValues & Record<"quote" | "total" | "validUntil" | "name" | "email" | "company", string>
> {
  const { t, f } = wordsOf(document);
  const { name, email } = await tx.user.findUniqueOrThrow({ where: { id: ownerId } });
  const { revision, title, seller, totals, validUntil } = document;
  const named = { number: document.number ?? "", revision, title, titled: String(Boolean(title)) };
  return {
    ...{ ...named, name, email, company: seller.name },
    quote: t("letter.quote", named),
    total: f.money(totals.net),
    validUntil: f.day(validUntil),
  };
}

/** In the quote's language, on the company's template for it. */
export async function letterText(
  tx: Transaction,
  document: QuoteDocument,
  ownerId: string,
  link: string,
): Promise<LetterText> {
  const { t } = wordsOf(document);
  const values = await letterValues(tx, document, ownerId);
  const { mailTemplate } = await getTerms(document.locale, tx);
  return {
    subject: t("letter.subject", values),
    around: fillTemplate(mailTemplate || standardTemplate(document.locale), {
      ...values,
      link,
      salesperson: values.name,
      phone: document.seller.phone,
      choices: document.picks ? t("letter.choices") : "",
    }),
  };
}
