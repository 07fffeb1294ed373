import { getCompany } from "@/lib/desk/company/company";
import { wordsOf } from "@/lib/desk/documents/letterhead";
import type { QuoteDocument } from "@/lib/desk/documents/quote-document";
import { listFiles, type ListedFile } from "@/lib/desk/quotes/attachments/get-files";
import { letterText, type LetterText } from "@/lib/desk/quotes/delivery/letter";
import { liveLinks } from "@/lib/desk/quotes/delivery/quote-links";
import { canMailSheets } from "@/lib/desk/quotes/delivery/quote-mail";
import { sumOfNets } from "@/lib/desk/documents/choices";
import { shownAmounts } from "@/lib/desk/quotes/lines/typed-totals";
import { replyAddress } from "@/lib/desk/users/notify";
import { given } from "@/lib/formats/paper/paper";
import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { Contact } from "@/lib/platform/database/generated/client";
import { getQuoteDocument } from "./get-document";
import { visibleQuote } from "./get-quote";

/** The message as it stands before anyone adds to it. */
export interface LetterView extends LetterText {
  to: string[];
  cc: string[];
  replyTo: string;
  /** The account's, to choose from. */
  contacts: Pick<Contact, "name" | "email">[];
  files: ListedFile[];
  offersSheets: boolean;
  /** From `shownAmounts`. */
  amounts: string;
}

/** A draft has neither number nor link yet, and shows where each will stand. */
export async function getLetterText(
  actor: Staff,
  id: string,
  document: QuoteDocument,
  now = new Date(),
): Promise<LetterText> {
  const { ownerId } = await visibleQuote(actor, id);
  const url = (await liveLinks(db, id, now)).find(({ url }) => url)?.url;
  const number =
    document.number ?? `${(await getCompany()).quotePrefix}-${document.issuedOn.slice(0, 4)}-…`;
  return letterText(
    db,
    { ...document, number },
    ownerId,
    url ?? wordsOf(document).t("letter.linkToCome"),
  );
}

/** It is addressed as the quote's last message was, whichever revision that went with; else to its contact. */
export async function getLetter(actor: Staff, id: string, now = new Date()): Promise<LetterView> {
  const { threadId, ownerId, accountId, contactId, number } = await visibleQuote(actor, id);
  const document = { ...(await getQuoteDocument(actor, id, now)), number };
  const [text, last, contacts, files, replyTo] = await Promise.all([
    getLetterText(actor, id, document, now),
    db.quote.findFirst({
      where: { threadId, contactId, mailTo: { isEmpty: false } },
      orderBy: { revision: "desc" },
    }),
    db.contact.findMany({
      where: { accountId, email: { not: "" } },
      select: { name: true, email: true },
      orderBy: { createdAt: "asc" },
      take: 20,
    }),
    listFiles(actor, { quoteId: id }),
    replyAddress(db, ownerId, now),
  ]);
  return {
    ...{ ...text, contacts, replyTo },
    to: last?.mailTo ?? given([document.customer.contact?.email]),
    cc: last?.mailCc ?? [],
    files: files.filter(({ shared, questionId }) => shared && !questionId),
    offersSheets: canMailSheets(document),
    amounts: shownAmounts(document.totals, sumOfNets(document.lines)),
  };
}
