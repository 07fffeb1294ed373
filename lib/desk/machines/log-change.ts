import { companyDay, refreshOutlook } from "@/lib/desk/machine-log/log";
import { found, UserError } from "@/lib/formats/errors";
import { accountScope, type Actor } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import { lockMachines, type FullMachine } from "./find-machine";

/** A day holds one change, however often it is told. */
export async function storeChange(
  tx: Transaction,
  { id, accountId }: FullMachine,
  name: string,
  day: Date,
): Promise<void> {
  await lockMachines(tx, accountId);
  const change = { machineId: id, kind: "changed", day } as const;
  if (await tx.machineEvent.count({ where: change })) return;
  await tx.machineEvent.create({ data: { ...change, name } });
  await refreshOutlook(tx, { id });
}

/** For a machine that the caller has been allowed to reach. Without a `day`, today. */
export function logChange(
  machine: FullMachine,
  name: string,
  day?: string,
  now = new Date(),
): Promise<void> {
  return db.$transaction(async (tx) => {
    const today = await companyDay(tx, now);
    if (day && new Date(day) > today) throw new UserError("machines.futureDay", {}, "day");
    await storeChange(tx, machine, name, day ? new Date(day) : today);
  });
}

/** For a change that was logged by mistake. */
export function unlogChange(actor: Actor, eventId: number): Promise<void> {
  return db.$transaction(async (tx) => {
    const where = { id: eventId, kind: "changed", machine: accountScope(actor) } as const;
    const { machineId } = found(await tx.machineEvent.findFirst({ where }));
    await tx.machineEvent.deleteMany({ where });
    await refreshOutlook(tx, { id: machineId });
  });
}
