import { Prisma } from "./generated/client";
import { readList } from "./lists";
import { paged, type ListQuery, type Page } from "./paging";

interface Listing {
  /** They are worked out for the page's rows alone. */
  columns: Prisma.Sql;
  /** Selects every row, in order. */
  rows: Prisma.Sql;
  /** What `columns` calls a row. */
  alias: string;
}

/** A page of a list in one query, where Prisma would add another for each related name. */
export function pagedSql<T>(query: ListQuery, { columns, rows, alias }: Listing): Promise<Page<T>> {
  return paged(query, ({ skip, take }) =>
    readList<T>(Prisma.sql`SELECT ${columns}
      FROM (${rows} LIMIT ${Prisma.raw(String(take))} OFFSET ${skip}) ${Prisma.raw(alias)}`),
  );
}
