import { db } from "@/lib/platform/database/client";
import { Prisma } from "@/lib/platform/database/generated/client";

interface Amount {
  count: number;
  net: string;
}

export interface Figures {
  version: 1;
  /** Of all time, counted no further than `manyQuotes`. */
  quoteCount: number;
  /** Open quotes by the days that they have left, a band for each of `expiryBands`. */
  open: Amount[];
  /** Oldest first; `month` is YYYY-MM. Lost quotes were declined, or left to expire. */
  months: { month: string; won: Amount; lost: Amount }[];
  /** Ordered in the largest quantities over those months. */
  topParts: { code: string; orders: number; quantity: number }[];
}

/** The days left at which each band starts. */
export const expiryBands = [0, 8, 15, 31];
export const monthCount = 6;
export const manyQuotes = 2000;
const topPartCount = 6;

const amount = (filter: Prisma.Sql): Prisma.Sql => Prisma.sql`json_build_object(
  'count', count(net) FILTER (WHERE ${filter}),
  'net', coalesce(sum(net) FILTER (WHERE ${filter}), 0.00)::text)`;

/** Reads every recent quote and line, so pages go through `getFigures`. */
export async function computeFigures(timeZone: string, today: string): Promise<Figures> {
  const [{ figures }] = await db.$queryRaw<[{ figures: Figures }]>`
    WITH months AS (
      SELECT date_trunc('month', ${today}::date::timestamp) - back * interval '1 month' AS month
      FROM generate_series(0, ${monthCount}::int - 1) back
    ), closed AS (
      SELECT id, status = 'accepted' AS won, "netTotal" AS net,
        date_trunc('month', "decidedAt" AT TIME ZONE ${timeZone}) AS month
      FROM "Quote" WHERE status IN ('accepted', 'declined')
        AND "decidedAt" >= (SELECT min(month) FROM months) AT TIME ZONE ${timeZone}
      UNION ALL
      SELECT id, false, "netTotal", date_trunc('month', "validUntil"::timestamp)
      FROM "Quote" WHERE status = 'sent' AND "validUntil" < ${today}::date
        AND "validUntil" >= (SELECT min(month)::date FROM months)
    ), open AS (
      SELECT width_bucket("validUntil" - ${today}::date, ${expiryBands}::int[]) AS band, "netTotal" AS net
      FROM "Quote" WHERE status = 'sent' AND "validUntil" >= ${today}::date
    )
    SELECT json_build_object(
      'version', 1,
      'quoteCount', (SELECT count(*) FROM (SELECT FROM "Quote" LIMIT ${manyQuotes}) few),
      'open', (SELECT json_agg(amount ORDER BY band) FROM (
        SELECT band, ${amount(Prisma.sql`true`)} AS amount
        FROM generate_series(1, ${expiryBands.length}::int) band LEFT JOIN open USING (band)
        GROUP BY band) bands),
      'months', (SELECT json_agg(m ORDER BY month) FROM (
        SELECT to_char(month, 'YYYY-MM') AS month,
          ${amount(Prisma.sql`won`)} AS won, ${amount(Prisma.sql`NOT won`)} AS lost
        FROM months LEFT JOIN closed USING (month) GROUP BY months.month) m),
      'topParts', (SELECT coalesce(json_agg(p), '[]') FROM (
        SELECT coalesce(nullif(l.part, ''), l.code) AS code, count(DISTINCT c.id) AS orders, sum(l.quantity) AS quantity
        FROM closed c JOIN "QuoteLine" l ON l."quoteId" = c.id WHERE c.won AND l.counted AND l.code <> ''
        GROUP BY 1 ORDER BY quantity DESC, orders DESC, 1 LIMIT ${topPartCount}) p)
    ) AS figures`;
  return figures;
}

/** The percentage of closed quotes that were won, by number; null when none was closed. */
export function winRatePct(months: Figures["months"]): number | null {
  const won = months.reduce((count, month) => count + month.won.count, 0);
  const closed = months.reduce((count, month) => count + month.lost.count, won);
  return closed === 0 ? null : (100 * won) / closed;
}
