import { Prisma } from "@/lib/platform/database/generated/client";
import type { ShareGrouping } from "@/lib/platform/database/generated/enums";
import { Decimal } from "@/lib/formats/money/totals";
import { countedSql } from "./figures";
import type { Scope } from "./period";

export interface Amount {
  count: number;
  net: string;
}

/** The figures of some quotes, or of some of their lines. */
export interface Tally {
  quoted: Amount;
  won: Amount;
  lost: Amount;
  /** On what was won. Null when no line has a cost. */
  margin: string | null;
  /** The sales that the margin is on. */
  costed: string | null;
  /** Lines that were won and are left out of the margin, for want of a cost. */
  uncosted: number;
}

/** Medians, in days. */
export interface Times {
  daysToAnswer: number | null;
  daysToSend: number | null;
}

/** A salesperson's or a customer's, whose id is the key. */
export interface PartyTally extends Tally, Times {
  key: string;
  name: string;
}

/** A brand's or a family's, whose key is that of `QuoteShare`. */
export interface GroupTally extends Tally {
  key: string;
}

const parties = {
  salesperson: { column: Prisma.sql`"ownerId"`, table: Prisma.sql`"User"` },
  customer: { column: Prisma.sql`"accountId"`, table: Prisma.sql`"Account"` },
};
export type Party = keyof typeof parties;

/**
 * The shares of a period's quotes, whole and in a grouping, each with the figures that it counts in.
 * The queries below read them under the name `shares`.
 */
export function sharesSql(scope: Scope, grouping: ShareGrouping): Prisma.Sql {
  const { quoted, won, lost, answered } = countedSql(scope);
  // OFFSET 0 keeps each part whole: a quote's conditions are worked out once, and its shares looked up.
  return Prisma.sql`
    SELECT * FROM (
      SELECT id, "ownerId", "accountId", ${quoted} AS "isQuoted", ${won} AS "isWon", ${lost} AS "isLost",
        greatest("sentAt" - "createdAt", '0') AS "toSend",
        CASE WHEN ${answered} THEN "decidedAt" - "sentAt" END AS "toAnswer"
      FROM "Quote" WHERE ${quoted} OR ${won} OR ${lost} OFFSET 0) quote,
    LATERAL (
      SELECT "grouping", key, quoted, net, costed, margin, uncosted FROM "QuoteShare"
      WHERE "quoteId" = id AND "grouping" IN ('quote', ${grouping}::"ShareGrouping") OFFSET 0) share`;
}

const amountSql = (
  net: Prisma.Sql,
  counted: Prisma.Sql,
): Prisma.Sql => Prisma.sql`json_build_object(
  'count', count(${net}) FILTER (WHERE ${counted}),
  'net', coalesce(sum(${net}) FILTER (WHERE ${counted}), 0.00)::text)`;

const tallySql = Prisma.sql`
  ${amountSql(Prisma.sql`quoted`, Prisma.sql`"isQuoted"`)} AS quoted,
  ${amountSql(Prisma.sql`net`, Prisma.sql`"isWon"`)} AS won,
  ${amountSql(Prisma.sql`net`, Prisma.sql`"isLost"`)} AS lost,
  (sum(margin) FILTER (WHERE "isWon"))::text AS margin,
  (sum(costed) FILTER (WHERE "isWon"))::text AS costed,
  coalesce(sum(uncosted) FILTER (WHERE "isWon"), 0) AS uncosted`;

const largestFirst = Prisma.sql`
  sum(net) FILTER (WHERE "isWon") DESC NULLS LAST, sum(quoted) FILTER (WHERE "isQuoted") DESC NULLS LAST`;

const medianDays = (span: Prisma.Sql): Prisma.Sql =>
  Prisma.sql`percentile_cont(0.5) WITHIN GROUP (ORDER BY date_part('epoch', ${span}) / 86400)`;

const timesSql = Prisma.sql`${medianDays(Prisma.sql`"toAnswer"`)} AS "daysToAnswer",
  ${medianDays(Prisma.sql`"toSend"`)} FILTER (WHERE "isQuoted") AS "daysToSend"`;

/** One row, of `Tally` and `Times`. */
export const totalSql = Prisma.sql`SELECT ${tallySql}, ${timesSql} FROM shares WHERE "grouping" = 'quote'`;

/** At most `limit` salespeople or customers, those who won the most first. */
export function partiesSql(party: Party, limit: number): Prisma.Sql {
  const { column, table } = parties[party];
  // The first are picked beforehand, since medians for thousands of customers take long.
  return Prisma.sql`
    SELECT ${column} AS key, (SELECT name FROM ${table} WHERE id = ${column}), ${tallySql}, ${timesSql}
    FROM shares WHERE ${column} IN (
      SELECT ${column} FROM shares GROUP BY 1 ORDER BY ${largestFirst}, 1 LIMIT ${limit})
    GROUP BY ${column} ORDER BY ${largestFirst}, 1`;
}

/** The same for brands or families, whatever their capitals. A quote counts in each that it has. */
export function groupsSql(limit: number): Prisma.Sql {
  return Prisma.sql`
    SELECT min(key) AS key, ${tallySql} FROM shares
    WHERE "grouping" <> 'quote'
      AND ("isQuoted" AND quoted IS NOT NULL OR ("isWon" OR "isLost") AND net IS NOT NULL)
    GROUP BY upper(key) ORDER BY ${largestFirst}, 1 LIMIT ${limit}`;
}

/** Of the quotes won or lost, by number. Null when there is none. */
export function winRatePct({ won, lost }: Tally): number | null {
  const closed = won.count + lost.count;
  return closed === 0 ? null : (100 * won.count) / closed;
}

/** Of the selling price. Null when that is nothing. */
export function marginPct({ margin, costed }: Tally): string | null {
  if (margin === null || costed === null || Number(costed) === 0) return null;
  return new Decimal(margin).times(100).div(costed).toFixed(1);
}
