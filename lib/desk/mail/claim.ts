import { findCompany } from "@/lib/desk/company/company";
import { dayIn } from "@/lib/formats/days";
import { db } from "@/lib/platform/database/client";
import { Prisma } from "@/lib/platform/database/generated/client";

/** The longest that one attempt may take. */
export const attemptMs = 5 * 60_000;

/** A claim outlasts its attempt, so one that has run out belongs to a process that died. */
const claimMs = attemptMs + 60_000;

/** A mail must still be true when it leaves: no offer that is closed, no link that is dead. */
async function cancelOutdated(now: Date): Promise<void> {
  const today = dayIn((await findCompany())?.timeZone ?? "UTC", now);
  const quoteClosed = Prisma.sql`"quoteId" IS NOT NULL AND NOT EXISTS (
    SELECT FROM "Quote" q WHERE q.id = m."quoteId"
      AND (q.status = 'accepted' AND NOT m.reminds OR q.status = 'sent' AND q."validUntil" >= ${today}::date))`;
  await db.$executeRaw`
    UPDATE "Mail" m SET status = 'cancelled', "sealedBody" = '',
      cause = (CASE WHEN ${quoteClosed} THEN 'quoteClosed' ELSE 'linkEnded' END)::"MailCause"
    WHERE status = 'queued' AND (${quoteClosed}
      OR "linkHash" IS NOT NULL AND NOT EXISTS (
        SELECT FROM "Link" WHERE "tokenHash" = m."linkHash" AND "expiresAt" > ${now}))`;
}

/** Takes a mail that is due, for this process alone, and returns its id. */
export async function claimMail(now = new Date()): Promise<string | undefined> {
  if (!(await db.mail.findFirst({ where: { status: "queued" }, select: { id: true } }))) return;
  await cancelOutdated(now);
  const [claimed] = await db.$queryRaw<{ id: string }[]>`
    UPDATE "Mail" SET "claimedUntil" = ${new Date(now.getTime() + claimMs)}
    WHERE id = (
      SELECT id FROM "Mail"
      WHERE status = 'queued' AND ("retryAt" IS NULL OR "retryAt" <= ${now})
        AND ("claimedUntil" IS NULL OR "claimedUntil" <= ${now})
      ORDER BY attempts, "createdAt" LIMIT 1 FOR UPDATE SKIP LOCKED)
    RETURNING id`;
  return claimed?.id;
}
