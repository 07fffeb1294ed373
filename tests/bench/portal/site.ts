import { execFile } from "node:child_process";
import path from "node:path";
import { promisify } from "node:util";
import { withConnection } from "@/lib/platform/database/server/connect";
import { openEmbedded } from "@/lib/platform/database/server/embedded";
import { plainEnvironment, startPortal } from "@/tests/support/processes";
import { Visitor } from "@/tests/system/support/visitor";
import type { Probe } from "./measure";

const password = "a long bench password";

export type Stop = () => unknown;
export type Site = Awaited<ReturnType<typeof openSite>>;

/**
 * An installation with that many quotes: `entraxe start` on an embedded PostgreSQL of its own.
 * `root` is the checkout that runs and fills it.
 */
export async function openSite(folder: string, quotes: number, stops: Stop[], root = ".") {
  const database = await openEmbedded(folder);
  stops.push(database.close);
  const start = () =>
    startPortal(["start", "--data", folder], { bin: path.resolve(root, "bin/entraxe.js") });
  let portal = await start();
  stops.push(() => portal.stop());
  await promisify(execFile)(
    process.execPath,
    ["--import", "tsx", "tests/bench/portal/seed.ts", `${quotes}`, password],
    {
      cwd: root,
      env: plainEnvironment({ DATABASE_URL: database.url, AUTH_SECRET: password.repeat(2) }),
    },
  );
  const sql = (text: string) =>
    withConnection(database.url, async (client) => (await client.query(text)).rows);
  return {
    quotes,
    databaseUrl: database.url,
    sql,
    pid: () => portal.pid,
    /** Does now what autovacuum and the checkpointer would do during the measures. */
    settle: () => sql("VACUUM ANALYZE").then(() => sql("CHECKPOINT")),
    async restart() {
      await portal.stop();
      portal = await start();
    },
    /** `user` is "manager", "sales1" to "sales20", or "customer1" and so on. */
    async signIn(user: string) {
      const visitor = new Visitor(portal.url.replace("localhost", "127.0.0.1"));
      const fields = { email: `${user}@example.com`, password };
      const home = await visitor.submit(await visitor.get("/sign-in"), 'name="email"', fields);
      if (home.path !== "/") throw new Error(`${user} could not sign in:\n${home.text}`);
      return visitor;
    },
  };
}

export function probe(visitor: Visitor, path: string, ...expect: Probe["expect"]): Probe {
  const cookie = [...visitor.cookies].map((pair) => pair.join("=")).join("; ");
  return { origin: visitor.origin, cookie, path, expect };
}
