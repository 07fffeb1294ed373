import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { log } from "@/lib/platform/log";
import { computeFigures, manyQuotes, type Figures } from "./figures";

export interface DatedFigures extends Figures {
  computedAt: string;
}

/** How often a large installation works its figures out again, at most. */
const refreshMs = 5 * 60_000;

interface Cached {
  current: string;
  stamp: string | null;
  figures: DatedFigures | null;
  claimedAt: Date | null;
}

async function refresh(timeZone: string, today: string, stamp: string): Promise<DatedFigures> {
  const claimedAt = new Date();
  const figures = {
    ...(await computeFigures(timeZone, today)),
    computedAt: claimedAt.toISOString(),
  };
  const row = { stamp, claimedAt, figures: figures as object };
  await db.figureCache.upsert({ where: { id: 1 }, create: { id: 1, ...row }, update: row });
  return figures;
}

/**
 * A small installation gets figures that are up to date. A large one gets the last ones at once,
 * while a single instance works out the next; `behind` then says that a quote has changed since.
 */
export async function getFigures(
  _actor: Manager,
  timeZone: string,
  today: string,
): Promise<DatedFigures & { behind: boolean }> {
  const [{ current, stamp, figures, claimedAt }] = await db.$queryRaw<[Cached]>`
    SELECT now.current, c.stamp, c.figures, c."claimedAt"
    FROM (SELECT concat_ws(' ', ${today}::text, ${timeZone}::text,
      (SELECT max("updatedAt") FROM "Quote"), (SELECT max(id) FROM "QuoteEvent"),
      (SELECT max(sequence) FROM "Order")) AS current) now
    LEFT JOIN "FigureCache" c ON c.id = 1`;
  const behind = stamp !== current;
  // Age counts too: a change that commits after a later one leaves the stamp as it was.
  const old = !claimedAt || Date.now() - claimedAt.getTime() > refreshMs;
  if (figures?.version !== 1 || (figures.quoteCount < manyQuotes && (behind || old))) {
    return { ...(await refresh(timeZone, today, current)), behind: false };
  }
  if (old && claimedAt) {
    const claim = { where: { claimedAt }, data: { claimedAt: new Date() } };
    if ((await db.figureCache.updateMany(claim)).count === 1) {
      refresh(timeZone, today, current).catch((err: unknown) =>
        log.warn({ err }, "home figures not refreshed"),
      );
    }
  }
  return { ...figures, behind };
}
