import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { Prisma } from "@/lib/platform/database/generated/client";
import type { Scope } from "./period";
import { oneOf } from "@/lib/formats/url";
import { groupings, type Grouping } from "./groups";
import { lossesSql, type Loss } from "./losses";
import { stoppedSql, type StoppedCustomer } from "./stopped";
import {
  groupsSql,
  partiesSql,
  sharesSql,
  totalSql,
  type GroupTally,
  type Party,
  type PartyTally,
  type Tally,
  type Times,
} from "./tallies";

export const views = ["salesperson", "customer", "brand", "family", "reasons", "stopped"] as const;
export type View = (typeof views)[number];

export const rowsShown = 25;
export const rowsDownloaded = 50_000;

export type ReportTable =
  | { view: Party; rows: PartyTally[] }
  | { view: Grouping; rows: GroupTally[] }
  | { view: "reasons"; rows: Loss[] }
  | { view: "stopped"; rows: StoppedCustomer[] };

export type Report = ReportTable & {
  total: Tally & Times;
  /** Whether there are rows beyond the limit. */
  cut: boolean;
};

function tableSql(scope: Scope, view: View, limit: number): Prisma.Sql {
  if (view === "reasons") return lossesSql(scope);
  if (view === "stopped") return stoppedSql(scope, limit);
  if (view === "brand" || view === "family") return groupsSql(limit);
  return partiesSql(view, limit);
}

/** A period's totals and one of its tables. They are read in one query, so they always agree. */
export async function getReport(
  _actor: Manager,
  scope: Scope,
  view: View,
  limit: number,
): Promise<Report> {
  const [{ total, rows }] = await db.$queryRaw<[{ total: unknown; rows: unknown[] }]>`
    WITH shares AS MATERIALIZED (${sharesSql(scope, oneOf(groupings, view) ?? "quote")})
    SELECT (SELECT to_json(total) FROM (${totalSql}) total) AS total,
      (SELECT coalesce(json_agg(item), '[]') FROM (${tableSql(scope, view, limit + 1)}) item) AS rows`;
  return { view, total, rows: rows.slice(0, limit), cut: rows.length > limit } as Report;
}
