import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import { calculateFor, type DesignSource } from "@/lib/desk/designs/calculate";
import { NotFoundError } from "@/lib/formats/errors";
import { holdEnquiry } from "./hold-enquiry";
import { rowColumns } from "./row-content";

interface MendedRow {
  enquiryId: string;
  row: number;
  name: string;
  quantity: number;
  source: DesignSource;
}

/** Gives a row the duty and drive chosen on the sizing page. */
export async function mendRow(_actor: Staff, mended: MendedRow): Promise<void> {
  const { enquiryId, row, name, quantity, source } = mended;
  await db.$transaction(async (tx) => {
    const { accountId } = await holdEnquiry(tx, enquiryId);
    const snapshot = await calculateFor(accountId, source, tx);
    if (snapshot.kind !== "sized") throw new NotFoundError();
    const { duty, drive } = snapshot;
    const { count } = await tx.enquiryRow.updateMany({
      where: { enquiryId, row },
      data: { name, quantity, ...rowColumns({ version: 1, state: "sized", duty, drive }) },
    });
    if (count === 0) throw new NotFoundError();
  });
}
