import type { Customer, Staff } from "@/lib/platform/auth/actor";
import { Prisma } from "@/lib/platform/database/generated/client";
import { readLists } from "@/lib/platform/database/lists";
import { designBrief, listLength, quoteBrief, type DesignBrief, type QuoteBrief } from "./briefs";
import { recentReplies, waitingQuestions, type QuestionNote } from "./questions";

export const soonDays = 7;
const commentDays = 14;

export interface DesignNote {
  id: string;
  designId: string;
  designName: string;
  accountName: string;
  authorName: string;
  text: string;
  createdAt: string;
}

export interface RequestNote extends DesignNote {
  quantity: number;
}

export interface StaffToDo {
  questions: QuestionNote[];
  requests: RequestNote[];
  comments: DesignNote[];
  /** Their own, which a manager has approved and nobody has sent yet. */
  approved: QuoteBrief[];
  drafts: QuoteBrief[];
  expiring: QuoteBrief[];
  /** A manager's are everyone's; a salesperson's are their own, waiting for a manager. */
  approvals: QuoteBrief[];
  answered: QuoteBrief[];
}

export interface CustomerToDo {
  /** To their own questions on quotes. */
  replies: QuestionNote[];
  toAnswer: QuoteBrief[];
  designs: DesignBrief[];
  requests: RequestNote[];
  comments: DesignNote[];
  answered: QuoteBrief[];
}

const limit = Prisma.raw(`LIMIT ${listLength + 1}`);
/** Requests have no list page of their own, so the home page shows more of them. */
export const requestLength = 10;

function quotes(today: string, where: Prisma.Sql, order: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`SELECT ${quoteBrief(today)} FROM "Quote" q WHERE ${where} ORDER BY ${order} ${limit}`;
}

const note = Prisma.sql`n.id, n."designId", n."createdAt", d.name AS "designName",
  (SELECT name FROM "Account" WHERE id = d."accountId") AS "accountName",
  (SELECT name FROM "User" WHERE id = n."authorId") AS "authorName"`;

function requests(where: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`
    SELECT ${note}, left(n.message, 300) AS text, n.quantity
    FROM "QuoteRequest" n JOIN "Design" d ON d.id = n."designId"
    WHERE n."closedAt" IS NULL AND ${where} ORDER BY n."closedAt", n."createdAt" LIMIT ${requestLength + 1}`;
}

/** Recent comments that are the last word on their design: a reply takes one off the list. */
function lastComments(where: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`
    SELECT ${note}, left(n.text, 300) AS text
    FROM "Comment" n JOIN "Design" d ON d.id = n."designId"
    WHERE n."createdAt" > now() - ${commentDays}::int * interval '1 day' AND ${where}
      AND n."createdAt" = (SELECT max("createdAt") FROM "Comment" WHERE "designId" = n."designId")
    ORDER BY n."createdAt" DESC ${limit}`;
}

const byCustomer = Prisma.sql`(SELECT role = 'customer' FROM "User" WHERE id = n."authorId")`;
const latest = Prisma.sql`q."updatedAt" DESC`;
const soonest = Prisma.sql`q."validUntil"`;
const answered = Prisma.sql`q.status IN ('accepted', 'declined')`;

export function staffToDo(actor: Staff, today: string): Promise<StaffToDo> {
  const own = Prisma.sql`q."ownerId" = ${actor.id}::uuid`;
  const ownDraft = Prisma.sql`q.status = 'draft' AND ${own}`;
  const watched = actor.role === "manager" ? Prisma.sql`true` : own;
  const soon = Prisma.sql`q."validUntil" BETWEEN ${today}::date AND ${today}::date + ${soonDays}::int`;
  return readLists<StaffToDo>({
    questions: waitingQuestions(watched),
    requests: requests(Prisma.sql`true`),
    comments: lastComments(byCustomer),
    approved: quotes(today, Prisma.sql`${ownDraft} AND q."approvedAt" IS NOT NULL`, latest),
    drafts: quotes(today, Prisma.sql`${ownDraft} AND q."approvedAt" IS NULL`, latest),
    expiring: quotes(today, Prisma.sql`q.status = 'sent' AND ${soon} AND ${watched}`, soonest),
    approvals: quotes(
      today,
      Prisma.sql`q.status = 'awaitingApproval' AND ${watched}`,
      Prisma.sql`q."updatedAt"`,
    ),
    answered: quotes(today, Prisma.sql`${answered} AND ${watched}`, latest),
  });
}

export function customerToDo({ id, accountId }: Customer, today: string): Promise<CustomerToDo> {
  const ownQuote = Prisma.sql`q."accountId" = ${accountId}::uuid`;
  const ownDesign = Prisma.sql`d."accountId" = ${accountId}::uuid`;
  const open = Prisma.sql`q.status = 'sent' AND q."validUntil" >= ${today}::date`;
  return readLists<CustomerToDo>({
    replies: recentReplies(id, ownQuote, commentDays),
    toAnswer: quotes(today, Prisma.sql`${open} AND ${ownQuote}`, soonest),
    designs: Prisma.sql`SELECT ${designBrief} FROM "Design" d
      WHERE ${ownDesign} AND d."archivedAt" IS NULL ORDER BY d."updatedAt" DESC ${limit}`,
    requests: requests(ownDesign),
    comments: lastComments(Prisma.sql`${ownDesign} AND NOT ${byCustomer}`),
    answered: quotes(today, Prisma.sql`${answered} AND ${ownQuote}`, latest),
  });
}
