import type { MachineBrief } from "@/lib/desk/machines/list-machines";
import { dueMachines, hungryMachines } from "./machines";
import type { Customer, Staff } from "@/lib/platform/auth/actor";
import { coveredBy } from "@/lib/desk/users/stand-in";
import { Prisma } from "@/lib/platform/database/generated/client";
import { readLists } from "@/lib/platform/database/lists";
import { designBrief, listLength, quoteBrief, type DesignBrief, type QuoteBrief } from "./briefs";
import { dueCalls, type Call } from "./calls";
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

/** A request for articles, or for other quantities. */
export interface OrderNote {
  /** Of the draft prepared from it, or for a customer of the revision that they answered. Null when they have none. */
  quoteId: string | null;
  number: string | null;
  accountName: string;
  authorName: string;
  text: string;
  createdAt: string;
}

export interface MachinesToDo {
  due: MachineBrief[];
  hungry: MachineBrief[];
}

export interface StaffToDo extends MachinesToDo {
  questions: QuestionNote[];
  requests: (RequestNote | OrderNote)[];
  comments: DesignNote[];
  /** Their own, which a manager has approved and nobody has sent yet. */
  approved: QuoteBrief[];
  drafts: QuoteBrief[];
  calls: Call[];
  /** A manager's are everyone's; a salesperson's are their own, waiting for a manager. */
  approvals: QuoteBrief[];
  answered: QuoteBrief[];
}

export interface CustomerToDo extends MachinesToDo {
  /** To their own questions on quotes. */
  replies: QuestionNote[];
  toAnswer: QuoteBrief[];
  designs: DesignBrief[];
  requests: (RequestNote | OrderNote)[];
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

/** The oldest first. */
function orderRequests(quoteId: Prisma.Sql, where: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`
    SELECT ${quoteId} AS "quoteId", q.number, n.name AS "authorName", left(n.summary, 300) AS text, n."createdAt",
      (SELECT name FROM "Account" WHERE id = q."accountId") AS "accountName"
    FROM "OrderRequest" n JOIN "Quote" q ON q.id = n."quoteId"
    WHERE ${where} ORDER BY n."createdAt" LIMIT ${requestLength + 1}`;
}

type Asked = Pick<StaffToDo, "requests"> & { orderRequests: OrderNote[] };

/** Requests for designs and for articles make one list. */
function withAllRequests<Lists extends Asked>({
  orderRequests,
  ...lists
}: Lists): Omit<Lists, "orderRequests"> {
  const requests = [...lists.requests, ...orderRequests];
  return {
    ...lists,
    requests: requests.sort((a, b) => Date.parse(a.createdAt) - Date.parse(b.createdAt)),
  };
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
const answeredRevision = Prisma.sql`(SELECT id FROM "Quote"
  WHERE "threadId" = q."threadId" AND "sentAt" IS NOT NULL ORDER BY revision DESC LIMIT 1)`;
const latest = Prisma.sql`q."updatedAt" DESC`;
const soonest = Prisma.sql`q."validUntil"`;
const answered = Prisma.sql`q.status IN ('accepted', 'declined')`;

/** Their own work includes that of the colleagues whom they stand in for. */
export async function staffToDo(actor: Staff, today: string): Promise<StaffToDo> {
  const people = Prisma.join(
    [actor.id, ...(await coveredBy(actor))].map((id) => Prisma.sql`${id}::uuid`),
  );
  const own = Prisma.sql`q."ownerId" IN (${people})`;
  const machines =
    actor.role === "manager"
      ? Prisma.sql`true`
      : Prisma.sql`(SELECT "salespersonId" FROM "Account" WHERE id = m."accountId") IN (${people})`;
  const unasked = Prisma.sql`NOT EXISTS (SELECT FROM "OrderRequest" WHERE "quoteId" = q.id)`;
  const ownDraft = Prisma.sql`q.status = 'draft' AND ${own}`;
  const watched = actor.role === "manager" ? Prisma.sql`true` : own;
  const lists = await readLists<StaffToDo & Asked>({
    questions: waitingQuestions(watched),
    requests: requests(Prisma.sql`true`),
    comments: lastComments(byCustomer),
    approved: quotes(today, Prisma.sql`${ownDraft} AND q."approvedAt" IS NOT NULL`, latest),
    drafts: quotes(
      today,
      Prisma.sql`${ownDraft} AND q."approvedAt" IS NULL AND ${unasked}`,
      latest,
    ),
    due: dueMachines(today, machines),
    hungry: hungryMachines(today, machines),
    calls: dueCalls(today, watched),
    orderRequests: orderRequests(Prisma.sql`q.id`, Prisma.sql`true`),
    approvals: quotes(
      today,
      Prisma.sql`q.status = 'awaitingApproval' AND ${watched}`,
      Prisma.sql`q."updatedAt"`,
    ),
    answered: quotes(today, Prisma.sql`${answered} AND ${watched}`, latest),
  });
  return withAllRequests(lists);
}

export async function customerToDo(
  { id, accountId }: Customer,
  today: string,
): Promise<CustomerToDo> {
  const ownQuote = Prisma.sql`q."accountId" = ${accountId}::uuid`;
  const machines = Prisma.sql`m."accountId" = ${accountId}::uuid`;
  const ownDesign = Prisma.sql`d."accountId" = ${accountId}::uuid`;
  const open = Prisma.sql`q.status = 'sent' AND q."validUntil" >= ${today}::date`;
  const lists = await readLists<CustomerToDo & Asked>({
    replies: recentReplies(id, ownQuote, commentDays),
    toAnswer: quotes(today, Prisma.sql`${open} AND ${ownQuote}`, soonest),
    designs: Prisma.sql`SELECT ${designBrief} FROM "Design" d
      WHERE ${ownDesign} AND d."archivedAt" IS NULL ORDER BY d."updatedAt" DESC ${limit}`,
    due: dueMachines(today, machines),
    hungry: hungryMachines(today, machines),
    requests: requests(ownDesign),
    orderRequests: orderRequests(answeredRevision, ownQuote),
    comments: lastComments(Prisma.sql`${ownDesign} AND NOT ${byCustomer}`),
    answered: quotes(today, Prisma.sql`${answered} AND ${ownQuote}`, latest),
  });
  return withAllRequests(lists);
}
