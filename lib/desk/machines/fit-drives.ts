import { companyDay, refreshOutlook } from "@/lib/desk/machine-log/log";
import { UserError } from "@/lib/formats/errors";
import type { Transaction } from "@/lib/platform/database/client";
import { beltSet, isSameDrive, type Fitted, type NewDrive } from "./calculation";

export const mostDrives = 10;

const columnsOf = ({
  calculation,
  ...drive
}: NewDrive): Omit<NewDrive, "calculation"> & { calculation?: object } => ({
  ...drive,
  calculation,
});

interface Refit {
  machineId: string;
  /** All that it has now. */
  present: Fitted[];
  /** Each goes on, comes off, or takes another's place. */
  changes: { off?: Fitted | undefined; on?: NewDrive | undefined }[];
  /** Who says so. */
  name: string;
}

/** What comes off stays in the machine's history. The same drive again only brings its figures up to date. */
export async function refit(
  tx: Transaction,
  { machineId, present, changes, name }: Refit,
  now: Date,
): Promise<void> {
  let drives: NewDrive[] = present;
  const events: { kind: "fitted" | "removed"; detail: string }[] = [];
  for (const { off, on } of changes) {
    if (off && on && isSameDrive(off, on)) {
      await tx.fittedDrive.update({ where: { id: off.id }, data: columnsOf(on) });
      continue;
    }
    if (off) {
      await tx.fittedDrive.update({ where: { id: off.id }, data: { removedAt: now } });
      drives = drives.filter((one) => one !== off);
      events.push({ kind: "removed", detail: describeDrive(off) });
    }
    if (on) {
      await tx.fittedDrive.create({
        data: {
          name: off?.name,
          quantity: off?.quantity,
          ...columnsOf(on),
          machineId,
          fittedAt: now,
        },
      });
      drives = [...drives, on];
      events.push({ kind: "fitted", detail: describeDrive(on) });
    }
  }
  if (events.length === 0) return;
  if (drives.length > mostDrives)
    throw new UserError("machines.tooManyDrives", { max: mostDrives });
  const day = await companyDay(tx, now);
  await tx.machineEvent.createMany({
    data: events.map((event) => ({ ...event, machineId, name, day })),
  });
  await tx.machine.update({ where: { id: machineId }, data: { belts: drives.map(beltSet) } });
  if (present.length > 0) await refreshOutlook(tx, { id: machineId });
}

export function describeDrive(fitted: NewDrive): string {
  const drive = fitted.calculation?.drive;
  return [beltSet(fitted), drive?.driver.code, drive?.driven.code].filter(Boolean).join(" · ");
}

/** The drive that a new one stands for: the same one, else the one of its name, else the only one. */
export function counterpart(present: Fitted[], drive: NewDrive): Fitted | undefined {
  const named = present.filter(({ name }) => !drive.name || name === drive.name);
  return (
    named.find((one) => isSameDrive(one, drive)) ?? (named.length === 1 ? named[0] : undefined)
  );
}

/** Each new drive with the present one that it stands for. Those that have not changed are paired first. */
export function pairDrives(present: Fitted[], drives: NewDrive[]): Refit["changes"] {
  const free = new Set(present);
  const isKnown = (drive: NewDrive): number =>
    Number(present.some((one) => isSameDrive(one, drive)));
  return drives
    .toSorted((a, b) => isKnown(b) - isKnown(a))
    .map((on) => {
      const off = counterpart([...free], on);
      if (off) free.delete(off);
      return { off, on };
    });
}
