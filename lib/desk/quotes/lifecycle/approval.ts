import type { Manager, Staff } from "@/lib/platform/auth/actor";
import { getCompany } from "@/lib/desk/company/company";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";
import { UserError } from "@/lib/formats/errors";
import { lockDraft, type Seen } from "@/lib/desk/quotes/editing/change-draft";
import { loadDraft } from "@/lib/desk/quotes/lines/draft";
import { tellOfQuote } from "@/lib/desk/quotes/delivery/staff-mail";
import { managerIds } from "@/lib/desk/users/notify";
import { record } from "@/lib/desk/quotes/base/history";
import { needsApproval } from "@/lib/desk/quotes/lines/approval-rule";

async function lastAsker(tx: Transaction, quoteId: string): Promise<string[]> {
  const asked = await tx.quoteEvent.findFirst({
    where: { quoteId, kind: "approvalAsked" },
    orderBy: { id: "desc" },
  });
  return asked?.userId ? [asked.userId] : [];
}

async function moveTo(
  tx: Transaction,
  actor: Staff,
  event: {
    quoteId: string;
    kind: "approvalAsked" | "approved" | "approvalRefused";
    detail: string;
  },
  now: Date,
): Promise<void> {
  const { quoteId, kind, detail } = event;
  const { ownerId } = await tx.quote.update({
    where: { id: quoteId },
    data: {
      status: kind === "approvalAsked" ? "awaitingApproval" : "draft",
      approvedAt: kind === "approved" ? now : null,
      version: { increment: 1 },
      updatedAt: now,
    },
  });
  await record(tx, actor, event, now);
  const to =
    kind === "approvalAsked" ? await managerIds(tx) : [ownerId, ...(await lastAsker(tx, quoteId))];
  const news = { name: actor.name, detail, to, except: actor.id, replyTo: actor.email };
  await tellOfQuote(tx, quoteId, kind, news, now);
}

async function checkNeeded(tx: Transaction, quote: Quote, now: Date): Promise<void> {
  if (quote.approvedAt || !needsApproval(await loadDraft(tx, quote), await getCompany(tx), now)) {
    throw new UserError("quotes.error.noApprovalNeeded");
  }
}

export function askApproval(
  actor: Staff,
  seen: Seen,
  comment = "",
  now = new Date(),
): Promise<void> {
  return db.$transaction(async (tx) => {
    await checkNeeded(tx, await lockDraft(tx, seen), now);
    await moveTo(tx, actor, { quoteId: seen.id, kind: "approvalAsked", detail: comment }, now);
  });
}

/** Approves the version that the manager read, and no later one. */
export function approveQuote(
  actor: Manager,
  seen: Seen,
  comment = "",
  now = new Date(),
): Promise<void> {
  return db.$transaction(async (tx) => {
    await lockDraft(tx, seen);
    await moveTo(tx, actor, { quoteId: seen.id, kind: "approved", detail: comment }, now);
  });
}

export function refuseApproval(
  actor: Manager,
  seen: Seen,
  reason: string,
  now = new Date(),
): Promise<void> {
  return db.$transaction(async (tx) => {
    await lockDraft(tx, seen);
    await moveTo(tx, actor, { quoteId: seen.id, kind: "approvalRefused", detail: reason }, now);
  });
}
