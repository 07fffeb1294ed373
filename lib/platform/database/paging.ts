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
