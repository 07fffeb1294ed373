import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { designBrief, listLength, quoteBrief, type DesignBrief, type QuoteBrief } from "./briefs";

/** The account's latest quotes and designs. */
export async function accountActivity(
  _actor: Staff,
  accountId: string,
  today: string,
): Promise<{ quotes: QuoteBrief[]; designs: DesignBrief[] }> {
  const [quotes, designs] = await Promise.all([
    db.$queryRaw<QuoteBrief[]>`
      SELECT ${quoteBrief(today)} FROM "Quote" q
      WHERE q."accountId" = ${accountId}::uuid AND q.status <> 'superseded'
      ORDER BY q."updatedAt" DESC LIMIT ${listLength + 1}`,
    db.$queryRaw<DesignBrief[]>`
      SELECT ${designBrief} FROM "Design" d
      WHERE d."accountId" = ${accountId}::uuid AND d."archivedAt" IS NULL
      ORDER BY d."updatedAt" DESC LIMIT ${listLength + 1}`,
  ]);
  return { quotes, designs };
}
