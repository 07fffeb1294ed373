import { z } from "zod";
import { companyDay, refreshOutlook } from "@/lib/desk/machine-log/log";
import { found, UserError } from "@/lib/formats/errors";
import { accountScope, type Actor } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import { onDuplicate } from "@/lib/platform/database/conflict";
import * as field from "@/lib/platform/forms/fields";
import { isSameDrive, type NewDrive } from "./calculation";
import {
  keyOf,
  loadMachines,
  lockMachine,
  lockMachines,
  newLabel,
  type FullMachine,
} from "./find-machine";
import { counterpart, refit } from "./fit-drives";
import { dropEmptySites, siteNamed } from "./sites";

export const machinesPerAccount = 20_000;

export const placeSchema = z.object({
  site: field.optional(field.text(), ""),
  tag: field.text(),
  name: field.optional(field.text(), ""),
});

export const machineSchema = placeSchema.extend({
  notes: field.optional(field.paragraph(5000), ""),
  intervalMonths: field.optional(field.integer(1, 240), null),
});

export type Place = z.output<typeof placeSchema> & { accountId: string };

export async function checkRoom(tx: Transaction, accountId: string): Promise<void> {
  if ((await tx.machine.count({ where: { accountId } })) > machinesPerAccount) {
    throw new UserError("machines.tooMany", { max: machinesPerAccount });
  }
}

/** The machine of that tag on that site, made if there is none. It holds the account's machines. */
export async function machineAt(
  tx: Transaction,
  actor: Actor,
  { accountId, site, tag, name }: Place,
  now: Date,
): Promise<FullMachine> {
  found(
    await tx.account.findFirst({
      where: { id: accountId, AND: { id: accountScope(actor).accountId } },
    }),
  );
  await lockMachines(tx, accountId);
  const where = { siteId: (await siteNamed(tx, accountId, site)).id, key: keyOf(tag) };
  await tx.machine.upsert({
    where: { siteId_key: where },
    create: { ...where, accountId, tag, name, ...newLabel(now) },
    update: { name: name || undefined },
  });
  await checkRoom(tx, accountId);
  return found((await loadMachines(tx, where))[0]);
}

/**
 * Puts a drive on the machine at that place, and returns the machine's id. If it already has another
 * drive, that one comes off only when `replace` says so.
 */
export function keepDrive(
  actor: Actor,
  place: Place,
  drive: NewDrive,
  replace: boolean,
  now = new Date(),
): Promise<string> {
  return db.$transaction(async (tx) => {
    const { id, drives, belts } = await machineAt(tx, actor, place, now);
    const off = counterpart(drives, drive);
    const known = drives.length === 0 || (off && isSameDrive(off, drive));
    if (!known && !(replace && off)) {
      throw new UserError(
        off ? "machines.hasDrive" : "machines.hasDrives",
        { belts: belts.join(", ") },
        off ? "replace" : "tag",
      );
    }
    await refit(
      tx,
      { machineId: id, present: drives, changes: [{ off, on: drive }], name: actor.name },
      now,
    );
    return id;
  });
}

export async function editMachine(
  actor: Actor,
  id: string,
  { site, ...data }: z.output<typeof machineSchema>,
): Promise<void> {
  await db
    .$transaction(async (tx) => {
      const { accountId } = await lockMachine(tx, actor, id);
      const siteId = (await siteNamed(tx, accountId, site)).id;
      await tx.machine.update({ where: { id }, data: { ...data, siteId, key: keyOf(data.tag) } });
      await refreshOutlook(tx, { id });
      await dropEmptySites(tx, accountId);
    })
    .catch(onDuplicate(new UserError("machines.tagTaken", {}, "tag")));
}

/** Adds a drive, takes the one of `offId` off, or both. */
export function changeDrive(
  actor: Actor,
  id: string,
  { offId, on }: { offId?: string | undefined; on?: NewDrive | undefined },
  now = new Date(),
): Promise<void> {
  return db.$transaction(async (tx) => {
    const { drives } = await lockMachine(tx, actor, id);
    const off = drives.find((one) => one.id === offId);
    if (offId && !off) throw new UserError("machines.driveGone");
    await refit(
      tx,
      { machineId: id, present: drives, changes: [{ off, on }], name: actor.name },
      now,
    );
  });
}

/** With its log and its photos. Its quotes and designs stay. Returns its account's id. */
export function deleteMachine(actor: Actor, id: string): Promise<string> {
  return db.$transaction(async (tx) => {
    const { accountId } = await lockMachine(tx, actor, id);
    await tx.machine.delete({ where: { id } });
    await dropEmptySites(tx, accountId);
    return accountId;
  });
}

/** Every label printed so far stops working, and the next ones have a new code. */
export function revokeLabel(actor: Actor, id: string, now = new Date()): Promise<void> {
  return db.$transaction(async (tx) => {
    await lockMachine(tx, actor, id);
    await tx.machine.update({ where: { id }, data: newLabel(now) });
    await tx.machineEvent.create({
      data: {
        machineId: id,
        kind: "labelRevoked",
        name: actor.name,
        day: await companyDay(tx, now),
      },
    });
  });
}
