import { openCatalogue } from "@/lib/desk/catalogue/pricing/open-catalogue";
import { outlookOf, type Outlook } from "@/lib/desk/machine-log/due";
import { companyDay, standingEvents, upkeepOf } from "@/lib/desk/machine-log/log";
import { findOptions, replacementsOf } from "@/lib/desk/savings/find-options";
import type { Replacement } from "@/lib/desk/savings/option";
import { checkDrive } from "@/lib/engine";
import { isoDay } from "@/lib/formats/days";
import type { Actor } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { MachineEvent } from "@/lib/platform/database/generated/client";
import { getOwnMachine, type FullMachine } from "./find-machine";
import { awaitedDrives, type OrderedDrive } from "./ordered-drives";

export interface MachineView {
  machine: FullMachine;
  accountName: string;
  /** The latest first. */
  log: (MachineEvent & { quote: { number: string | null } | null })[];
  outlook: Outlook;
  hungry: boolean;
  awaited: OrderedDrive[];
  /** For a machine that eats belts or is overloaded: what would replace each drive, by its id. */
  replacements: Map<string, Replacement[]>;
  today: string;
}

async function findReplacements(
  { accountId, drives }: FullMachine,
  hungry: boolean,
): Promise<MachineView["replacements"]> {
  const replacements: MachineView["replacements"] = new Map();
  for (const { id, calculation } of drives) {
    const existing = calculation?.existing;
    if (!existing || (!hungry && (calculation.drive.loadPct ?? 0) <= 100)) continue;
    const catalogue = await openCatalogue(accountId);
    const { drive } = checkDrive(existing, catalogue.options);
    const options = drive ? replacementsOf(findOptions(existing, drive, catalogue)) : [];
    replacements.set(
      id,
      options.filter(({ kind }) => kind !== "same"),
    );
  }
  return replacements;
}

export async function getMachine(actor: Actor, id: string, now = new Date()): Promise<MachineView> {
  const machine = await getOwnMachine(actor, id);
  const [account, log, awaited, day] = await Promise.all([
    db.account.findUniqueOrThrow({ where: { id: machine.accountId }, select: { name: true } }),
    db.machineEvent.findMany({
      where: { machineId: id, ...standingEvents },
      include: { quote: { select: { number: true } } },
      orderBy: [{ day: "desc" }, { id: "desc" }],
    }),
    awaitedDrives(machine),
    companyDay(db, now),
  ]);
  const [outlook, today] = [outlookOf(upkeepOf(machine.intervalMonths, log)), isoDay(day)];
  const hungry = outlook.hungryUntil !== null && outlook.hungryUntil >= today;
  return {
    machine,
    accountName: account.name,
    log,
    outlook,
    hungry,
    awaited,
    today,
    replacements: await findReplacements(machine, hungry),
  };
}
