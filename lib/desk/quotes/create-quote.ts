import type { Staff } from "@/lib/platform/auth/actor";
import { getTerms } from "@/lib/desk/company/company";
import { db, type Transaction } from "@/lib/platform/database/client";
import { found } from "@/lib/formats/errors";
import { storeContent } from "./draft";
import { quoteDesigns, type WantedDrive } from "./drives";
import { record } from "./history";

interface NewQuote {
  accountId: string;
  title: string;
  /** Designs of that account. */
  drives: WantedDrive[];
}

/** A draft at the account's prices, in its language, for its first contact and delivery address. */
export async function createQuote(
  actor: Staff,
  input: NewQuote,
  tx?: Transaction,
  now = new Date(),
): Promise<string> {
  if (!tx) return db.$transaction((own) => createQuote(actor, input, own, now));
  const { accountId, title, drives } = input;
  const { locale } = found(await tx.account.findUnique({ where: { id: accountId } }));
  const orderBy = { createdAt: "asc" } as const;
  const contact = await tx.contact.findFirst({ where: { accountId }, orderBy });
  const address = await tx.address.findFirst({ where: { accountId, kind: "delivery" }, orderBy });
  const { paymentTerms, deliveryTerms } = await getTerms(locale, tx);
  const content = await quoteDesigns(tx, { accountId, locale }, drives, now);
  const id = crypto.randomUUID();
  await tx.quote.create({
    data: {
      id,
      threadId: id,
      accountId,
      ownerId: actor.id,
      title,
      locale,
      contactId: contact?.id,
      deliveryAddressId: address?.id,
      paymentTerms,
      deliveryTerms,
      createdAt: now,
    },
  });
  const netTotal = await storeContent(tx, id, content);
  await tx.quote.update({ where: { id }, data: { netTotal, updatedAt: now } });
  await record(tx, actor, { quoteId: id, kind: "created" }, now);
  return id;
}
