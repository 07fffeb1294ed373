import { cache } from "react";
import type { Actor, Staff } from "@/lib/platform/auth/actor";
import { getCompany } from "@/lib/desk/company/company";
import { db } from "@/lib/platform/database/client";
import type { Mail, Quote } from "@/lib/platform/database/generated/client";
import { found } from "@/lib/formats/errors";
import { dayIn } from "@/lib/formats/days";
import { exportBatchOf } from "./exported";
import { getHistory, type HistoryEntry } from "./history";
import { toLine } from "./lines";
import { marginOf, type Margin } from "./review";
import { quoteScope, shownStatus, type ShownStatus } from "./status";

type Shared =
  | "id"
  | "number"
  | "revision"
  | "version"
  | "title"
  | "accountId"
  | "decidedAt"
  | "orderReference"
  | "declineReason"
  | "choices";

/** Where a quote stands. Safe for its customer to read. */
export interface QuoteOverview extends Pick<Quote, Shared> {
  status: ShownStatus;
  accountName: string;
  /** Those that the actor may see, this one included, the first first. */
  revisions: { id: string; revision: number; status: ShownStatus }[];
  history: HistoryEntry[];
}

/** Read once while a page renders; anywhere else, at each call. */
export const visibleQuote = cache(async (actor: Actor, id: string): Promise<Quote> =>
  found(await db.quote.findUnique({ where: { id, ...quoteScope(actor) } })),
);

export async function getQuote(actor: Actor, id: string, now = new Date()): Promise<QuoteOverview> {
  const quote = await visibleQuote(actor, id);
  const { threadId, number, revision, version, title, accountId } = quote;
  const { decidedAt, orderReference, declineReason, choices } = quote;
  const [company, account, revisions] = await Promise.all([
    getCompany(),
    db.account.findUniqueOrThrow({ where: { id: accountId }, select: { name: true } }),
    db.quote.findMany({
      where: { threadId, ...quoteScope(actor) },
      select: { id: true, revision: true, status: true, validUntil: true },
      orderBy: { revision: "asc" },
    }),
  ]);
  const history = await getHistory(
    actor,
    revisions.map((one) => one.id),
  );
  const today = dayIn(company.timeZone, now);
  return {
    ...{ id, number, revision, version, title, accountId },
    ...{ decidedAt, orderReference, declineReason, choices, history },
    status: shownStatus(quote, today),
    accountName: account.name,
    revisions: revisions.map((one) => ({
      id: one.id,
      revision: one.revision,
      status: shownStatus(one, today),
    })),
  };
}

/** What only staff see beside a sent quote. */
export interface FollowUp {
  internalNote: string;
  /** At the costs of the day it was sent. */
  margin: Margin | null;
  exportBatch: number | null;
  mails: Omit<Mail, "sealedBody">[];
}

export async function getFollowUp(actor: Staff, id: string): Promise<FollowUp> {
  const quote = await visibleQuote(actor, id);
  const where = { quoteId: id };
  const [lines, mails, exportBatch] = await Promise.all([
    db.quoteLine.findMany({ where }),
    db.mail.findMany({
      where,
      omit: { sealedBody: true },
      orderBy: { createdAt: "desc" },
      take: 10,
    }),
    quote.decidedAt && exportBatchOf(db, id),
  ]);
  const margin = marginOf(lines.filter(({ counted }) => counted).map(toLine));
  return { internalNote: quote.internalNote, margin, exportBatch, mails };
}
