import type { Actor } from "@/lib/platform/auth/actor";
import { Prisma } from "@/lib/platform/database/generated/client";
import type { QuoteStatus } from "@/lib/platform/database/generated/enums";
import { isoDay } from "@/lib/formats/days";

/** Expiry is never stored: it is a sent quote whose last day has passed. */
export type ShownStatus = QuoteStatus | "expired";

const draftStatuses = ["draft", "awaitingApproval"] as const;
const issuedStatuses = [
  "sent",
  "expired",
  "accepted",
  "declined",
  "withdrawn",
  "superseded",
] as const;

export function statusesSeenBy(actor: Actor): readonly ShownStatus[] {
  return actor.role === "customer" ? issuedStatuses : [...draftStatuses, ...issuedStatuses];
}

export function isDraft(status: ShownStatus): boolean {
  return draftStatuses.some((one) => one === status);
}

export function shownStatus(
  quote: { status: QuoteStatus; validUntil: Date | null },
  today: string,
): ShownStatus {
  const { status, validUntil } = quote;
  return status === "sent" && validUntil && isoDay(validUntil) < today ? "expired" : status;
}

/** Part of every query: to a customer, a draft or another account's quote does not exist. */
export function quoteScope(actor: Actor): {
  accountId?: string;
  sentAt?: Prisma.DateTimeNullableFilter;
} {
  return actor.role === "customer" ? { accountId: actor.accountId, sentAt: { not: null } } : {};
}

/** The same, as a condition in SQL. */
export function quoteScopeSql(actor: Actor): Prisma.Sql {
  return actor.role === "customer"
    ? Prisma.sql`"accountId" = ${actor.accountId}::uuid AND "sentAt" IS NOT NULL`
    : Prisma.sql`true`;
}

/** That a quote's `shownStatus` is this one, as a condition that the indexes can serve. */
export function inStatusSql(status: ShownStatus, today: string): Prisma.Sql {
  if (status === "expired") return Prisma.sql`status = 'sent' AND "validUntil" < ${today}::date`;
  if (status === "sent") return Prisma.sql`status = 'sent' AND "validUntil" >= ${today}::date`;
  return Prisma.sql`status = ${status}::"QuoteStatus"`;
}

/** The `shownStatus` of a row of `"Quote"`, in SQL. */
export function shownStatusSql(today: string): Prisma.Sql {
  return Prisma.sql`CASE WHEN ${inStatusSql("expired", today)} THEN 'expired' ELSE status::text END`;
}
