import { UserError } from "@/lib/formats/errors";
import { withConnection } from "./connect";
import { openEmbedded, type Database } from "./embedded";

const oldestVersion = 15;

async function openExternal(url: string): Promise<Database> {
  const { rows } = await withConnection(url, (client) =>
    client.query<{ version: number; encoding: string }>(
      `SELECT current_setting('server_version_num')::int / 10000 AS version,
              current_setting('server_encoding') AS encoding`,
    ),
  ).catch((error: Error) => {
    // A host with several addresses fails once for each.
    const { message } = error instanceof AggregateError ? error.errors.at(-1) : error;
    throw new UserError("operations.database.unreachable", { reason: message });
  });
  const server = rows[0]!;
  if (server.version < oldestVersion || server.encoding !== "UTF8") {
    throw new UserError("operations.database.unsuitable", server);
  }
  return { url, close: async () => {} };
}

/** Such as a data folder that cannot be written, or a full disk. */
function explain(error: NodeJS.ErrnoException): never {
  throw error.syscall
    ? new UserError("operations.postgres.failed", { reason: error.message })
    : error;
}

/** The server in DATABASE_URL, or else the embedded one, which DATABASE_URL then names. */
export async function openDatabase(dataFolder: string): Promise<Database> {
  const { DATABASE_URL } = process.env;
  const database = await (DATABASE_URL
    ? openExternal(DATABASE_URL)
    : openEmbedded(dataFolder).catch(explain));
  process.env.DATABASE_URL = database.url;
  return database;
}
