import { Prisma } from "./generated/client";
import { readList } from "./lists";

const pageSize = 25;

export interface Page<T> {
  items: T[];
  number: number;
  hasNext: boolean;
}

/** What every list is asked: the words typed in its search box, and which page. */
export interface ListQuery {
  q?: string | undefined;
  page?: string | undefined;
}

const lastPage = 100_000;

/** Reads one row too many in place of counting, so that a page costs the same in any size of table. */
export async function paged<T>(
  query: ListQuery,
  read: (window: { skip: number; take: number }) => Promise<T[]>,
): Promise<Page<T>> {
  const number = Math.min(Math.max(Number.parseInt(query.page ?? "", 10) || 1, 1), lastPage);
  const rows = await read({ skip: (number - 1) * pageSize, take: pageSize + 1 });
  return { items: rows.slice(0, pageSize), number, hasNext: rows.length > pageSize };
}

interface Listing {
  /** They are worked out for the page's rows alone. */
  columns: Prisma.Sql;
  /** Selects every row, in order. */
  rows: Prisma.Sql;
  /** What `columns` calls a row. */
  alias: string;
}

/** The same in one query, where Prisma would add another for each related name. */
export function pagedSql<T>(query: ListQuery, { columns, rows, alias }: Listing): Promise<Page<T>> {
  return paged(query, ({ skip, take }) =>
    readList<T>(Prisma.sql`SELECT ${columns}
      FROM (${rows} LIMIT ${Prisma.raw(String(take))} OFFSET ${skip}) ${Prisma.raw(alias)}`),
  );
}
