import type { Staff } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";
import { UserError } from "@/lib/formats/errors";
import { loadPriceBook } from "@/lib/desk/catalogue/pricing/load-book";
import { followArticles } from "@/lib/desk/quotes/drives/as-sold";
import {
  loadContent,
  toDraft,
  lockQuote,
  storeContent,
  type Change,
  type Draft,
} from "@/lib/desk/quotes/lines/draft";
import { summaryOf } from "@/lib/desk/quotes/lines/summary";
import { loadDesigns } from "@/lib/desk/quotes/drives/drive-designs";
import { record, recordEdit } from "@/lib/desk/quotes/base/history";
import { isDraft } from "@/lib/desk/quotes/base/status";

/** A quote as someone saw it. Without `version`, the step applies to whatever the quote now is. */
export interface Seen {
  id: string;
  version?: number | undefined;
}

function checkVersion(quote: Quote, version: Seen["version"]): void {
  if (version !== undefined && version !== quote.version)
    throw new UserError("quotes.error.changed");
}

export async function lockSeen(tx: Transaction, { id, version }: Seen): Promise<Quote> {
  const quote = await lockQuote(tx, id);
  checkVersion(quote, version);
  return quote;
}

export async function lockDraft(tx: Transaction, { id, version }: Seen): Promise<Quote> {
  const quote = await lockQuote(tx, id);
  if (!isDraft(quote.status)) throw new UserError("quotes.error.frozen");
  checkVersion(quote, version);
  return quote;
}

/** Rates again each drive whose revision or articles the changes have touched. */
export async function followChanges(draft: Draft, tx: Transaction): Promise<void> {
  const was = new Map(draft.stored.lines.map((line) => [line.id, line]));
  const swapped = draft.lines.filter(({ id, articleId, brand }) => {
    const before = was.get(id);
    return before?.articleId !== articleId || before.brand !== brand;
  });
  const stored = new Set(draft.stored.drives.map(({ id }) => id));
  const touched = new Set(swapped.map(({ driveId }) => driveId));
  const drives = await loadDesigns(
    tx,
    draft.drives.filter(({ id }) => stored.has(id) && touched.has(id)),
  );
  if (drives.length === 0) return;
  const lines = draft.lines.filter(({ driveId }) => touched.has(driveId));
  const book = await loadPriceBook(draft.quote.accountId, lines, tx);
  const snapshots = new Map(drives.map(({ id, snapshot }) => [id, snapshot]));
  await followArticles(draft, snapshots, draft.quote, book, tx);
}

/** A quantity that has crossed a break is measured from today's price for it. */
async function followBreaks({ quote, lines, stored }: Draft, tx: Transaction): Promise<void> {
  const quantities = new Map(stored.lines.map(({ id, quantity }) => [id, quantity]));
  const changed = lines.filter(
    ({ id, code, quantity }) => code && quantity !== (quantities.get(id) ?? quantity),
  );
  if (changed.length === 0) return;
  const book = await loadPriceBook(quote.accountId, changed, tx);
  for (const line of changed) {
    const { referencePrice } = book.offer(line, line.quantity);
    if (referencePrice !== book.offer(line, quantities.get(line.id)!).referencePrice)
      line.referencePrice = referencePrice;
  }
}

/** Stores the changed drives and lines, and the quote's own figures. `more` is written with those. */
export async function applyChanges(
  tx: Transaction,
  draft: Draft,
  changes: Change[],
  now: Date,
  more: Partial<Pick<Quote, "version" | "status" | "approvedAt">> = {},
): Promise<void> {
  for (const change of changes) await change(draft, tx, now);
  await followChanges(draft, tx);
  await followBreaks(draft, tx);
  const { id, untitled } = draft.quote;
  const netTotal = await storeContent(tx, id, draft, draft.stored);
  const title = untitled ? summaryOf(draft) : undefined;
  draft.quote = await tx.quote.update({
    where: { id },
    data: { ...more, netTotal, title, updatedAt: now },
  });
}

/** Applies the changes all together or not at all, and cancels an approval. Returns the draft as it is now. */
export function changeDraft(
  actor: Staff,
  seen: Seen,
  changes: Change[],
  now = new Date(),
): Promise<Draft> {
  return db.$transaction(async (tx) => {
    const quote = await lockDraft(tx, seen);
    const draft = toDraft(quote, await loadContent(tx, quote.id));
    await applyChanges(tx, draft, changes, now, {
      version: quote.version + 1,
      status: "draft",
      approvedAt: null,
    });
    await recordEdit(tx, actor, quote.id, now);
    if (quote.approvedAt || quote.status === "awaitingApproval") {
      await record(tx, actor, { quoteId: quote.id, kind: "approvalCancelled" }, now);
    }
    return draft;
  });
}
