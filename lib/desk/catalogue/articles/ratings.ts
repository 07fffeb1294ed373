import { db, type Transaction } from "@/lib/platform/database/client";

/** The makers' ratings that a manager has entered, in kW by variable-speed model. */
export async function loadRatings(tx: Transaction = db): Promise<Record<string, number>> {
  const rows = await tx.variableSpeedRating.findMany();
  return Object.fromEntries(rows.map(({ model, ratedKw }) => [model, ratedKw.toNumber()]));
}
