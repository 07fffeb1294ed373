import { dueSql, hungrySql, machineBrief } from "@/lib/desk/machines/list-machines";
import { Prisma } from "@/lib/platform/database/generated/client";
import { listLength } from "./briefs";

const limit = Prisma.raw(`LIMIT ${listLength + 1}`);

/** Those nearest their day first. One whose belts are on a draft or an open quote has been dealt with. */
export function dueMachines(today: string, machines: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`
    SELECT ${machineBrief(today)} FROM "Machine" m
    WHERE ${dueSql(today)} AND m.belts <> '{}' AND ${machines} AND NOT EXISTS (
      SELECT FROM "QuoteLine" l JOIN "Quote" q ON q.id = l."quoteId" WHERE l."machineId" = m.id
        AND (q."sentAt" IS NULL OR q.status = 'sent' AND q."validUntil" >= ${today}::date))
    ORDER BY abs(m."dueOn" - ${today}::date), m.search ${limit}`;
}

export function hungryMachines(today: string, machines: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`SELECT ${machineBrief(today)} FROM "Machine" m
    WHERE ${hungrySql(today)} AND ${machines} ORDER BY m."hungryUntil" DESC ${limit}`;
}
