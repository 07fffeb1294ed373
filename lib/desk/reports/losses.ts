import { Prisma } from "@/lib/platform/database/generated/client";
import type { Translate } from "@/lib/formats/i18n/translator";
import { countedSql, reasonSql, type Reason } from "./figures";
import type { Scope } from "./period";
import type { Amount } from "./tallies";

export interface Loss extends Amount {
  reason: Reason;
}

/** The lost quotes by reason, the dearest first. */
export function lossesSql(scope: Scope): Prisma.Sql {
  return Prisma.sql`
    SELECT ${reasonSql} AS reason, count(*), sum("netTotal")::text AS net
    FROM "Quote" WHERE ${countedSql(scope).lost} GROUP BY 1 ORDER BY sum("netTotal") DESC, 1`;
}

export function reasonName(t: Translate, reason: Reason): string {
  return t(reason === "expired" ? "reports.expired" : `quotes.lostReason.${reason}`);
}

/** Of all the lost quotes, by number. */
export function lossPct({ count }: Loss, lost: Amount): number {
  return (100 * count) / lost.count;
}
