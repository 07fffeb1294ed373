import { dueRules } from "@/lib/desk/machine-log/due";
import { accountScope, type Actor } from "@/lib/platform/auth/actor";
import { Prisma } from "@/lib/platform/database/generated/client";
import { companyDay } from "@/lib/desk/machine-log/log";
import { isoDay } from "@/lib/formats/days";
import { db } from "@/lib/platform/database/client";
import { allOf, readList } from "@/lib/platform/database/lists";
import { pagedSql } from "@/lib/platform/database/paged-sql";
import type { ListQuery, Page } from "@/lib/platform/database/paging";
import { matchingSql } from "@/lib/platform/database/search";
import { asId, oneOf, type Query } from "@/lib/formats/url";

export interface MachineBrief {
  id: string;
  tag: string;
  name: string;
  belts: string[];
  siteId: string;
  siteName: string;
  accountName: string;
  dueOn: string | null;
  hungry: boolean;
}

/** The columns of a MachineBrief, from `"Machine" m`. */
export function machineBrief(today: string): Prisma.Sql {
  return Prisma.sql`m.id, m.tag, m.name, m.belts, m."siteId", m."dueOn", coalesce(m."hungryUntil" >= ${today}::date, false) AS hungry,
    (SELECT name FROM "Site" WHERE id = m."siteId") AS "siteName",
    (SELECT name FROM "Account" WHERE id = m."accountId") AS "accountName"`;
}

export const dueSql = (today: string): Prisma.Sql =>
  Prisma.sql`m."dueOn" <= ${today}::date + ${dueRules.soonDays}::int`;
export const hungrySql = (today: string): Prisma.Sql =>
  Prisma.sql`m."hungryUntil" >= ${today}::date`;

export const machineViews = ["due", "hungry"] as const;

/** What the list, the labels and the export are all asked, as a condition on `"Machine" m`. */
async function selectionSql(actor: Actor, query: Query, today: string): Promise<Prisma.Sql> {
  const [id, siteId, surveyId] = [query.id, query.site, query.survey].map(asId);
  const accountId = accountScope(actor).accountId ?? asId(query.account);
  const view = oneOf(machineViews, query.show);
  return allOf([
    accountId && Prisma.sql`m."accountId" = ${accountId}::uuid`,
    id && Prisma.sql`m.id = ${id}::uuid`,
    siteId && Prisma.sql`m."siteId" = ${siteId}::uuid`,
    surveyId &&
      Prisma.sql`m.id IN (SELECT "machineId" FROM "EnquiryRow" WHERE "enquiryId" = ${surveyId}::uuid)`,
    view && (view === "due" ? dueSql(today) : hungrySql(today)),
    ...(await matchingSql(query.q)),
  ]);
}

/** By account, site and tag. */
export async function listMachines(
  actor: Actor,
  query: Query & ListQuery,
  today: string,
): Promise<Page<MachineBrief>> {
  const where = await selectionSql(actor, query, today);
  return pagedSql(query, {
    columns: machineBrief(today),
    rows: Prisma.sql`SELECT * FROM "Machine" m WHERE ${where} ORDER BY "accountId", search`,
    alias: "m",
  });
}

/** The ids of all that the query selects, or of `most` and one more. */
export async function selectedIds(
  actor: Actor,
  query: Query,
  most: number,
  now = new Date(),
): Promise<string[]> {
  const where = await selectionSql(actor, query, isoDay(await companyDay(db, now)));
  const rows = await readList<{ id: string }>(
    Prisma.sql`SELECT id FROM "Machine" m WHERE ${where} ORDER BY "accountId", search LIMIT ${most + 1}`,
  );
  return rows.map(({ id }) => id);
}
