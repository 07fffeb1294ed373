import { Prisma } from "@/lib/platform/database/generated/client";
import { addDays } from "@/lib/formats/days";
import { onDaysSql } from "@/lib/desk/quotes/queries/list-quotes";
import { countedSql } from "./figures";
import type { Period, Scope } from "./period";
import type { Amount } from "./tallies";

/** A customer has stopped buying after so many days with no order, and so many orders in the days before. */
export const stoppedRule = { quietDays: 180, orders: 2, buyingDays: 365 };

/** The amount is of their orders in the `buying` days. */
export interface StoppedCustomer extends Amount {
  id: string;
  name: string;
  salesperson: string | null;
  lastOrderOn: string;
}

/** The days that the rule looks at. They end with the period, or today if that is sooner. */
export function stoppedPeriods({ to, today }: Scope): { buying: Period; quiet: Period } {
  const end = to < today ? to : today;
  const lastBuying = addDays(end, -stoppedRule.quietDays);
  return {
    buying: { from: addDays(lastBuying, 1 - stoppedRule.buyingDays), to: lastBuying },
    quiet: { from: addDays(lastBuying, 1), to: end },
  };
}

/** At most `limit` customers, those who bought the most first. */
export function stoppedSql(scope: Scope, limit: number): Prisma.Sql {
  const { buying, quiet } = stoppedPeriods(scope);
  const { won } = countedSql({ ...scope, from: buying.from, to: quiet.to });
  return Prisma.sql`
    SELECT a.id, a.name, (SELECT name FROM "User" WHERE id = a."salespersonId") AS salesperson,
      count, net::text, (latest AT TIME ZONE ${scope.timeZone})::date AS "lastOrderOn"
    FROM (
      SELECT "accountId", count(*), sum("netTotal") AS net, max("decidedAt") AS latest
      FROM "Quote" WHERE ${won} GROUP BY 1
      HAVING count(*) >= ${stoppedRule.orders} AND every(${onDaysSql("decidedAt", buying, scope.timeZone)})
      ORDER BY net DESC, 1 LIMIT ${limit}) stopped
    JOIN "Account" a ON a.id = "accountId" ORDER BY stopped.net DESC, a.id`;
}
