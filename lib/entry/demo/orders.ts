import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { createBatch } from "@/lib/desk/orders/create-batch";
import { groupings } from "@/lib/desk/orders/selection";
import { addDays, isoDay } from "@/lib/formats/days";

const daysAgo = 45;

/** The older orders were exported, by line and for purchasing; the latest are still waiting. */
export async function loadSampleExports(manager: Manager): Promise<void> {
  const to = addDays(isoDay(new Date()), -daysAgo);
  const createdAt = new Date(`${addDays(to, 1)}T08:30:00Z`);
  for (const grouping of groupings) {
    const id = await createBatch(manager, { source: "waiting", grouping, to });
    await db.exportBatch.update({ where: { id }, data: { createdAt } });
  }
}
