import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";

export const countLimit = 100;
export const firstSteps = ["identity", "prices", "accounts", "colleagues", "quote"] as const;
export type FirstStep = (typeof firstSteps)[number];

/** The counts stop at `countLimit`; each first step is true once it is done. */
export type Chores = Record<FirstStep, boolean> & {
  ordersWaiting: number;
  mailFailed: number;
};

export async function getChores(_actor: Manager): Promise<Chores> {
  const [row] = await db.$queryRaw<[Chores]>`
    SELECT
      (SELECT count(*)::int FROM (SELECT FROM "Order" WHERE standing AND "batchId" IS NULL
        ORDER BY "acceptedAt" LIMIT ${countLimit}) o) AS "ordersWaiting",
      (SELECT count(*)::int FROM (SELECT FROM "Mail" WHERE status = 'failed' LIMIT ${countLimit}) m) AS "mailFailed",
      EXISTS (SELECT FROM "Company" WHERE office <> '') AS identity,
      EXISTS (SELECT FROM "Price") AS prices,
      EXISTS (SELECT FROM "Account") AS accounts,
      EXISTS (SELECT FROM "User" WHERE "accountId" IS NULL OFFSET 1) AS colleagues,
      EXISTS (SELECT FROM "QuoteCounter") AS quote`;
  return row;
}
