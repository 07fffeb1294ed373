import { db, type Transaction } from "./client";
import { Prisma } from "./generated/client";

/**
 * Runs several small queries in one round trip, for a page made of many short lists. Rows come back
 * as JSON, so instants and days are ISO text, and an amount must be selected as text.
 */
export async function readLists<Lists>(
  queries: Record<keyof Lists & string, Prisma.Sql>,
  tx: Transaction = db,
): Promise<Lists> {
  const lists = Object.entries<Prisma.Sql>(queries).map(
    ([name, query]) =>
      Prisma.sql`${name}::text, (SELECT coalesce(json_agg(item), '[]') FROM (${query}) item)`,
  );
  const [row] = await tx.$queryRaw<[{ lists: Lists }]>`
    SELECT json_build_object(${Prisma.join(lists)}) AS lists`;
  return row.lists;
}
