import { createHash } from "node:crypto";
import pg from "pg";

/** Each takes memory on every connection that has run it. */
const maxPrepared = 200;

/** Not a search, whose best plan depends on its words, nor a list of ids, whose text changes with its length. */
const preparable = (text: string): boolean =>
  /^\s*SELECT\b/.test(text) && !/\bLIKE\b|\bIN \(\$\d+,/.test(text);

/**
 * Has the pool prepare its reads, since PostgreSQL takes longer to plan most of them than to run them.
 * Transactions are left alone: one that fills a table must not keep the plan for an empty one.
 */
export function prepareReads(pool: pg.Pool): pg.Pool {
  const query = pool.query.bind(pool);
  const names = new Map<string, string>();

  function nameOf(text: string): string | undefined {
    if (!names.has(text) && names.size < maxPrepared && preparable(text)) {
      names.set(text, createHash("sha1").update(text).digest("hex"));
    }
    return names.get(text);
  }

  function prepared(
    statement: string | pg.QueryConfig,
    values?: unknown[],
  ): Promise<pg.QueryResult> {
    const config = typeof statement === "string" ? { text: statement, values } : statement;
    const name = nameOf(config.text);
    if (!name) return query(config);
    return query({ ...config, name }).catch((error: unknown) => {
      // A restore makes the types anew, which a prepared statement does not survive.
      if (error instanceof pg.DatabaseError) return query(config);
      throw error;
    });
  }
  return Object.assign(pool, { query: prepared });
}
