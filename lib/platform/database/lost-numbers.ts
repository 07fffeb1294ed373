import type { Transaction } from "./client";

/** The series of export numbers. The revisions of a quote are the series named by its number. */
export const exportSeries = "export";

/** The number after `last`, passing over any that was given and then lost in a restore. */
export async function numberAfter(tx: Transaction, series: string, last: number): Promise<number> {
  const lost = await tx.lostNumber.findUnique({ where: { series } });
  return Math.max(last, lost?.last ?? 0) + 1;
}
