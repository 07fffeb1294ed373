// The quotes behind a figure: the address that names them, and the list that it opens.
import type { Manager } from "@/lib/platform/auth/actor";
import { Prisma } from "@/lib/platform/database/generated/client";
import { allOf } from "@/lib/platform/database/lists";
import { href, oneOf, type Query } from "@/lib/formats/url";
import { countedSql, figures, reasons, reasonSql, type Figure, type Reason } from "./figures";
import { groupings, type Grouping } from "./groups";
import { readScope, type Period, type Scope } from "./period";

/** The row of a table that a figure stands in. */
export type Narrowing = Partial<Record<"salesperson" | "account" | "reason" | Grouping, string>>;

export interface Selection {
  figure: Figure;
  scope: Scope;
  reason: Reason | undefined;
  groups: { grouping: Grouping; key: string }[];
}

export function quotesHref({ from, to }: Period, figure: Figure, row: Narrowing = {}): string {
  return href("/quotes", { figure, from, to, ...row });
}

/** The list reads the salesperson and the account itself. */
export async function readSelection(
  _actor: Manager,
  query: Query,
  now = new Date(),
): Promise<Selection | undefined> {
  const figure = oneOf(figures, query.figure);
  if (!figure) return undefined;
  return {
    figure,
    scope: await readScope(query, now),
    reason: figure === "lost" ? oneOf(reasons, query.reason) : undefined,
    groups: groupings.flatMap((grouping) => {
      const key = query[grouping];
      return key ? { grouping, key } : [];
    }),
  };
}

/** For `listQuotes`. */
export function selectionSql({ figure, scope, reason, groups }: Selection): Prisma.Sql {
  const amount = Prisma.raw(figure === "quoted" ? "quoted" : "net");
  return allOf([
    // True of every counted quote. Saying so lets the list be read in the order of its index.
    Prisma.sql`"sentAt" IS NOT NULL`,
    countedSql(scope)[figure],
    reason && Prisma.sql`${reasonSql} = ${reason}`,
    ...groups.map(
      ({ grouping, key }) => Prisma.sql`(SELECT ${amount} FROM "QuoteShare" WHERE "quoteId" = id
        AND "grouping" = ${grouping}::"ShareGrouping" AND upper(key) = upper(${key})) IS NOT NULL`,
    ),
  ]);
}
