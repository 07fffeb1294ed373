import pg from "pg";

/**
 * Instants are written and read as ISO text in UTC. Set by a statement, which wins over the
 * server's defaults and over `options=` in the address.
 */
export async function fixSession(client: pg.ClientBase): Promise<void> {
  await client.query("SET timezone = 'UTC'; SET datestyle = 'ISO, YMD'");
}

/** A connection of its own, outside the pool, for work that holds a lock or a snapshot. */
export async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  // A lost connection fails its query; without a listener it would also end the process.
  client.on("error", () => {});
  await client.connect();
  await fixSession(client);
  return client;
}

export async function withConnection<T>(
  url: string,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const client = await connect(url);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

/** The address of another database on the same server. */
export function siblingUrl(url: string, database: string): string {
  return Object.assign(new URL(url), { pathname: database }).href;
}
