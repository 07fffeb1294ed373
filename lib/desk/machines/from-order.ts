import { companyDay, refreshOutlook } from "@/lib/desk/machine-log/log";
import { quoteScope } from "@/lib/desk/quotes/base/status";
import { loadDesigns } from "@/lib/desk/quotes/drives/drive-designs";
import { loadContent } from "@/lib/desk/quotes/lines/draft";
import { readCode } from "@/lib/engine";
import { found, UserError } from "@/lib/formats/errors";
import type { Actor } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { Quote } from "@/lib/platform/database/generated/client";
import { beltSet, soldDrive, type NewDrive } from "./calculation";
import { describeDrive, refit } from "./fit-drives";
import { machineAt, type Place } from "./save-machine";

/** A drive of an order, or one of its lines of belts. */
export interface OrderedItem {
  id: string;
  label: string;
  drive: NewDrive;
  designId?: string;
}

export async function orderedItems(
  actor: Actor,
  id: string,
  tx: Transaction = db,
): Promise<{ quote: Quote; items: OrderedItem[] }> {
  const quote = found(
    await tx.quote.findUnique({ where: { id, status: "accepted", ...quoteScope(actor) } }),
  );
  const content = await loadContent(tx, id);
  const lines = content.lines.filter(({ counted }) => counted);
  const taken = new Set(lines.map(({ driveId }) => driveId));
  const drives = await loadDesigns(
    tx,
    content.drives.filter((one) => taken.has(one.id)),
  );
  const belts = lines.filter(
    ({ driveId, part }) => !driveId && part && readCode(part, "belt")?.kind === "belt",
  );
  const items = [
    ...drives.map(({ id, name, snapshot, designId, designRevisionId }) => {
      const drive = soldDrive(snapshot, designRevisionId);
      return { id, designId, drive, label: `${name} · ${beltSet(drive)}` };
    }),
    ...belts.map(({ id, part, quantity }) => {
      const drive = { beltCode: part, beltCount: quantity };
      return { id, drive, label: beltSet(drive) };
    }),
  ];
  return { quote, items };
}

interface Keeping extends Omit<Place, "accountId"> {
  itemId: string;
  /** For a line of belts, which may hold several sets: how many run together. */
  beltCount?: number | undefined;
}

/**
 * Says which machine an item of an order was for, and returns the machine's id. A machine with no
 * drive takes it at once. On another, a whole drive waits until someone says that it is fitted.
 */
export function keepOrdered(
  actor: Actor,
  quoteId: string,
  { itemId, beltCount, ...place }: Keeping,
  now = new Date(),
): Promise<string> {
  return db.$transaction(async (tx) => {
    const { quote, items } = await orderedItems(actor, quoteId, tx);
    const item = items.find(({ id }) => id === itemId);
    if (!item) throw new UserError("common.field.choice", {}, "itemId");
    const { designId, drive } = item;
    const {
      id: machineId,
      drives,
      belts,
    } = await machineAt(tx, actor, { ...place, accountId: quote.accountId }, now);
    if (drives.length === 0) {
      if (!designId && !beltCount) throw new UserError("common.field.required", {}, "beltCount");
      const on = designId ? drive : { ...drive, beltCount: beltCount! };
      await refit(tx, { machineId, present: [], changes: [{ on }], name: actor.name }, now);
    } else if (!designId && !drives.some(({ beltCode }) => beltCode === drive.beltCode)) {
      throw new UserError("machines.hasDrives", { belts: belts.join(", ") }, "tag");
    }
    if (designId) await tx.design.update({ where: { id: designId }, data: { machineId } });
    const order = { machineId, quoteId, kind: "ordered" } as const;
    if (!(await tx.machineEvent.count({ where: order }))) {
      const day = await companyDay(tx, found(quote.decidedAt));
      await tx.machineEvent.create({
        data: { ...order, day, name: actor.name, detail: describeDrive(drive) },
      });
    }
    await refreshOutlook(tx, { id: machineId });
    return machineId;
  });
}
