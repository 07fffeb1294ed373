import { db, pool, type Transaction } from "./client";
import { Prisma } from "./generated/client";

/**
 * Runs several small queries in one round trip, for a page made of many short lists. Rows come back
 * as JSON, so instants and days are ISO text, and an amount must be selected as text. Values go in as
 * text, numbers, booleans or arrays of them.
 */
export async function readLists<Lists>(
  queries: Record<keyof Lists & string, Prisma.Sql>,
  tx: Transaction = db,
): Promise<Lists> {
  const lists = Object.entries<Prisma.Sql>(queries).map(
    ([name, query]) =>
      Prisma.sql`${name}::text, (SELECT coalesce(json_agg(item), '[]') FROM (${query}) item)`,
  );
  const all = Prisma.sql`SELECT json_build_object(${Prisma.join(lists)}) AS lists`;
  // JSON needs none of Prisma's conversions, which cost as much as a short query.
  const rows =
    tx === db
      ? (await pool.query<{ lists: Lists }>(all.text, all.values)).rows
      : await tx.$queryRaw<{ lists: Lists }[]>(all);
  return rows[0]!.lists;
}

export async function readList<Row>(query: Prisma.Sql): Promise<Row[]> {
  return (await readLists<{ rows: Row[] }>({ rows: query })).rows;
}

/** Every condition that is given. */
export function allOf(conditions: (Prisma.Sql | false | "" | undefined)[]): Prisma.Sql {
  return Prisma.join([Prisma.sql`true`, ...conditions.flatMap((one) => one || [])], " AND ");
}
