import { Prisma } from "@/lib/platform/database/generated/client";
import { shownStatusSql, type ShownStatus } from "@/lib/desk/quotes/base/status";

/** A list shows this many; one more is read, to know whether there are others. */
export const listLength = 5;

/** Enough of a quote for one row of a short list. */
export interface QuoteBrief {
  id: string;
  number: string | null;
  title: string;
  status: ShownStatus;
  accountName: string;
  net: string;
  validUntil: string | null;
  updatedAt: string;
}

export interface DesignBrief {
  id: string;
  name: string;
  accountName: string;
  partCodes: string[];
  archived: boolean;
}

/** The columns of a QuoteBrief, from `"Quote" q`. Subqueries are quicker to plan than joins. */
export function quoteBrief(today: string): Prisma.Sql {
  return Prisma.sql`q.id, q.number, q.title, q."netTotal"::text AS net, q."validUntil", q."updatedAt",
    ${shownStatusSql(today)} AS status,
    (SELECT name FROM "Account" WHERE id = q."accountId") AS "accountName"`;
}

/** The columns of a DesignBrief, from `"Design" d`. */
export const designBrief = Prisma.sql`d.id, d.name, d."partCodes", d."archivedAt" IS NOT NULL AS archived,
  (SELECT name FROM "Account" WHERE id = d."accountId") AS "accountName"`;
