import type { Staff } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { Prisma, Quote } from "@/lib/platform/database/generated/client";

export type AccountDraft = Pick<Quote, "id" | "title" | "contactId" | "deliveryAddressId">;

const unsent: Prisma.QuoteWhereInput = { status: { in: ["draft", "awaitingApproval"] } };

export function listAccountDrafts(_actor: Staff, accountId: string): Promise<AccountDraft[]> {
  return db.quote.findMany({
    where: { accountId, ...unsent },
    select: { id: true, title: true, contactId: true, deliveryAddressId: true },
    orderBy: { updatedAt: "desc" },
  });
}

/** An address or a contact to remove, and how many drafts the user was told use it. */
export interface Removal {
  id: string;
  drafts: number;
}

/**
 * Removes a record that drafts may use, and notes it in their history. Returns false, having done
 * nothing, if more drafts use it than the user was told. Sent quotes keep their own copy.
 */
export function removeFromDrafts(
  actor: Staff,
  drafts: number,
  use: { where: Prisma.QuoteWhereInput; kind: "addressRemoved" | "contactRemoved"; detail: string },
  remove: (tx: Transaction) => Promise<unknown>,
): Promise<boolean> {
  return db.$transaction(async (tx) => {
    const { kind, detail } = use;
    const where = { ...use.where, ...unsent };
    if ((await tx.quote.count({ where })) > drafts) return false;
    // A new version, so that a page still showing the record cannot send the quote without it.
    const changed = await tx.quote.updateManyAndReturn({
      where,
      data: { version: { increment: 1 }, updatedAt: new Date() },
      select: { id: true },
    });
    await tx.quoteEvent.createMany({
      data: changed.map(({ id }) => ({ quoteId: id, userId: actor.id, kind, detail })),
    });
    await remove(tx);
    return true;
  });
}
