import { readSnapshot } from "@/lib/desk/designs/snapshot";
import { companyDay } from "@/lib/desk/machine-log/log";
import { found, UserError } from "@/lib/formats/errors";
import type { Actor } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import { isSameDrive, soldDrive, toFitted, type NewDrive } from "./calculation";
import { lockMachine, type FullMachine } from "./find-machine";
import { counterpart, refit } from "./fit-drives";
import { storeChange } from "./log-change";

export interface OrderedDrive {
  /** Of the drive on its quote. */
  id: string;
  quoteId: string;
  number: string;
  drive: NewDrive;
}

/** The new drives that have been ordered for a machine, and that nobody has yet said are fitted. */
export async function awaitedDrives(
  { id: machineId, accountId }: FullMachine,
  tx: Transaction = db,
): Promise<OrderedDrive[]> {
  const rows = await tx.quoteDrive.findMany({
    where: {
      quote: { accountId, status: "accepted" },
      lines: { some: { counted: true } },
      designRevision: { design: { machineId }, fittedDrives: { none: { machineId } } },
    },
    include: { designRevision: true, quote: { select: { number: true, decidedAt: true } } },
  });
  if (rows.length === 0) return [];
  const known = (await tx.fittedDrive.findMany({ where: { machineId } })).map(toFitted);
  return rows.flatMap(({ id, quoteId, quote, asSold, designRevision }) => {
    const snapshot = readSnapshot(asSold ?? designRevision.snapshot);
    const drive = soldDrive(snapshot, designRevision.id);
    // The same belts again are no new drive, even once the drive that they were for has been replaced.
    const thenOrNow = known.filter(
      ({ removedAt }) => !removedAt || removedAt > found(quote.decidedAt),
    );
    if (thenOrNow.some((one) => isSameDrive(one, drive))) return [];
    return { id, quoteId, number: found(quote.number), drive };
  });
}

/** The ordered drive takes the place of the one of `offId`, or of the only one. Its belts are new today. */
export function confirmFitted(
  actor: Actor,
  id: string,
  orderedId: string,
  offId?: string,
  now = new Date(),
): Promise<void> {
  return db.$transaction(async (tx) => {
    const machine = await lockMachine(tx, actor, id);
    const ordered = (await awaitedDrives(machine, tx)).find((one) => one.id === orderedId);
    if (!ordered) throw new UserError("machines.driveGone");
    const present = machine.drives;
    const off = present.find((one) => one.id === offId) ?? counterpart(present, ordered.drive);
    if (!off && present.length > 0) throw new UserError("common.field.choice", {}, "offId");
    await refit(
      tx,
      { machineId: id, present, changes: [{ off, on: ordered.drive }], name: actor.name },
      now,
    );
    await storeChange(tx, machine, actor.name, await companyDay(tx, now));
  });
}
