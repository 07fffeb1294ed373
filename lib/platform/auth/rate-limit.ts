import type { QueryConfig } from "pg";
import { RateLimiterPostgres, RateLimiterRes } from "rate-limiter-flexible";
import { pool } from "@/lib/platform/database/client";
import { UserError } from "@/lib/formats/errors";
import { sha256 } from "./tokens";

export interface RateLimit {
  /** Counts uses. Returns the seconds to wait once the limit is passed, else 0. */
  count(subject: string, times?: number): Promise<number>;
  /** Counts one use, and refuses it once the limit is passed. */
  enforce(subject: string): Promise<void>;
  giveBack(subject: string): Promise<void>;
  clear(subject: string): Promise<void>;
}

/** A limit counted in PostgreSQL, and so shared by all instances. Subjects are stored hashed. */
export function rateLimit(name: string, uses: number, perSeconds: number): RateLimit {
  const limiter = new RateLimiterPostgres({
    // Not the pool itself, which the limiter would open as soon as this module loads.
    storeClient: { query: (statement: QueryConfig) => pool.query(statement) },
    storeType: "pool",
    tableName: "RateLimit",
    tableCreated: true,
    clearExpiredByTimeout: false,
    keyPrefix: name,
    points: uses,
    duration: perSeconds,
  });
  const count: RateLimit["count"] = (subject, times = 1) =>
    limiter.consume(sha256(subject), times).then(
      () => 0,
      (refusal: unknown) => {
        if (!(refusal instanceof RateLimiterRes)) throw refusal;
        return Math.max(1, Math.ceil(refusal.msBeforeNext / 1000));
      },
    );
  return {
    count,
    async enforce(subject) {
      const seconds = await count(subject);
      if (seconds > 0) throw new UserError("auth.tooMany", { minutes: Math.ceil(seconds / 60) });
    },
    async giveBack(subject) {
      await limiter.reward(sha256(subject));
    },
    async clear(subject) {
      await limiter.delete(sha256(subject));
    },
  };
}
