import { Prisma } from "@/lib/platform/database/generated/client";
import { quoteBrief, type QuoteBrief } from "./briefs";

/** A quote to follow up, with whom to call. */
export interface Call extends QuoteBrief {
  contactName: string | null;
  phone: string | null;
  lastNote: string | null;
  /** It is open, has someone to write to, and has had no reminder. */
  remindable: boolean;
}

export const callsShown = 10;

/** Today's first, then those that are late. With no phone for its contact, another of the account's. */
export function dueCalls(today: string, quotes: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`
    SELECT ${quoteBrief(today)}, c.name AS "contactName", c.phone,
      (SELECT left(detail, 300) FROM "QuoteEvent" WHERE "quoteId" = q.id AND kind = 'called' ORDER BY id DESC LIMIT 1) AS "lastNote",
      q."remindedAt" IS NULL AND q."validUntil" >= ${today}::date
        AND (q."mailTo" <> '{}' OR EXISTS (SELECT FROM "Contact" WHERE id = q."contactId" AND email <> '')) AS remindable
    FROM (SELECT * FROM "Quote" q WHERE q.status = 'sent' AND q."followUpOn" <= ${today}::date AND ${quotes}
      ORDER BY q."followUpOn" DESC LIMIT ${callsShown + 1}) q
    LEFT JOIN LATERAL (SELECT name, phone FROM "Contact" WHERE "accountId" = q."accountId" AND (phone <> '' OR id = q."contactId")
      ORDER BY phone = '', id IS DISTINCT FROM q."contactId", "createdAt" LIMIT 1) c ON true
    ORDER BY q."followUpOn" DESC, q."netTotal" DESC`;
}
