import { getCompany } from "@/lib/desk/company/company";
import { dayIn, isoDay } from "@/lib/formats/days";
import type { Transaction } from "@/lib/platform/database/client";
import type { MachineEvent, Prisma } from "@/lib/platform/database/generated/client";
import { outlookOf, type Upkeep } from "./due";

/** The entries that hold: an order that was cancelled or revised does not. */
export const standingEvents: Prisma.MachineEventWhereInput = {
  OR: [{ quoteId: null }, { quote: { status: "accepted" } }],
};

export function upkeepOf(
  intervalMonths: number | null,
  events: Pick<MachineEvent, "kind" | "day">[],
): Upkeep {
  const days = (kind: MachineEvent["kind"]): string[] =>
    events.filter((one) => one.kind === kind).map(({ day }) => isoDay(day));
  // The changes of a drive that has been replaced say nothing of the new one.
  const replaced = days("removed").sort().at(-1) ?? "";
  const since = (all: string[]): string[] => all.filter((day) => day >= replaced);
  return { intervalMonths, changes: since(days("changed")), orders: since(days("ordered")) };
}

/** Works out again what lists show of these machines. */
export async function refreshOutlook(
  tx: Transaction,
  where: Prisma.MachineWhereInput,
): Promise<void> {
  const machines = await tx.machine.findMany({
    where,
    select: { id: true, intervalMonths: true, events: { where: standingEvents } },
  });
  const asDate = (day: string | null): Date | null => (day ? new Date(day) : null);
  for (const { id, intervalMonths, events } of machines) {
    const { dueOn, hungryUntil } = outlookOf(upkeepOf(intervalMonths, events));
    await tx.machine.update({
      where: { id },
      data: { dueOn: asDate(dueOn), hungryUntil: asDate(hungryUntil) },
    });
  }
}

export async function companyDay(tx: Transaction, now: Date): Promise<Date> {
  return new Date(dayIn((await getCompany(tx)).timeZone, now));
}

/** For the machines of an order that has just been placed, cancelled, revised or put back. */
export function refreshOrdered(tx: Transaction, quoteId: string): Promise<void> {
  return refreshOutlook(tx, { events: { some: { quoteId } } });
}

/** Logs an order on each machine of its account that one of its lines or drives is for. */
export async function logOrder(
  tx: Transaction,
  quoteId: string,
  name: string,
  now: Date,
): Promise<void> {
  const logged = await tx.$executeRaw`
    INSERT INTO "MachineEvent" ("machineId", kind, day, name, detail, "quoteId")
    SELECT m.id, 'ordered', (${now}::timestamptz AT TIME ZONE (SELECT "timeZone" FROM "Company"))::date, ${name},
      string_agg(trim_scale(l.quantity) || ' × ' || coalesce(nullif(l.part, ''), nullif(l.code, ''), left(l.description, 60)), ', ' ORDER BY l.position), q.id
    FROM "Quote" q JOIN "QuoteLine" l ON l."quoteId" = q.id AND l.counted
    LEFT JOIN "QuoteDrive" d ON d.id = l."driveId" LEFT JOIN "DesignRevision" r ON r.id = d."designRevisionId"
    LEFT JOIN "Design" g ON g.id = r."designId"
    JOIN "Machine" m ON m.id = coalesce(l."machineId", g."machineId") AND m."accountId" = q."accountId"
    WHERE q.id = ${quoteId}::uuid GROUP BY m.id, q.id`;
  if (logged > 0) await refreshOrdered(tx, quoteId);
}
