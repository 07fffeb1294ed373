import type { Staff } from "@/lib/platform/auth/actor";
import { getTerms } from "@/lib/desk/company/company";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";
import { found } from "@/lib/formats/errors";
import type { Locale } from "@/lib/formats/i18n/locales";
import { applyChanges } from "@/lib/desk/quotes/editing/change-draft";
import { storeContent } from "@/lib/desk/quotes/lines/draft";
import { quoteDesigns, type WantedDrive } from "@/lib/desk/quotes/drives/drives";
import { record } from "@/lib/desk/quotes/base/history";
import type { Line } from "@/lib/desk/quotes/lines/lines";
import { pasteRequest } from "@/lib/desk/quotes/requests/paste";

interface NewQuote {
  accountId: string;
  title: string;
  /** Designs of that account. */
  drives: WantedDrive[];
  /** Of no drive, already priced. */
  lines?: Line[];
  /** What the customer wrote. */
  paste?: string;
}

type Party = Pick<
  Quote,
  "accountId" | "locale" | "contactId" | "deliveryAddressId" | "paymentTerms" | "deliveryTerms"
>;

/** What a quote takes from its account: language, first contact and delivery address, and terms. */
export async function partyOf(
  tx: Transaction,
  accountId: string,
  language?: Locale,
): Promise<Party> {
  const account = found(await tx.account.findUnique({ where: { id: accountId } }));
  const orderBy = { createdAt: "asc" } as const;
  const contact = await tx.contact.findFirst({ where: { accountId }, orderBy });
  const address = await tx.address.findFirst({ where: { accountId, kind: "delivery" }, orderBy });
  const locale = language ?? account.locale;
  const terms = await getTerms(locale, tx);
  return {
    accountId,
    locale,
    contactId: contact?.id ?? null,
    deliveryAddressId: address?.id ?? null,
    paymentTerms: account.paymentTerms || terms.paymentTerms,
    deliveryTerms: terms.deliveryTerms,
  };
}

/** A draft at the account's prices. */
export async function createQuote(
  actor: Staff,
  input: NewQuote,
  tx?: Transaction,
  now = new Date(),
): Promise<string> {
  if (!tx) return db.$transaction((own) => createQuote(actor, input, own, now));
  const { accountId, title, drives, lines = [], paste } = input;
  const party = await partyOf(tx, accountId);
  const content = await quoteDesigns(tx, party, drives, now);
  content.lines.push(...lines);
  const id = crypto.randomUUID();
  const quote = await tx.quote.create({
    data: { ...party, id, threadId: id, ownerId: actor.id, title, createdAt: now },
  });
  let netTotal = await storeContent(tx, id, content);
  if (paste) netTotal = await applyChanges(tx, quote, [pasteRequest(paste)], now);
  await tx.quote.update({ where: { id }, data: { netTotal, updatedAt: now } });
  await record(tx, actor, { quoteId: id, kind: "created" }, now);
  return id;
}
