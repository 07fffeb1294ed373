import { randomBytes } from "node:crypto";
import { lockSchema } from "@/lib/platform/database/migrate";
import { withConnection } from "@/lib/platform/database/server/connect";

/**
 * The secret used when AUTH_SECRET is not set. It is kept in the database, so that instances share
 * it, but outside the `public` schema, so that a backup cannot be used to forge a session.
 */
export function keptSecret(url: string): Promise<string> {
  return withConnection(url, async (client) => {
    await lockSchema(client);
    await client.query(`CREATE SCHEMA IF NOT EXISTS runtime;
      CREATE TABLE IF NOT EXISTS runtime.secret (value text NOT NULL)`);
    await client.query(
      "INSERT INTO runtime.secret SELECT $1 WHERE NOT EXISTS (SELECT FROM runtime.secret)",
      [randomBytes(32).toString("base64url")],
    );
    return (await client.query("SELECT value FROM runtime.secret")).rows[0].value;
  });
}
