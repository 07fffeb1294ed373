// Which quotes each figure counts. The reports and the list that they open share these conditions.
import { Prisma } from "@/lib/platform/database/generated/client";
import { LostReason } from "@/lib/platform/database/generated/enums";
import { inStatusSql } from "@/lib/desk/quotes/base/status";
import { onDaysSql } from "@/lib/desk/quotes/queries/list-quotes";
import type { Scope } from "./period";

export const figures = ["quoted", "won", "lost", "closed", "answered"] as const;
export type Figure = (typeof figures)[number];

export const reasons = [...Object.values(LostReason), "expired"] as const;
export type Reason = (typeof reasons)[number];

/** That a row of `"Quote"` counts in each figure. */
export function countedSql(scope: Scope): Record<Figure, Prisma.Sql> {
  const { from, to, timeZone, today } = scope;
  const decided = onDaysSql("decidedAt", scope, timeZone);
  const won = Prisma.sql`(status = 'accepted' AND ${decided})`;
  const lost = Prisma.sql`(status = 'declined' AND ${decided}
    OR ${inStatusSql("expired", today)} AND "validUntil" BETWEEN ${from}::date AND ${to}::date)`;
  return {
    // A superseded revision still counts while the one that replaces it is a draft.
    quoted: Prisma.sql`(${onDaysSql("sentAt", scope, timeZone)} AND (status <> 'superseded' OR NOT EXISTS (
      SELECT FROM "Quote" later WHERE later."threadId" = "Quote"."threadId"
        AND later.revision > "Quote".revision AND later."sentAt" IS NOT NULL)))`,
    won,
    lost,
    closed: Prisma.sql`(${won} OR ${lost})`,
    // An order that is placed directly is sent and accepted at once: nobody waited for it.
    answered: Prisma.sql`(status IN ('accepted', 'declined') AND ${decided} AND "decidedAt" > "sentAt")`,
  };
}

/** The `Reason` of a lost quote. */
export const reasonSql = Prisma.sql`
  CASE WHEN status = 'sent' THEN 'expired' ELSE coalesce("lostReason"::text, 'other') END`;
