import { db, type Transaction } from "@/lib/platform/database/client";
import type { Import } from "@/lib/platform/database/generated/client";
import type { Plan } from "@/lib/platform/import-plan";
import type { Layout } from "./records";

// Working out a long price list takes as long as writing it, so an instance keeps its last preview's
// plan for a while. Applying never depends on it.

export interface Planned {
  layout: Layout;
  plan: Plan;
}

const KEPT_MS = 5 * 60_000;
let kept: (Planned & { id: string; step: number; stamp: string }) | undefined;
let forget: NodeJS.Timeout | undefined;

/** Changes with any article or price. */
async function catalogueStamp(tx: Transaction): Promise<string> {
  return (await tx.catalogue.findFirst())?.stamp ?? "";
}

/** Makes a preview's plan, and keeps that of a price list. */
export async function planAndKeep(
  { id, step, kind }: Import,
  layout: Layout,
  makePlan: (tx: Transaction) => Promise<Plan>,
): Promise<Plan> {
  if (kind !== "prices") return makePlan(db);
  // Read before the plan that it vouches for is made.
  const stamp = await catalogueStamp(db);
  const plan = await makePlan(db);
  kept = { layout, plan, id, step, stamp };
  clearTimeout(forget);
  forget = setTimeout(() => (kept = undefined), KEPT_MS).unref();
  return plan;
}

/** The plan of the very preview that is being applied, if the catalogue has not changed since. */
export async function takePlan(
  { id, step }: Import,
  tx: Transaction,
): Promise<Planned | undefined> {
  const last = kept;
  if (last?.id !== id) return undefined;
  kept = undefined;
  await tx.$executeRaw`SELECT FROM "Catalogue" FOR UPDATE`;
  return last.step + 1 === step && last.stamp === (await catalogueStamp(tx)) ? last : undefined;
}
