import { z } from "zod";
import { findAccount } from "@/lib/desk/accounts/choose-account";
import type { Manager } from "@/lib/platform/auth/actor";
import { Prisma } from "@/lib/platform/database/generated/client";
import * as field from "@/lib/platform/forms/fields";

export const sources = ["waiting", "accepted", "open", "designs"] as const;
export const groupings = ["lines", "totals"] as const;

/** The fields of the export form. All of them empty ask for the orders not yet exported. */
export const selectionSchema = z
  .object({
    source: field.optional(field.choice(sources), "waiting"),
    grouping: field.optional(field.choice(groupings), "lines"),
    from: field.optional(field.day, undefined),
    to: field.optional(field.day, undefined),
    account: field.optional(field.text(500), undefined),
    salesperson: field.optional(field.id, undefined),
  })
  .superRefine(({ from, to }, context) => {
    if (from && to && to < from) field.refuse(context, { key: "orders.backwards" }, "to");
  });

export interface Selection {
  source: (typeof sources)[number];
  grouping: (typeof groupings)[number];
  /** Days in the company's time zone, both included. */
  from?: string;
  to?: string;
  accountId?: string;
  salespersonId?: string;
}

export async function readSelection(
  actor: Manager,
  { account, salesperson, ...rest }: z.output<typeof selectionSchema>,
): Promise<Selection> {
  const accountId = account && (await findAccount(actor, account));
  return { ...rest, accountId, salespersonId: salesperson };
}

export function isOrders({ source }: Pick<Selection, "source">): boolean {
  return source === "waiting" || source === "accepted";
}

/** Sales administration and purchasing each have their own "not yet exported". */
export function markColumn({ grouping }: Selection): Prisma.Sql {
  return grouping === "lines" ? Prisma.sql`"batchId"` : Prisma.sql`"totalId"`;
}

interface Source {
  tables: Prisma.Sql;
  wanted: Prisma.Sql;
  at: Prisma.Sql;
  /** Records that are selected besides, whatever the period. */
  cancelled?: Prisma.Sql;
}

/** An order that purchasing still counts, though it was cancelled or its revision came to nothing. */
function toTakeBack(today: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`NOT o.standing AND o."totalId" IS NOT NULL AND o."takenBackId" IS NULL AND EXISTS (
    SELECT FROM "Quote" since WHERE since."threadId" = r."threadId" AND since.revision >= r.revision
      AND (coalesce(since."formerStatus", since.status) IN ('withdrawn', 'declined')
        OR since.status = 'sent' AND since."validUntil" < ${today}))`;
}

function sourceOf(selection: Selection, timeZone: string): Source {
  const today = Prisma.sql`(now() AT TIME ZONE ${timeZone})::date`;
  if (selection.source === "designs") {
    return {
      tables: Prisma.sql`"Design" r`,
      wanted: Prisma.sql`r."archivedAt" IS NULL`,
      at: Prisma.sql`r."updatedAt"`,
    };
  }
  if (selection.source === "open") {
    return {
      tables: Prisma.sql`"Quote" r`,
      wanted: Prisma.sql`r.status = 'sent' AND r."validUntil" >= ${today}`,
      at: Prisma.sql`r."sentAt"`,
    };
  }
  const waiting = selection.source === "waiting";
  const unmarked = Prisma.sql`AND o.${markColumn(selection)} IS NULL`;
  return {
    tables: Prisma.sql`"Order" o JOIN "Quote" r ON r.id = o."quoteId"`,
    // The status too: it is what PostgreSQL checks again after waiting for a revision's lock.
    wanted: Prisma.sql`o.standing AND r.status = 'accepted' ${waiting ? unmarked : Prisma.empty}`,
    at: Prisma.sql`o."acceptedAt"`,
    cancelled: waiting && selection.grouping === "totals" ? toTakeBack(today) : undefined,
  };
}

/**
 * The selected quotes or designs, oldest first, in the same columns. The preview and the batch both
 * read this query, so they cannot disagree. The record's table has the alias `r`.
 */
export function selected(selection: Selection, timeZone: string): Prisma.Sql {
  const { source, from, to, accountId, salespersonId } = selection;
  const { tables, wanted, at, cancelled } = sourceOf(selection, timeZone);
  const design = source === "designs";
  const owner = design ? Prisma.sql`a."salespersonId"` : Prisma.sql`r."ownerId"`;
  const current = [
    wanted,
    from && Prisma.sql`${at} >= ${from}::date::timestamp AT TIME ZONE ${timeZone}`,
    to && Prisma.sql`${at} < (${to}::date + 1)::timestamp AT TIME ZONE ${timeZone}`,
  ].filter(Boolean);
  const conditions = [
    Prisma.sql`(${Prisma.join(current, " AND ")} OR ${cancelled ?? Prisma.sql`false`})`,
    accountId && Prisma.sql`r."accountId" = ${accountId}::uuid`,
    salespersonId && Prisma.sql`${owner} = ${salespersonId}::uuid`,
  ].filter(Boolean);
  const columns = design
    ? Prisma.sql`'' AS number, r.name AS title, '' AS "orderReference", NULL::text AS net`
    : Prisma.sql`r.number, r.title, r."orderReference", r."netTotal"::text AS net`;
  return Prisma.sql`
    SELECT r.id, r.revision, ${columns}, ${at} AS at,
      to_char(${at} AT TIME ZONE ${timeZone}, 'YYYY-MM-DD') AS day,
      a.name AS "customerName", coalesce(a.reference, '') AS "customerNumber",
      coalesce(u.name, '') AS salesperson, ${cancelled ? Prisma.sql`NOT o.standing` : Prisma.sql`false`} AS cancelled
    FROM ${tables} JOIN "Account" a ON a.id = r."accountId" LEFT JOIN "User" u ON u.id = ${owner}
    WHERE ${Prisma.join(conditions, " AND ")}
    ORDER BY ${at}, r.id`;
}
