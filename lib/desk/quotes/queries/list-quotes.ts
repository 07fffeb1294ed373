import type { Actor, Staff } from "@/lib/platform/auth/actor";
import { getCompany } from "@/lib/desk/company/company";
import { db } from "@/lib/platform/database/client";
import { Prisma, type Quote } from "@/lib/platform/database/generated/client";
import { allOf } from "@/lib/platform/database/lists";
import { pagedSql } from "@/lib/platform/database/paged-sql";
import type { ListQuery, Page } from "@/lib/platform/database/paging";
import { matchingSql } from "@/lib/platform/database/search";
import { day } from "@/lib/platform/forms/fields";
import { addDays, dayIn } from "@/lib/formats/days";
import type { Query } from "@/lib/formats/url";
import {
  inStatusSql,
  quoteScopeSql,
  shownStatusSql,
  type ShownStatus,
} from "@/lib/desk/quotes/base/status";

export interface QuoteRow extends Pick<
  Quote,
  "id" | "number" | "revision" | "title" | "accountId"
> {
  status: ShownStatus;
  accountName: string;
  ownerName: string;
  netTotal: string;
  validUntil: string | null;
  sentAt: string | null;
  updatedAt: string;
}

/** A first and a last day, both included. Either end may be open. */
export interface Days {
  from?: string | undefined;
  to?: string | undefined;
}

/** From an address. What is not a day is ignored, and days in the wrong order are swapped. */
export function readDays(query: Query): Days {
  const [from, to] = [query.from, query.to].map((text) => day.safeParse(text).data);
  return from && to && from > to ? { from: to, to: from } : { from, to };
}

/** That an instant falls on those days in a time zone, as a condition that an index can serve. */
export function onDaysSql(
  column: "sentAt" | "decidedAt",
  days: Days,
  timeZone: string,
): Prisma.Sql {
  const instant = Prisma.raw(`"${column}"`);
  const startOf = (one: string): Prisma.Sql =>
    Prisma.sql`(${one}::timestamp AT TIME ZONE ${timeZone})`;
  return allOf([
    days.from && Prisma.sql`${instant} >= ${startOf(days.from)}`,
    days.to && Prisma.sql`${instant} < ${startOf(addDays(days.to, 1))}`,
  ]);
}

export interface QuoteQuery extends ListQuery {
  /** `sent` leaves out the expired. */
  status?: ShownStatus | undefined;
  accountId?: string | undefined;
  salespersonId?: string | undefined;
  sent?: Days | undefined;
  /** Keeps only the quotes behind a figure of the reports. */
  counted?: Prisma.Sql | undefined;
}

/** The quotes that the actor may see, the last changed first; for a period, the last sent first. */
export async function listQuotes(
  actor: Actor,
  query: QuoteQuery,
  now = new Date(),
): Promise<Page<QuoteRow>> {
  const { accountId, salespersonId, status, sent = {}, counted } = query;
  const [company, words] = await Promise.all([getCompany(), matchingSql(query.q)]);
  const today = dayIn(company.timeZone, now);
  const where = allOf([
    quoteScopeSql(actor),
    accountId && Prisma.sql`"accountId" = ${accountId}::uuid`,
    salespersonId && Prisma.sql`"ownerId" = ${salespersonId}::uuid`,
    status && inStatusSql(status, today),
    onDaysSql("sentAt", sent, company.timeZone),
    counted,
    ...words,
  ]);
  const latest = Prisma.raw(sent.from || sent.to || counted ? '"sentAt"' : '"updatedAt"');
  return pagedSql(query, {
    columns: Prisma.sql`id, number, revision, title, "accountId", "netTotal"::text, "validUntil",
      "sentAt", "updatedAt", ${shownStatusSql(today)} AS status,
      (SELECT name FROM "Account" WHERE id = q."accountId") AS "accountName",
      (SELECT name FROM "User" WHERE id = q."ownerId") AS "ownerName"`,
    rows: Prisma.sql`SELECT * FROM "Quote" WHERE ${where} ORDER BY ${latest} DESC, id DESC`,
    alias: "q",
  });
}

/** The drafts that a design of this account can be added to. */
export function listDrafts(
  _actor: Staff,
  accountId: string,
): Promise<Pick<Quote, "id" | "title" | "updatedAt">[]> {
  return db.quote.findMany({
    where: { accountId, status: "draft" },
    select: { id: true, title: true, updatedAt: true },
    orderBy: { updatedAt: "desc" },
    take: 20,
  });
}

/** The actor's own latest drafts, which a search result can be put on. */
export function listOwnDrafts(
  actor: Staff,
): Promise<{ id: string; title: string; account: { name: string } }[]> {
  return db.quote.findMany({
    where: { ownerId: actor.id, status: "draft" },
    select: { id: true, title: true, account: { select: { name: true } } },
    orderBy: { updatedAt: "desc" },
    take: 10,
  });
}
