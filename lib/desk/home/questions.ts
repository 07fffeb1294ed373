import { Prisma } from "@/lib/platform/database/generated/client";

/** A question on a quote, or the reply to one. */
export interface QuestionNote {
  id: string;
  quoteId: string;
  number: string;
  title: string;
  accountName: string;
  authorName: string;
  text: string;
  createdAt: string;
}

export const questionsShown = 10;

const about = Prisma.sql`n.id, n."quoteId", q.number, q.title,
  (SELECT name FROM "Account" WHERE id = q."accountId") AS "accountName"
  FROM "Question" n JOIN "Quote" q ON q.id = n."quoteId"`;

/** The oldest first. `quotes` is a condition on `"Quote" q`. */
export function waitingQuestions(quotes: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`
    SELECT n.name AS "authorName", left(n.text, 300) AS text, n."askedAt" AS "createdAt", ${about}
    WHERE n."repliedAt" IS NULL AND ${quotes} ORDER BY n."askedAt" LIMIT ${questionsShown + 1}`;
}

export function recentReplies(askerId: string, quotes: Prisma.Sql, days: number): Prisma.Sql {
  return Prisma.sql`
    SELECT n."repliedBy" AS "authorName", left(n.reply, 300) AS text, n."repliedAt" AS "createdAt", ${about}
    WHERE n."askerId" = ${askerId}::uuid AND ${quotes}
      AND n."repliedAt" > now() - ${days}::int * interval '1 day'
    ORDER BY n."repliedAt" DESC LIMIT ${questionsShown}`;
}
