import type { Author } from "@/lib/desk/quotes/base/guest";
import type { Staff } from "@/lib/platform/auth/actor";
import { getTerms } from "@/lib/desk/company/company";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";
import { found } from "@/lib/formats/errors";
import type { Locale } from "@/lib/formats/i18n/locales";
import { applyChanges } from "@/lib/desk/quotes/editing/change-draft";
import { storeContent, toDraft, type Change } from "@/lib/desk/quotes/lines/draft";
import { quoteDesigns, type WantedDrive } from "@/lib/desk/quotes/drives/drives";
import { record } from "@/lib/desk/quotes/base/history";
import type { Line } from "@/lib/desk/quotes/lines/lines";

interface NewQuote {
  accountId: string;
  /** Empty for none. */
  title: string;
  /** Designs of that account. */
  drives: WantedDrive[];
  /** Of no drive, already priced. */
  lines?: Line[];
  /** Made on the new draft: a customer's message, a first article. */
  changes?: Change[];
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

/** A draft at the account's prices. When a customer's request makes it, its owner is not its author. */
export async function startDraft(
  tx: Transaction,
  by: Author,
  input: NewQuote & { ownerId: string },
  now: Date,
): Promise<string> {
  const { ownerId, accountId, title, drives, lines = [], changes = [] } = input;
  const party = await partyOf(tx, accountId);
  const content = await quoteDesigns(tx, party, drives, now);
  content.lines.push(...lines);
  const id = crypto.randomUUID();
  const quote = await tx.quote.create({
    data: {
      ...party,
      id,
      threadId: id,
      ownerId,
      title,
      untitled: !title,
      createdAt: now,
    },
  });
  await storeContent(tx, id, content);
  await applyChanges(tx, toDraft(quote, content), changes, now);
  await record(tx, by, { quoteId: id, kind: "created" }, now);
  return id;
}

export function createQuote(
  actor: Staff,
  input: NewQuote,
  tx?: Transaction,
  now = new Date(),
): Promise<string> {
  const start = (within: Transaction): Promise<string> =>
    startDraft(within, actor, { ...input, ownerId: actor.id }, now);
  return tx ? start(tx) : db.$transaction(start);
}

const abandonedHours = 12;

/** An empty draft. It clears away those that the actor opened for earlier calls and never touched. */
export async function openEmptyDraft(
  actor: Staff,
  accountId: string,
  now = new Date(),
): Promise<string> {
  await db.quote.deleteMany({
    where: {
      ownerId: actor.id,
      status: "draft",
      revision: 1,
      version: 1,
      untitled: true,
      lines: { none: {} },
      messages: { none: {} },
      attachments: { none: {} },
      events: { every: { kind: "created" } },
      createdAt: { lt: new Date(now.getTime() - abandonedHours * 3_600_000) },
    },
  });
  return createQuote(actor, { accountId, title: "", drives: [] }, undefined, now);
}
