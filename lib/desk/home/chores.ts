import { getCompany, getTerms } from "@/lib/desk/company/company";
import { companyGaps, type CompanyGap } from "@/lib/desk/company/gaps";
import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";

export const countLimit = 100;
export const firstSteps = [
  "identity",
  "terms",
  "prices",
  "accounts",
  "colleagues",
  "quote",
] as const;
export type FirstStep = (typeof firstSteps)[number];

/** The counts stop at `countLimit`; each first step is true once it is done. */
export type Chores = Record<FirstStep, boolean> & {
  ordersWaiting: number;
  /** Failed, or still waiting after several attempts. */
  mailFailed: number;
  identityGaps: CompanyGap[];
};

/** Whoever works alone has no colleague to invite. */
export function isSetUp(chores: Chores): boolean {
  return firstSteps.every((step) => chores[step] || step === "colleagues");
}

export async function getChores(_actor: Manager): Promise<Chores> {
  const company = await getCompany();
  const gaps = companyGaps(company, (await getTerms(company.locale)).paymentTerms);
  const identityGaps = gaps.filter((gap) => gap !== "paymentTerms");
  const [row] = await db.$queryRaw<[Omit<Chores, "identity" | "identityGaps" | "terms">]>`
    SELECT
      (SELECT count(*)::int FROM (SELECT FROM "Order" WHERE standing AND "batchId" IS NULL
        ORDER BY "acceptedAt" LIMIT ${countLimit}) o) AS "ordersWaiting",
      (SELECT count(*)::int FROM (SELECT FROM "Mail" WHERE status = 'failed' OR status = 'queued' AND attempts > 3
        LIMIT ${countLimit}) m) AS "mailFailed",
      EXISTS (SELECT FROM "Price") AS prices,
      EXISTS (SELECT FROM "Account") AS accounts,
      EXISTS (SELECT FROM "User" WHERE "accountId" IS NULL OFFSET 1) AS colleagues,
      EXISTS (SELECT FROM "QuoteCounter") AS quote`;
  return {
    ...row,
    identity: identityGaps.length === 0,
    identityGaps,
    terms: !gaps.includes("paymentTerms"),
  };
}
