import { readSnapshot } from "@/lib/desk/designs/snapshot";
import { storeDesigns } from "@/lib/desk/designs/store-designs";
import { UserError } from "@/lib/formats/errors";
import type { Staff } from "@/lib/platform/auth/actor";
import type { Transaction } from "@/lib/platform/database/client";
import type { Change, Draft } from "@/lib/desk/quotes/lines/draft";
import { partyOf } from "./create-quote";
import { reopenRequests } from "./delete-draft";
import { translateLines } from "@/lib/desk/quotes/editing/edit-details";
import { record } from "@/lib/desk/quotes/base/history";

/** A design belongs to one account, so the new customer gets a copy of each revision quoted. */
async function copyDesigns(
  tx: Transaction,
  actor: Staff,
  draft: Draft,
  accountId: string,
): Promise<void> {
  const revisions = await tx.designRevision.findMany({
    where: { id: { in: draft.drives.map(({ designRevisionId }) => designRevisionId) } },
  });
  // Under the name on the quote: the design's own may speak of the other customer.
  const names = new Map(draft.drives.map((drive) => [drive.designRevisionId, drive.name]));
  const designIds = await storeDesigns(
    tx,
    actor,
    accountId,
    revisions.map(({ id, snapshot }) => ({
      name: names.get(id)!,
      snapshot: readSnapshot(snapshot),
    })),
  );
  const copies = await tx.designRevision.findMany({
    where: { designId: { in: designIds } },
    select: { id: true, designId: true },
  });
  const ofDesign = new Map(copies.map(({ id, designId }) => [designId, id]));
  const copyOf = new Map(revisions.map(({ id }, index) => [id, ofDesign.get(designIds[index]!)!]));
  for (const drive of draft.drives) drive.designRevisionId = copyOf.get(drive.designRevisionId)!;
}

/** Addresses a draft to another account. Its prices stay, and so do terms that someone has reworded. */
export function changeCustomer(actor: Staff, accountId: string): Change {
  return async (draft, tx, now) => {
    const { quote } = draft;
    if (quote.number) throw new UserError("quotes.customer.revision");
    if (accountId === quote.accountId) return;
    const [before, after] = [
      await partyOf(tx, quote.accountId, quote.locale),
      await partyOf(tx, accountId),
    ];
    for (const name of ["paymentTerms", "deliveryTerms"] as const) {
      if (quote[name] !== before[name]) after[name] = quote[name];
    }
    await translateLines(tx, draft, after.locale);
    await reopenRequests(tx, quote.id, quote.createdAt);
    await copyDesigns(tx, actor, draft, accountId);
    // Undoing could bring back a drive of the former customer.
    await tx.undoStep.deleteMany({ where: { quoteId: quote.id } });
    // What one customer sent or asked for must not reach another.
    await tx.attachment.updateMany({ where: { quoteId: quote.id }, data: { shared: false } });
    await tx.orderRequest.deleteMany({ where: { quoteId: quote.id } });
    const former = await tx.account.findUniqueOrThrow({ where: { id: quote.accountId } });
    draft.quote = await tx.quote.update({ where: { id: quote.id }, data: after });
    await record(
      tx,
      actor,
      { quoteId: quote.id, kind: "customerChanged", detail: former.name },
      now,
    );
  };
}
