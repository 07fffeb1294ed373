import type { Staff } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";
import { ConflictError, found, UserError } from "@/lib/formats/errors";
import { loadPriceBook } from "@/lib/desk/catalogue/pricing/load-book";
import { versionField } from "@/lib/platform/forms/state";
import { followArticles } from "@/lib/desk/quotes/drives/as-sold";
import {
  loadDraft,
  lockQuote,
  storeContent,
  type Change,
  type Draft,
} from "@/lib/desk/quotes/lines/draft";
import { loadDesigns } from "@/lib/desk/quotes/drives/drive-designs";
import { record, recordEdit } from "@/lib/desk/quotes/base/history";
import { isDraft } from "@/lib/desk/quotes/base/status";

/** A quote as someone saw it. Without `version`, the step applies to whatever the quote now is. */
export interface Seen {
  id: string;
  version?: number | undefined;
}

export async function lockSeen(tx: Transaction, { id, version }: Seen): Promise<Quote> {
  const quote = await lockQuote(tx, id);
  if (version !== undefined && version !== quote.version) {
    throw new UserError("quotes.error.changed");
  }
  return quote;
}

export async function lockDraft(tx: Transaction, { id, version }: Seen): Promise<Quote> {
  const quote = await lockQuote(tx, id);
  if (!isDraft(quote.status)) throw new UserError("quotes.error.frozen");
  if (version !== undefined && version !== quote.version) {
    const { user } = await tx.quoteEvent.findFirstOrThrow({
      where: { quoteId: id, kind: { not: "commented" } },
      select: { user: { select: { name: true } } },
      orderBy: { id: "desc" },
    });
    throw new ConflictError("quotes.error.conflict", found(user), versionField);
  }
  return quote;
}

/** Rates again each drive whose revision or articles the changes have touched. */
async function followChanges(draft: Draft, tx: Transaction): Promise<void> {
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

/** Stores the changed drives and lines, and returns the net total. */
export async function applyChanges(
  tx: Transaction,
  quote: Quote,
  changes: Change[],
  now: Date,
): Promise<string> {
  const draft = await loadDraft(tx, quote);
  for (const change of changes) await change(draft, tx, now);
  await followChanges(draft, tx);
  return storeContent(tx, quote.id, draft, draft.stored);
}

/** Applies the changes all together or not at all, and cancels an approval. Returns the new version. */
export function changeDraft(
  actor: Staff,
  seen: Seen,
  changes: Change[],
  now = new Date(),
): Promise<number> {
  return db.$transaction(async (tx) => {
    const quote = await lockDraft(tx, seen);
    const netTotal = await applyChanges(tx, quote, changes, now);
    const version = quote.version + 1;
    await tx.quote.update({
      where: { id: quote.id },
      data: { netTotal, version, status: "draft", approvedAt: null, updatedAt: now },
    });
    await recordEdit(tx, actor, quote.id, now);
    if (quote.approvedAt || quote.status === "awaitingApproval") {
      await record(tx, actor, { quoteId: quote.id, kind: "approvalCancelled" }, now);
    }
    return version;
  });
}
