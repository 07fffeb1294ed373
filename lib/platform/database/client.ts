import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { config } from "@/lib/platform/config";
import { log } from "@/lib/platform/log";
import { PrismaClient, type Prisma } from "./generated/client";
import { prepareReads } from "./prepared";
import { fixSession } from "./server/connect";

export type Transaction = Prisma.TransactionClient;

/** Built at first use, so that importing a use case needs neither settings nor a database. */
function lazy<T extends object>(create: () => T): T {
  let target: T | undefined;
  return new Proxy({} as T, {
    get(_, property) {
      target ??= create();
      const value: unknown = Reflect.get(target, property);
      return typeof value === "function" ? value.bind(target) : value;
    },
  });
}

// The server's bundle and each of Next's hold a copy of this module; they share one pool.
const shared = globalThis as { entraxePool?: pg.Pool };

function sharedPool(): pg.Pool {
  shared.entraxePool ??= prepareReads(
    new pg.Pool({
      connectionString: config().databaseUrl,
      max: 20,
      connectionTimeoutMillis: 30_000,
      // A new connection costs a page several times over, and people pause between pages.
      idleTimeoutMillis: 3 * 60_000,
      allowExitOnIdle: true,
      onConnect: fixSession,
    }),
  )
    .on("error", (err) => log.warn({ err }, "idle database connection lost"))
    // A lost connection fails its query; without a listener it would also end the process.
    .on("connect", (client) => client.on("error", () => {}));
  return shared.entraxePool;
}

export const pool: pg.Pool = lazy(sharedPool);

export const db: PrismaClient = lazy(
  () =>
    new PrismaClient({
      adapter: new PrismaPg(sharedPool()),
      transactionOptions: { maxWait: 60_000, timeout: 120_000 },
    }),
);
