import { getCompany } from "@/lib/desk/company/company";
import type { Availability } from "@/lib/desk/documents/quote-document";
import { companyDay } from "@/lib/desk/machine-log/log";
import type { Visitor } from "@/lib/desk/quotes/base/guest";
import { editDetails } from "@/lib/desk/quotes/editing/edit-details";
import { createQuote, partyOf } from "@/lib/desk/quotes/lifecycle/create-quote";
import { availabilityOf, suppliesOf } from "@/lib/desk/quotes/lines/availability";
import {
  askAgain,
  askFor,
  orderAtOnce,
  placings,
  summaryOf,
} from "@/lib/desk/quotes/reorder/place-wanted";
import { priceBasket, type PricedBasket } from "@/lib/desk/quotes/reorder/price-basket";
import { toWanted } from "@/lib/desk/quotes/reorder/wanted";
import { UserError } from "@/lib/formats/errors";
import { given } from "@/lib/formats/paper/paper";
import { netOf } from "@/lib/desk/quotes/lines/lines";
import type { Customer, Staff } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import { beltLines } from "./belt-lines";
import { beltSet, type Fitted } from "./calculation";
import { lockMachines, machineTitle, type FullMachine } from "./find-machine";

async function priceSets(
  tx: Transaction,
  { accountId }: FullMachine,
  drives: Fitted[],
  now: Date,
): Promise<PricedBasket> {
  const lines = await beltLines(tx, await partyOf(tx, accountId), drives);
  return priceBasket(
    tx,
    accountId,
    { drives: [], lines: lines.map((line) => toWanted(line)) },
    now,
  );
}

/** Without `ids`, all its drives. */
function chosenDrives({ drives }: FullMachine, ids?: string[]): Fitted[] {
  const chosen = drives.filter(({ id }) => ids?.includes(id) ?? true);
  if (chosen.length < (ids?.length ?? 0)) throw new UserError("machines.driveGone");
  if (chosen.length === 0) throw new UserError("machines.noneChosen");
  return chosen;
}

export interface BeltOffer {
  /** One for each fitted drive, in their order. `net` is null with no price, or for someone who may not see it. */
  sets: { availability: Availability | undefined; net: string | null }[];
  /** Whether a customer's button places an order. */
  direct: boolean;
}

/** What can be said of a machine's belts. Only its own account and staff are `priced`. */
export async function getBeltOffer(
  machine: FullMachine,
  priced: boolean,
  now = new Date(),
): Promise<BeltOffer> {
  const basket = await priceSets(db, machine, machine.drives, now);
  const supplies = suppliesOf(basket, (await getCompany()).timeZone);
  const sets = basket.lines.map((line) => ({
    availability: availabilityOf(supplies.get(line.id)),
    net: priced ? netOf(line) : null,
  }));
  return { sets, direct: priced && !basket.hindrance };
}

/** The subject names the drives, if only some are wanted. */
function titleOf(machine: FullMachine, drives: Fitted[]): string {
  const names = drives.length < machine.drives.length ? drives.map(({ name }) => name) : [];
  return given([machineTitle(machine), ...names])
    .join(" · ")
    .slice(0, 200)
    .toWellFormed();
}

const placingOf = (
  machine: FullMachine,
  drives: Fitted[],
): { accountId: string; title: string; deliveryAddressId?: string } => ({
  accountId: machine.accountId,
  title: titleOf(machine, drives),
  ...(machine.site.addressId && { deliveryAddressId: machine.site.addressId }),
});

/** Returns the draft's id. */
export function quoteBelts(
  actor: Staff,
  machine: FullMachine,
  driveIds?: string[],
  now = new Date(),
): Promise<string> {
  return db.$transaction(async (tx) => {
    const drives = chosenDrives(machine, driveIds);
    const { lines } = await priceSets(tx, machine, drives, now);
    const { accountId, title, deliveryAddressId } = placingOf(machine, drives);
    return createQuote(
      actor,
      { accountId, title, drives: [], lines, changes: [editDetails({ deliveryAddressId })] },
      tx,
      now,
    );
  });
}

/** Asking again for belts that already await their quote adds the asker to that request, and makes no second draft. */
export async function askForBelts(
  by: Customer | Visitor,
  machine: FullMachine,
  { driveIds, note = "" }: { driveIds?: string[] | undefined; note?: string },
  now = new Date(),
): Promise<void> {
  if (by.role === "customer") await placings.enforce(by.id);
  await db.$transaction(async (tx) => {
    await lockMachines(tx, machine.accountId);
    const drives = chosenDrives(machine, driveIds);
    const content = await priceSets(tx, machine, drives, now);
    const placing = { ...placingOf(machine, drives), content, reference: "", note };
    const waiting = await tx.quote.findFirst({
      where: {
        accountId: machine.accountId,
        request: { summary: summaryOf(placing) },
        lines: { some: { machineId: machine.id } },
      },
    });
    if (waiting) await askAgain(tx, by, waiting.id, placing, now);
    else await askFor(tx, by, placing, now);
    const event = { machineId: machine.id, name: by.name, detail: drives.map(beltSet).join(", ") };
    await tx.machineEvent.create({
      data: { ...event, kind: "asked", day: await companyDay(tx, now) },
    });
  });
}

/** One button makes a firm order, so pressing it again on the same day takes another reference. */
async function refuseRepeat(
  tx: Transaction,
  { id: machineId, accountId }: FullMachine,
  { reference, title }: { reference: string; title: string },
  now: Date,
): Promise<void> {
  await lockMachines(tx, accountId);
  const earlier = await tx.machineEvent.findFirst({
    where: {
      machineId,
      day: await companyDay(tx, now),
      quote: { status: "accepted", orderReference: reference, title },
    },
    select: { quote: { select: { number: true } } },
  });
  if (earlier)
    throw new UserError("machines.belts.repeated", { number: earlier.quote!.number! }, "reference");
}

interface Ordering {
  driveIds?: string[] | undefined;
  /** Without one, the machine's tag. */
  reference: string;
  /** The amount that was shown for each set, by its drive's id. */
  shown: Record<string, string>;
}

/** Returns the order's id, or null when the price or the account's right is no longer as it was shown. */
export async function orderBelts(
  actor: Customer,
  machine: FullMachine,
  { driveIds, reference, shown }: Ordering,
  now = new Date(),
): Promise<string | null> {
  await placings.enforce(actor.id);
  return db.$transaction(async (tx) => {
    const drives = chosenDrives(machine, driveIds);
    const content = await priceSets(tx, machine, drives, now);
    if (
      content.hindrance ||
      content.lines.some((line, index) => netOf(line) !== shown[drives[index]!.id])
    )
      return null;
    const placing = {
      ...placingOf(machine, drives),
      content,
      note: "",
      reference: reference || machine.tag.slice(0, 100).toWellFormed(),
    };
    await refuseRepeat(tx, machine, placing, now);
    return orderAtOnce(tx, actor, placing, now);
  });
}
