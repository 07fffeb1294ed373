import { cache } from "react";
import type { Actor, Staff } from "@/lib/platform/auth/actor";
import { getCompany } from "@/lib/desk/company/company";
import { db } from "@/lib/platform/database/client";
import { Prisma, type Mail, type Quote } from "@/lib/platform/database/generated/client";
import { readLists } from "@/lib/platform/database/lists";
import { found } from "@/lib/formats/errors";
import { dayIn } from "@/lib/formats/days";
import { linesSql } from "@/lib/desk/quotes/lines/draft";
import {
  messagesSql,
  toMessage,
  type CustomerMessage,
  type MessageRow,
} from "@/lib/desk/quotes/requests/messages";
import { exportBatchOf } from "@/lib/desk/quotes/base/exported";
import { historySql, type HistoryEntry } from "@/lib/desk/quotes/base/history";
import { withNet, type Line } from "@/lib/desk/quotes/lines/lines";
import { marginOf, type Margin } from "@/lib/desk/quotes/lines/margin";
import {
  quoteScope,
  quoteScopeSql,
  shownStatus,
  shownStatusSql,
  type ShownStatus,
} from "@/lib/desk/quotes/base/status";

type Shared =
  | "id"
  | "number"
  | "revision"
  | "version"
  | "title"
  | "untitled"
  | "accountId"
  | "decidedAt"
  | "orderReference"
  | "declineReason"
  | "choices"
  | "quantities";

/** Where a quote stands. Safe for its customer to read. */
export interface QuoteOverview extends Pick<Quote, Shared> {
  status: ShownStatus;
  accountName: string;
  owner: { name: string; email: string };
  /** Those that the actor may see, this one included, the first first. */
  revisions: { id: string; revision: number; status: ShownStatus }[];
  history: HistoryEntry[];
}

type Surroundings = Pick<QuoteOverview, "revisions" | "history"> & {
  account: [{ name: string }];
  owner: [QuoteOverview["owner"]];
};

/** Read once while a page renders; anywhere else, at each call. */
export const visibleQuote = cache(async (actor: Actor, id: string): Promise<Quote> =>
  found(await db.quote.findUnique({ where: { id, ...quoteScope(actor) } })),
);

export async function getQuote(actor: Actor, id: string, now = new Date()): Promise<QuoteOverview> {
  const quote = await visibleQuote(actor, id);
  const { threadId, number, revision, version, title, untitled, accountId } = quote;
  const { decidedAt, orderReference, declineReason, choices, quantities } = quote;
  const today = dayIn((await getCompany()).timeZone, now);
  const thread = Prisma.sql`FROM "Quote" q WHERE "threadId" = ${threadId}::uuid AND ${quoteScopeSql(actor)}`;
  const { account, owner, revisions, history } = await readLists<Surroundings>({
    account: Prisma.sql`SELECT name FROM "Account" WHERE id = ${accountId}::uuid`,
    owner: Prisma.sql`SELECT name, email FROM "User" WHERE id = ${quote.ownerId}::uuid`,
    revisions: Prisma.sql`SELECT id, revision, ${shownStatusSql(today)} AS status ${thread} ORDER BY revision`,
    history: historySql(actor, Prisma.sql`SELECT id ${thread}`),
  });
  return {
    ...{ id, number, revision, version, title, untitled, accountId },
    ...{ decidedAt, orderReference, declineReason, choices, quantities, revisions, history },
    status: shownStatus(quote, today),
    accountName: account[0].name,
    owner: owner[0],
  };
}

/** What only staff see beside a sent quote. */
export interface Internals extends Pick<
  Quote,
  "internalNote" | "lostReason" | "followUpOn" | "remindedAt"
> {
  /** At the costs of the day it was sent. */
  margin: Margin | null;
  exportBatch: number | null;
  mails: Omit<Mail, "sealedBody">[];
  messages: CustomerMessage[];
}

export async function getInternals(actor: Staff, id: string): Promise<Internals> {
  const quote = await visibleQuote(actor, id);
  const [{ lines, messages }, mails, exportBatch] = await Promise.all([
    readLists<{ lines: Line[]; messages: MessageRow[] }>({
      lines: linesSql(id),
      messages: messagesSql(quote.threadId),
    }),
    db.mail.findMany({
      where: { quoteId: id },
      omit: { sealedBody: true },
      orderBy: { createdAt: "desc" },
      take: 10,
    }),
    quote.decidedAt && exportBatchOf(db, id),
  ]);
  const margin = marginOf(lines.filter(({ counted }) => counted).map(withNet));
  const { internalNote, lostReason, followUpOn, remindedAt } = quote;
  return {
    ...{ internalNote, lostReason, followUpOn, remindedAt },
    margin,
    exportBatch,
    mails,
    messages: messages.map(toMessage),
  };
}
